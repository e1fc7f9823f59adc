// The code between a file's directives, for the names that are declared rather than defined.
import { joined } from '../../general/joined';
import type { Work } from '../../general/work';
import type { Language } from '../../syntax/language';
import { SourceDocument } from '../../syntax/sourceDocument';
import { type DirectiveBlock, slicerOf, textIn } from './directiveBlock';
import { COMMENT_OR_STRING } from './directives';
import type { IndexedFile } from './indexedFile';
import { countLineBreaks } from './lineReader';

const namesByBlock = new WeakMap<DirectiveBlock, ReadonlySet<string>>();
const linesByBlock = new WeakMap<DirectiveBlock, readonly string[]>();
const documents = new WeakMap<IndexedFile, Map<Language, SourceDocument>>();

function codeNames(block: DirectiveBlock): Set<string> {
  const { bytes, starts, ends } = block;
  let code = '';
  for (let at = 0; at <= starts.length; at++) {
    const [start, end] = [ends[at - 1] ?? 0, starts[at] ?? bytes.length];
    if (end - start > 1) code += textIn(block, start, end);
  }
  return new Set(code.replace(COMMENT_OR_STRING, ' ').match(/[A-Za-z_$\x80-\uffff][\w$\x80-\uffff]*/g));
}

export function* hasInCode({ blocks }: IndexedFile, name: string): Work<boolean> {
  for (const block of blocks) {
    if (!namesByBlock.has(block)) {
      namesByBlock.set(block, codeNames(block));
      yield;
    }
    if (namesByBlock.get(block)?.has(name)) return true;
  }
  return false;
}

function linesWithoutMacros(block: DirectiveBlock): string[] {
  const { starts, ends, hashes } = block;
  const slice = slicerOf(block);
  let [kept, done] = ['', 0];
  hashes.forEach((hash, at) => {
    if (hash === 0) return;
    kept += slice(done, starts[at]) + '\n'.repeat(countLineBreaks(slice(starts[at], ends[at])));
    done = ends[at] ?? done;
  });
  return (kept + slice(done)).replace(/\n$/, '').split(/\r?\n/);
}

/** A file with its `#define` lines left blank, which makes a register header quick to read. The same object each time. */
export function* codeDocument(file: IndexedFile, language: Language, uri: string): Work<SourceDocument> {
  const byLanguage = documents.get(file) ?? new Map<Language, SourceDocument>();
  documents.set(file, byLanguage);
  const known = byLanguage.get(language);
  if (known) return known;
  const parts = [];
  for (const block of file.blocks) {
    if (!linesByBlock.has(block)) {
      linesByBlock.set(block, linesWithoutMacros(block));
      yield;
    }
    parts.push(linesByBlock.get(block) ?? []);
  }
  const lines = joined([...parts, ['']]);
  const document =
    byLanguage.get(language) ??
    new SourceDocument(
      language,
      { lineCount: lines.length, lineAt: (line) => ({ text: lines[line] ?? '' }) },
      uri,
    );
  byLanguage.set(language, document);
  return document;
}
