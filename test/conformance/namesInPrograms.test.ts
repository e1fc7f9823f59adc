// Named constants and what hides them, judged by compiled programs.
import assert from 'node:assert/strict';
import { valueOfRun } from '../../src/constants/valueOfRun';
import { finish } from '../../src/general/work';
import { namesIn } from '../support/names';
import { documentOf, OPTIONS } from '../support/snippets';
import { PROGRAMS } from './support/names/programs';
import { outputOf, toolsOf, withTools } from './support/tools';

/** As `namesIn`, through the preprocessor. */
function preprocessedNamesIn(extension, text) {
  const document = documentOf(extension, text);
  const excerpt = finish(document.wholeExcerpt());
  return (offset) => {
    const name = excerpt.codeFrom(offset);
    return finish(valueOfRun(document, excerpt, { first: name, last: name }, OPTIONS));
  };
}

describe('names in programs', () => {
  for (const program of PROGRAMS) {
    withTools(toolsOf(program), program.file, () => {
      const asked = [];
      const source = program.source.replace(/(SHOW|HIDDEN)(!?)\(([^)]+)\)/g, (_, word, mark, path) => {
        const call = `show${mark}(${asked.length}, ${path}`;
        asked.push({ call, isHidden: word === 'HIDDEN' });
        return `${call})`;
      });
      const valueAt = (program.hasMacros ? preprocessedNamesIn : namesIn)(program.file.split('.')[1], source);
      const lines = outputOf(program, program.compile?.(source) ?? source);
      assert.equal(lines.length, asked.length);
      for (const line of lines) {
        const [id, value, bits, signed] = line.split(' ');
        const { call, isHidden } = asked[id];
        const ours = valueAt(source.indexOf(call) + call.length - 1);
        assert.equal(ours.kind, isHidden ? 'unknown' : 'integer', `${call}: ${ours.reason}`);
        if (isHidden) continue;
        assert.equal(String(ours.value), value, call);
        // C prints the type that the value is promoted to.
        const promoted = ours.type.bits < 32 ? { bits: 32, signed: true } : ours.type;
        if (bits) assert.deepEqual([promoted.bits, promoted.signed], [Number(bits), signed === '1'], call);
      }
    });
  }
});
