import type { FoundNumber } from '../../syntax/find/numbers';
import type { Language } from '../../syntax/language';
import type { NumberSyntax } from '../../syntax/numbers/literal';

/** The literal that is being replaced. */
type Replaced = Pick<FoundNumber, 'text' | 'syntax' | 'around' | 'inCode'>;

const stickyTokens = new WeakMap<NumberSyntax, RegExp>();

/** Whether the number would take in some of the text after it, as C's `0xE` does with `+1`. */
function runsOn(unsigned: string, { syntax, around }: Replaced): boolean {
  const token = stickyTokens.get(syntax) ?? new RegExp(syntax.token, 'y');
  stickyTokens.set(syntax, token);
  token.lastIndex = 0;
  return token.test(unsigned + around.after.slice(0, 16)) && token.lastIndex > unsigned.length;
}

/** Adds the parentheses or the space that keep a new number from parsing differently beside the old one's neighbours. */
export function fitBeside(text: string, found: Replaced, language: Language): string {
  const { before, after } = found.around;
  if (!found.inCode) return text;
  const [negative, wasNegative] = [text.startsWith('-'), found.text.startsWith('-')];
  if (negative && !wasNegative) {
    // After a cast such as `(Integer)`, a minus would subtract; `x<-1` would be Go's arrow.
    const joinsLeft = /(?:[-<]|\)\s*)$/.test(before.slice(-8));
    if (joinsLeft || (language.bindsTighter ?? /^\s*[.[]/).test(after)) return `(${text})`;
  }
  const runs = runsOn(text.replace(/^- ?/, ''), found);
  if (runs && after.startsWith('.')) return `(${text})`;
  // `return-1` and `case'a'` need no space, but what replaces them may.
  const joinsWord = /\w/.test(before.slice(-1)) && /^\w/.test(text);
  return (joinsWord ? ' ' : '') + text + (runs ? ' ' : '');
}
