// Constants at their uses in real code, judged by tools that know what hides what.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { asDouble } from '../../src/constants/expressions/arithmetic/doubles';
import { finish } from '../../src/general/work';
import { askAbout } from '../support/names';
import { documentOf } from '../support/snippets';
import { typescriptUses } from './support/names/typescriptUses';
import { count, filesUnder, inFolder, readSource, withTools } from './support/tools';

function agrees(ours, expected) {
  if (expected === null) return false;
  const theirs = expected.startsWith('f')
    ? Buffer.from(expected.slice(1), 'hex').readDoubleBE()
    : BigInt(expected);
  if (ours.kind === 'integer')
    return typeof theirs === 'bigint' ? ours.value === theirs : Number(ours.value) === theirs;
  return Object.is(asDouble(ours), theirs);
}

function check(files) {
  const [wrong, missed] = [[], []];
  let [asked, own, hidden, wide, wideAnswered] = [0, 0, 0, 0, 0];
  for (const [file, uses] of files) {
    const text = uses.length > 0 && readSource(file);
    if (!text) continue;
    const document = documentOf(path.extname(file).slice(1), text);
    const excerpt = finish(document.wholeExcerpt());
    for (const [line, character, expected, counts, isOwn = counts] of uses) {
      const token = excerpt.codeFrom(excerpt.window.offsetOf({ line, character }));
      if (token?.kind !== 'name') continue;
      const ours = finish(askAbout(document, excerpt, token));
      const isAnswered = ours?.kind === 'integer' || ours?.kind === 'float';
      const place = `${file}:${line + 1} ${token.text}`;
      if (isAnswered && !agrees(ours, expected))
        wrong.push(`${place} is ${expected}, not ${ours.value ?? asDouble(ours)}`);
      if (!isAnswered && counts) missed.push(`${place}: ${ours?.reason}`);
      asked++;
      own += Number(counts);
      wide += Number(isOwn);
      wideAnswered += Number(isOwn && isAnswered);
      hidden += Number(expected === null);
    }
  }
  const share = 1 - missed.length / own;
  count(
    `names, ${hidden} of them no constant; ${(share * 100).toFixed(1)}% answered of the ${own} from the same file`,
    asked,
  );
  if (wide > own)
    count(
      `with those that are computed or passed on; ${((wideAnswered / wide) * 100).toFixed(1)}% answered`,
      wide,
    );
  assert.deepEqual(wrong.slice(0, 30), []);
  assert.ok(share >= 0.9, missed.slice(0, 30).join('\n'));
}

function judgedBy(script, judge) {
  const source = fs.readFileSync(`test/conformance/support/names/${script}`, 'utf8');
  return inFolder({ [script]: source }, judge)
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

describe('named constants', () => {
  withTools(['python3'], 'in Python’s standard library', () =>
    check(judgedBy('uses.py', (run) => run('python3 -I uses.py'))),
  );

  withTools(['go'], 'in Go’s standard library', () =>
    check(
      judgedBy('uses.go', (run) => {
        run('go build uses.go');
        return run('./uses', ...run('go list std').trim().split('\n'));
      }),
    ),
  );

  it('in TypeScript and JavaScript sources', () => {
    const isWorthAsking = (file) =>
      fs.statSync(file).size < 300_000 &&
      /\bconst \w+ = [-~(]*\d|\benum \w+ \{|static readonly|\} as const/.test(readSource(file) ?? '');
    const files = [...filesUnder('src', /\.ts$/), ...filesUnder('node_modules', /\.(?:[cm]?ts|mjs|js)$/)];
    check(typescriptUses(files.filter(isWorthAsking)));
  });
});
