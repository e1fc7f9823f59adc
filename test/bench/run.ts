// Measures each target in docs/limits.md. Figures that are compared are taken in turns, in one run.
import fs from 'node:fs';
import { tokenizer } from 'acorn';
import { bundleForHost } from '../../scripts/editor/bundleForHost.mjs';
import { runInHost } from '../../scripts/editor/runInHost.mjs';
import { hoverContent } from '../../src/editor/hover/content';
import { runSliced } from '../../src/editor/runSliced';
import { glancesIn } from '../../src/inspect/glances';
import { JAVASCRIPT } from '../../src/syntax/languages/javascript';
import { linesOf, ORIGIN } from '../../src/syntax/scanning/lines';
import { scanText } from '../../src/syntax/scanning/scanner';
import { SourceDocument } from '../../src/syntax/sourceDocument';
import { finish } from '../../src/values/work';
import { EVERY_LANGUAGE, FRAGMENTS } from '../support/fuzz';
import { documentOf, open, OPTIONS, wholeRange } from '../support/snippets';
import { DOCUMENTS, header, lastLiteral } from './corpus';
import { line, median, ratioText, time } from './measure';

const report = (...parts) => console.log(line(...parts));
const hoverWork = (document, position, selections = []) =>
  hoverContent(
    document,
    { position, selections, writable: true, linkerFor: () => () => 'command:a' },
    OPTIONS,
  );
const documentFor = ({ file, text }) => documentOf(file.split('.')[1], text());

/** Gives a function that types on line 1 or deletes that again, and then times a hover on the last literal. */
function editAndHover(file, text) {
  const lines = text.split('\n');
  const versions = [lines[0], ` ${lines[0]}`.split('').join('')];
  const { language } = documentOf(file.split('.')[1], '');
  const document = new SourceDocument(language, {
    lineCount: lines.length,
    lineAt: (at) => ({ text: lines[at] }),
  });
  finish(hoverWork(document, lastLiteral(document.lines)));
  let typed = false;
  return () => {
    typed = !typed;
    lines[0] = versions[Number(typed)];
    const position = lastLiteral(document.lines);
    return time(() => {
      document.edited({ start: ORIGIN, end: { line: 0, character: typed ? 0 : 1 } }, typed ? ' ' : '');
      finish(hoverWork(document, position));
    });
  };
}

function afterAnEdit() {
  const small = editAndHover('a.h', header(100));
  for (const { name, file, text } of DOCUMENTS) {
    const large = editAndHover(file, text());
    const rounds = Array.from({ length: 2000 }, () => [large(), small()]);
    const [ours, base] = [0, 1].map((at) => median(rounds.map((round) => round[at])));
    report(`Hover after an edit / 100 lines, ${name}`, ratioText(ours, base), 'at most 2', ours <= 2 * base);
  }
}

function againstAcorn() {
  const text = fs.readFileSync('node_modules/typescript/lib/typescript.js', 'utf8');
  // Each side looks at every token as it comes, and keeps none.
  let numbers = 0;
  const tokenize = () => {
    for (const { type } of tokenizer(text, { ecmaVersion: 'latest' })) if (type.label === 'num') numbers++;
  };
  const scan = () => scanText(JAVASCRIPT, text, ({ kind }) => kind === 'number' && numbers--);
  const rounds = Array.from({ length: 9 }, () => [time(tokenize), time(scan)]);
  if (numbers !== 0) throw new Error('The two did not find the same count of numbers.');
  const [theirs, ours] = [0, 1].map((at) => median(rounds.map((round) => round[at])));
  report(
    "acorn's tokenizer / our scan, typescript.js",
    ratioText(theirs, ours),
    'at least 2',
    theirs >= 2 * ours,
  );
}

function firstScanAndMemory() {
  const heap = () => (globalThis.gc(), globalThis.gc(), process.memoryUsage().heapUsed);
  const times = DOCUMENTS.map((each) => {
    const text = each.text();
    const { language, lines } = documentFor({ ...each, text: () => text });
    const scanned = () => {
      const document = new SourceDocument(language, lines);
      finish(hoverWork(document, lastLiteral(lines)));
      return document;
    };
    const took = median([0, 1, 2].map(() => time(scanned)));
    const before = heap();
    const held = Array.from({ length: 4 }, scanned);
    const share = (heap() - before) / held.length / text.length;
    report(
      `Memory held / text, ${each.name}`,
      `${share.toFixed(3)}, first scan ${took.toFixed(0)} ms`,
      'at most 0.25',
      share <= 0.25,
    );
    return took;
  });
  report('First scan, 15 MB / 1.5 MB', ratioText(times[1], times[0]), 'about 10', times[1] <= 13 * times[0]);
}

/** The longest time for which the work keeps the event loop to itself. */
async function longestBlock(work) {
  let [longest, sliceStart] = [0, performance.now()];
  const watched = (function* () {
    for (let done = false; !done; yield) {
      done = work.next().done;
      longest = Math.max(longest, performance.now() - sliceStart);
    }
  })();
  await runSliced(watched, () => (sliceStart = performance.now()));
  return longest;
}

async function blocks() {
  const marked = (extension, text) => () => {
    const { document, selections } = open(extension, text);
    return hoverWork(document, selections[0].start, selections);
  };
  const lensesAtEnd = (document) => {
    const { end } = wholeRange(document);
    return glancesIn(
      document,
      { start: { line: Math.max(0, end.line - 450), character: 0 }, end },
      true,
      OPTIONS,
    );
  };
  const array = `char a[] = {\n${`${'0x5A, '.repeat(16)}\n`.repeat(4095)}0x‸41};`;
  const cases = {
    ...Object.fromEntries(
      DOCUMENTS.map((each) => [
        `first hover, ${each.name}`,
        () => ((document) => hoverWork(document, lastLiteral(document.lines)))(documentFor(each)),
      ]),
    ),
    ...Object.fromEntries(
      DOCUMENTS.map((each) => [`first lenses, ${each.name}`, () => lensesAtEnd(documentFor(each))]),
    ),
    'hover on a 64 KiB array': marked('c', array),
    'lenses on a 64 KiB array': () => lensesAtEnd(open('c', array).document),
    'hover on a 64 KiB string of escapes': marked('c', `s = "\\x‸41${'\\xC3\\xA9'.repeat(32_000)}";`),
    'hover on 64 KiB of selected hex': marked('txt', `«${'01 00 '.repeat(32_768)}»`),
    'hover on a 16,384-bit integer': marked('py', `0x‸${'F'.repeat(4096)}`),
    'hover on a 20,000-digit float128': marked('c', `1.‸${'7'.repeat(19_999)}e-4900f128`),
  };
  const results = [];
  for (const [name, start] of Object.entries(cases)) {
    const rounds = [];
    for (let round = 0; round < 5; round++) {
      const work = start();
      // The corpus's own garbage is not the extension's.
      globalThis.gc();
      rounds.push(await longestBlock(work));
    }
    results.push([name, median(rounds)]);
  }
  for (const [name, longest] of results)
    report(`Longest block, ${name}`, `${longest.toFixed(1)} ms`, 'under 16', longest < 16);
}

/** Repeats each troublesome fragment, and pairs of them, in each language. Linear time makes the ratio 8. */
function growth() {
  const units = [
    ...FRAGMENTS,
    ...FRAGMENTS.map((first, at) => first + FRAGMENTS[(at * 7 + 3) % FRAGMENTS.length]),
  ];
  let worst = { ratio: 0 };
  for (const language of EVERY_LANGUAGE) {
    for (const unit of units) {
      const cost = (size) => {
        const document = new SourceDocument(language, linesOf(unit.repeat(size / unit.length)));
        return time(() => finish(hoverWork(document, wholeRange(document).end)));
      };
      if (cost(32_000) < 8) continue;
      const [small, large] = [100_000, 800_000].map((size) => Math.min(cost(size), cost(size)));
      if (large / small > worst.ratio)
        worst = {
          ratio: large / small,
          what: `${JSON.stringify(unit)} in ${language.name}, ${large.toFixed(0)} ms`,
        };
    }
  }
  report(
    'Worst growth for 8 times the hostile input',
    `${worst.ratio.toFixed(1)} (${worst.what})`,
    'about 8',
    worst.ratio < 16,
  );
}

function activation() {
  const size = ['dist/extension.js', 'dist/chunk.js'].reduce((sum, file) => sum + fs.statSync(file).size, 0);
  report('Code loaded at activation', `${(size / 1000).toFixed(0)} KB`, 'under 150', size < 150_000);
}

async function inEditor() {
  await bundleForHost(['test/bench/inEditor.ts'], 'out/bench');
  if (!(await runInHost('out/bench/inEditor.js'))) process.exitCode = 1;
}

// `npm run bench -- blocks` runs one part.
async function main(only) {
  for (const part of [inEditor, afterAnEdit, againstAcorn, firstScanAndMemory, blocks, growth, activation]) {
    if (only.length === 0 || only.includes(part.name)) await part();
  }
}

void main(process.argv.slice(2));
