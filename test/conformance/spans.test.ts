import assert from 'node:assert/strict';
import ts from 'typescript';
import { scanAll } from '../support/snippets';
import { installedScripts, pythonLibrary, rubyLibrary } from './support/realSource';
import { count, inFolder, withTools } from './support/tools';

function assertSame(file, text, ours, theirs) {
  const at = ours.findIndex((span, index) => span !== theirs[index]);
  if (at < 0 && ours.length === theirs.length) return;
  const [mine, other] = at < 0 ? [undefined, theirs[ours.length]] : [ours[at], theirs[at]];
  const offset = Math.min(...[mine, other].filter(Boolean).map((span) => parseInt(span, 10)));
  assert.fail(
    `${file}: we find ${mine}, they find ${other}, near ${JSON.stringify(text.slice(Math.max(0, offset - 60), offset + 40))}`,
  );
}

/** Other tokenizers take a minus for an operator. */
const spanOf = (text, { start, end, kind }) =>
  `${start + (kind === 'number' ? /^(?:- ?)?/.exec(text.slice(start, start + 2))[0].length : 0)}-${end} ${kind}`;

// Prints each file's numbers, strings and comments in UTF-16 offsets. An f-string is one token, of its own kind.
const TOKENIZE = String.raw`import io, json, re, tokenize
def spans(text):
    compile(text, "", "exec", dont_inherit=True)
    lines = text.split("\n")
    units = lambda part: len(part.encode("utf-16-le")) // 2
    starts = [0]
    for line in lines: starts.append(starts[-1] + units(line) + 1)
    offset = lambda row, column: starts[row - 1] + units(lines[row - 1][:column])
    opened = []
    for token in tokenize.generate_tokens(io.StringIO(text).readline):
        kind, start = tokenize.tok_name[token.type].lower(), token.start
        if kind.endswith("string_start"): opened.append(start)
        if kind.endswith("string_end"): kind, start = "template", opened.pop()
        if kind == "string" and re.match(r"[rR]?[fF]", token.string): kind = "template"
        if not opened and kind in ("number", "string", "comment", "template"): yield [offset(*start), offset(*token.end), kind]
results = []
for text in json.load(open("texts.json")):
    try: results.append(list(spans(text)))
    except (SyntaxError, ValueError, tokenize.TokenError): results.append(None)
print(json.dumps(results))`;

const RIPPER = `require "json"; require "ripper"
numbers = ->(text) { Ripper.lex(text).select { |_, kind| kind.match?(/^on_(int|float|rational|imaginary)$/) } }
puts JSON.parse(File.read("texts.json")).map { |text| numbers[text].map { |(line), _, digits| "#{line}:#{digits.sub(/^[-+]/, "")}" } }.to_json`;

function typescriptSpans(file, text) {
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest);
  if (source.parseDiagnostics.length > 0) return undefined;
  const spans = [];
  for (const stack = [source]; stack.length > 0;) {
    const node = stack.pop();
    const isNumber = ts.isNumericLiteral(node) || ts.isBigIntLiteral(node);
    if (isNumber || ts.isStringLiteral(node))
      spans.push({ start: node.getStart(source), end: node.end, kind: isNumber ? 'number' : 'string' });
    // An attribute's value in JSX is text, with no escapes.
    if (!ts.isJsxAttribute(node) || !node.initializer || !ts.isStringLiteral(node.initializer))
      ts.forEachChild(node, (child) => void stack.push(child));
  }
  return spans.sort((left, right) => left.start - right.start).map((span) => spanOf(text, span));
}

describe('spans in real source', () => {
  withTools(['python3'], "are those of Python's tokenize over its standard library", () => {
    const files = pythonLibrary();
    const texts = JSON.stringify(files.map(({ text }) => text));
    const results = JSON.parse(
      inFolder({ 'a.py': TOKENIZE, 'texts.json': texts }, (run) => run('python3 -W ignore a.py')),
    );
    files.forEach(({ file, text }, at) => {
      if (!results[at]) return;
      const templates = results[at].filter(([, , kind]) => kind === 'template');
      const ours = scanAll('py', text).tokens.filter(
        (token) => !templates.some(([start, end]) => start <= token.start && token.end <= end),
      );
      const theirs = results[at]
        .filter(([, , kind]) => kind !== 'template')
        .map(([start, end, kind]) => `${start}-${end} ${kind}`);
      assertSame(
        file,
        text,
        ours.map((token) => spanOf(text, token)),
        theirs,
      );
    });
    count('files', results.filter(Boolean).length);
  });

  withTools(['ruby'], "hold the numbers that Ruby's Ripper finds in its standard library", () => {
    const files = rubyLibrary();
    const texts = JSON.stringify(files.map(({ text }) => text));
    const results = JSON.parse(
      inFolder({ 'a.rb': RIPPER, 'texts.json': texts }, (run) => run('ruby -W0 a.rb')),
    );
    files.forEach(({ file, text }, at) => {
      const excerpt = scanAll('rb', text);
      const describeNumber = (token) =>
        `${excerpt.window.positionOf(token.start).line + 1}:${excerpt.slice(token).replace(/^- ?/, '')}`;
      assert.deepEqual(
        excerpt.tokens.filter(({ kind }) => kind === 'number').map(describeNumber),
        results[at],
        file,
      );
    });
    count('files', files.length);
  });

  it("are those of TypeScript's parser over node_modules", () => {
    let checked = 0;
    for (const { file, text } of installedScripts(/\.(?:[cm]?[jt]s|[jt]sx)$/)) {
      const theirs = typescriptSpans(file, text);
      if (!theirs) continue;
      const ours = scanAll(file.split('.').at(-1), text).tokens.filter(
        ({ kind, opener }) => kind === 'number' || (kind === 'string' && opener !== '`'),
      );
      assertSame(
        file,
        text,
        ours.map((token) => spanOf(text, token)),
        theirs,
      );
      checked++;
    }
    assert.ok(checked > 1000);
    count('files', checked);
  });
});
