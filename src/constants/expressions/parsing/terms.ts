import type { Word } from '../../evaluation';

/** A word as the parser sees it. A number's minus is a term of its own, as a macro may have put a value before it. */
export interface Term extends Word {
  /** The index of its word. */
  readonly source: number;
  /** For an opening bracket, the index of the term that closes it. */
  closedAt: number | undefined;
}

const CLOSERS: Partial<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

export function termsOf(words: readonly Word[]): Term[] {
  const terms: Term[] = [];
  const open: Term[] = [];
  for (const [source, word] of words.entries()) {
    const { kind } = word;
    const text = word.isStringified ? '"' : word.text;
    const isSigned = kind === 'number' && text.startsWith('-');
    if (isSigned) terms.push({ kind: 'operator', text: '-', source, closedAt: undefined });
    const term = { kind, text: isSigned ? text.slice(1).trimStart() : text, source, closedAt: undefined };
    if (kind === 'open') open.push(term);
    const opener = kind === 'close' ? open.pop() : undefined;
    if (opener && CLOSERS[opener.text] === text) opener.closedAt = terms.length;
    terms.push(term);
  }
  return terms;
}
