import { finish } from '../../general/work';
import { lexCode } from '../../syntax/code/lexer';
import type { Language } from '../../syntax/language';
import { tokensOf } from '../../syntax/scanning/scanner';
import type { Word } from '../evaluation';

export interface Directive {
  /** `define`, `ifdef`. */
  readonly keyword: string;
  /** The rest, on one line and without comments. */
  readonly rest: string;
}

const COMMENT = String.raw`/\*[^]*?(?:\*/|$)|//(?:[^\n\\]+|\\\r?\n?)*`;
const RAW_STRING = String.raw`(?<=\b(?:u8|[uUL])?R)"([^\s()\\]{0,16})\([^]*?(?:\)\1"|$)`;
// After a digit, an apostrophe is a separator.
const QUOTED = String.raw`"(?:[^"\\\n]+|\\\r?[^])*"?|(?<![\da-fA-F])'(?:[^'\\\n]|\\.){1,16}'`;
export const COMMENT_OR_STRING = new RegExp(`${COMMENT}|${RAW_STRING}|${QUOTED}`, 'g');

/** No constant is this long, and reading more would block. */
const MAX_LENGTH = 20_000;

export function readDirective(text: string): Directive {
  const line = text
    .slice(0, MAX_LENGTH)
    .replace(/\\[ \t\f\v]*\r?\n/g, '')
    // In `<sys//a.h>` nothing is a comment, but nobody writes that.
    .replace(COMMENT_OR_STRING, (part) => (part.startsWith('/') ? ' ' : part));
  const [head = '', keyword = ''] = /^#\s*(\w*)/.exec(line) ?? [];
  // What was cut short must not pass for all of it.
  return { keyword, rest: line.slice(head.length).trim() + (text.length > MAX_LENGTH ? ' @' : '') };
}

const SPACES_OR_STRING = new RegExp(String.raw`\s+|${RAW_STRING}|${QUOTED}|(?<=u8)'[^']*'`, 'g');

/** Definitions that differ only in their spacing are the same, but what is in quotes is a value. */
export function evenlySpaced(definition: string): string {
  return definition.replace(SPACES_OR_STRING, (part) => (part.trim() === '' ? ' ' : part));
}

/** The preprocessor's words in a line: no number has a sign, and a string keeps its text. */
export function wordsOf(text: string, language: Language): Word[] {
  // A line that starts with `#` would be taken for a directive.
  const line = `;${text}`;
  const tokens = finish(
    lexCode(language.code, line, tokensOf(language, line), { start: -Infinity, end: Infinity }),
  );
  return tokens.slice(1).map(({ kind, start, end }) => ({ kind, text: line.slice(start, end) }));
}

/** The macro that a pragma's text restores, if it does. */
export function poppedBy(pragma: string): string | undefined {
  return /^pop_macro\W+(\w+)/.exec(pragma)?.[1];
}

export function leadingName(text: string): string {
  return /^[\w$\x80-\uffff]*/.exec(text)?.[0] ?? '';
}

/** Words as a line that reads well. */
export function textOfWords(words: readonly Word[]): string {
  const hugs = ({ kind, text }: Word, at: number): boolean => {
    const [previous, earlier] = [words[at - 1], words[at - 2]];
    if (!previous || previous.kind === 'open' || kind === 'close' || text === ',') return true;
    const isPrefix =
      /^[-+~!]$/.test(previous.text) && (!earlier || earlier.kind === 'operator' || earlier.kind === 'open');
    return (
      (isPrefix && kind !== 'operator') ||
      (kind === 'open' && previous.kind === 'name') ||
      text === '::' ||
      previous.text === '::'
    );
  };
  return words.map((word, at) => (hugs(word, at) ? word.text : ` ${word.text}`)).join('');
}
