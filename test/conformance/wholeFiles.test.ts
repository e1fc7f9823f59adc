import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { parse } from 'acorn';
import fc from 'fast-check';
import { joined, oneOf, sample } from '../support/seeded';
import { numbersIn, rewriteAll } from '../support/snippets';
import { SAMPLES } from './support/literals';
import { PROGRAMS } from './support/programs';
import { installedScripts, pythonLibrary, systemHeaders } from './support/realSource';
import { count, inFolder, outputOf, toolsOf, withTools } from './support/tools';

const BASES = ['toDecimal', 'toHex', 'toBinary', 'toOctal'];

/** Each file as it is and in each base. Says how many literals that rewrote. */
function versionsOf(extension, files) {
  let rewritten = 0;
  const versions = files.map(({ file, text }) => {
    const results = BASES.map((id) => rewriteAll(extension, text, id));
    for (const { plan } of results) rewritten += plan.edits.length;
    return { file, texts: [text, ...results.map((result) => result.text)] };
  });
  assert.ok(rewritten > files.length);
  count(`rewrites in ${files.length} files`, rewritten);
  return versions;
}

function assertAlike(file, results) {
  BASES.forEach((id, at) =>
    assert.ok(
      results[at + 1] === results[0],
      `${file} is another program after ${id}: ${String(results[at + 1]).slice(0, 400)}`,
    ),
  );
}

const PYTHON_TREES = `import ast, hashlib, json
def tree(text):
    try: return hashlib.md5(ast.dump(ast.parse(text)).encode("utf-8", "replace")).hexdigest()
    except (SyntaxError, ValueError) as error: return type(error).__name__
print(json.dumps([[tree(text) for text in texts] for texts in json.load(open("texts.json"))]))`;

function javascriptTree(text) {
  const withoutPlaces = (key, value) =>
    ['start', 'end', 'raw', 'bigint'].includes(key)
      ? undefined
      : typeof value === 'bigint'
        ? `${value}n`
        : value;
  for (const sourceType of ['script', 'module']) {
    try {
      const tree = parse(text, { ecmaVersion: 'latest', sourceType, allowReturnOutsideFunction: true });
      return createHash('md5').update(JSON.stringify(tree, withoutPlaces)).digest('hex');
    } catch {
      // Tries the other type of source.
    }
  }
  return 'rejected';
}

/** A file that stores the value, size and signedness of each of a header's numeric macros, so that they are in its assembly. */
function probeOf(header) {
  const names = new Set(
    Array.from(
      header.matchAll(/^#\s*define\s+(\w+)[ \t]+[-~(]*\d[\dA-Fa-fxULul <>|&()+*-]*(?:\/\*.*)?$/gm),
      ([, name]) => name,
    ),
  );
  const line = (name, at) =>
    `#ifdef ${name}\nlong double probe${at}[] = {${name}, sizeof(${name}), (${name}) * 0 - 1 < 0};\n#endif`;
  return `#include "header.h"\n${[...names].map(line).join('\n')}\n`;
}

describe('whole files rewritten to each base', () => {
  withTools(
    ['gcc'],
    'system headers compile to the same assembly and debug types, for 64 and 32 bits',
    () => {
      const headers = systemHeaders().filter(({ text }) => /0x[\dA-F]{8}/i.test(text));
      let compiled = 0;
      for (const { file, texts } of versionsOf('c', headers)) {
        inFolder({ 'a.c': probeOf(texts[0]) }, (_run, attempt, folder) => {
          const assemble = (text, bits) => {
            fs.writeFileSync(path.join(folder, 'header.h'), text);
            const flags = `-${bits} -std=gnu2x -w -S -g -gno-column-info -fno-eliminate-unused-debug-types -fkeep-inline-functions -o -`;
            const { status, stdout, stderr } = attempt(`gcc ${flags} -iquote ${path.dirname(file)} a.c`);
            return status === 0 ? stdout : `rejected: ${stderr}`;
          };
          for (const bits of ['m64', 'm32']) {
            const original = assemble(texts[0], bits);
            if (original.startsWith('rejected')) continue;
            assertAlike(file, [original, ...texts.slice(1).map((text) => assemble(text, bits))]);
            compiled++;
          }
        });
      }
      assert.ok(compiled > 20);
      count('compilations of a header that stands alone', compiled);
    },
  );

  withTools(['python3'], "Python's standard library keeps its syntax trees", () => {
    const versions = versionsOf(
      'py',
      pythonLibrary().filter(
        ({ file }, at) => !/\btests?\b/.test(file) || at % 8 === 0 || /test_(?:grammar|fstring)/.test(file),
      ),
    );
    const files = { 'a.py': PYTHON_TREES, 'texts.json': JSON.stringify(versions.map(({ texts }) => texts)) };
    const trees = JSON.parse(inFolder(files, (run) => run('python3 -W ignore a.py')));
    versions.forEach(({ file }, at) => trees[at][0].endsWith('Error') || assertAlike(file, trees[at]));
  });

  it('JavaScript in node_modules keeps its syntax trees (acorn)', () => {
    const files = installedScripts(/\.[cm]?js$/).filter(
      ({ text }, at) => text.length < 500_000 && at % 3 === 0,
    );
    for (const { file, texts } of versionsOf('js', files)) assertAlike(file, texts.map(javascriptTree));
  });

  // Literals that touch operators and one another, where a careless spelling would parse differently.
  for (const [extension, type] of [
    ['rs', 'i64'],
    ['java', ''],
    ['c', ''],
  ]) {
    const program = PROGRAMS[extension];
    withTools(toolsOf(program), `generated ${extension} expressions keep their values and types`, () => {
      const isUsable = (text) => {
        const { literal } = numbersIn(extension, `f(${text})`)[0];
        return (
          literal.kind === 'integer' &&
          !literal.pinned &&
          !text.startsWith('-') &&
          (!type || (text.endsWith(type) && literal.value < 1n << 60n))
        );
      };
      const operand = fc.constantFrom(
        ...SAMPLES.find((each) => each.extension === extension)
          .texts()
          .filter(isUsable),
      );
      const expressions = sample(joined(oneOf('|-'), operand, oneOf('+|-|^|&| - -|+-'), operand), 600).filter(
        (text) => extension !== 'c' || !/[eE][+-]/.test(text),
      );
      const [{ texts }] = versionsOf(extension, [
        { text: expressions.map((text) => `(${text});`).join('\n') },
      ]);
      assertAlike(
        extension,
        texts.map((text) =>
          outputOf(
            program,
            program.source(
              text.split('\n').map((line) => line.slice(0, -1)),
              'integer',
            ),
          ).join(),
        ),
      );
    });
  }
});
