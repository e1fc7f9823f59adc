// Tells the types in TypeScript's text from its values.
import { isListed } from '../../general/isListed';
import type { CodeToken } from '../../syntax/code/codeToken';
import { before, followedBy, parentsOf, touches } from '../../syntax/code/navigate';
import { angleOpener } from '../../syntax/code/writtenType';

const MAX_STEPS = 200;

/** The nearest of these words before a token, in its own brackets. */
function wordBefore(token: CodeToken, words: string): CodeToken | undefined {
  let word = before(token);
  for (let steps = 0; word && word.kind !== 'open' && steps < MAX_STEPS; steps++, word = before(word)) {
    if (isListed(word.text, words)) return word;
  }
  return undefined;
}

/** Whether these braces are the body of what a keyword declares. */
export function isBodyOf(open: CodeToken | undefined, keyword: string): boolean {
  return open?.text === '{' && wordBefore(open, `${keyword} ; }`)?.text === keyword;
}

/** Whether a colon leads to a type, and not to a property's value, a conditional's or a label's statement. */
export function isAnnotation(colon: CodeToken): boolean {
  const name = isListed(colon.previous?.text, '? !') ? colon.previous : colon;
  const lead = name && wordBefore(name, '? case default let const var , ; :')?.text;
  if (isListed(lead, '? case default')) return false;
  const { parent, previous } = colon;
  const isDeclared = isListed(lead, 'let const var') || previous?.text === ')';
  return isDeclared || parent?.text === '(' || isBodyOf(parent, 'class');
}

function isAlias(equals: CodeToken): boolean {
  const last = equals.previous;
  const name = last && /^>+$/.test(last.text) ? angleOpener(last)?.previous : last;
  return name?.previous?.text === 'type';
}

function startsType(level: CodeToken): boolean {
  const isListedBeside = isListed(level.previous?.text, '| &');
  const lead = isListedBeside
    ? wordBefore(level, ': = < , ; => as satisfies extends return')
    : level.previous;
  if (!lead) return false;
  if (lead.text === ':' && isAnnotation(lead)) return true;
  if (isListed(lead.text, '= ? : =>')) {
    const equals = lead.text === '=' ? lead : wordBefore(lead, '= ;');
    if (equals?.text === '=' && isAlias(equals)) return true;
  }
  const angle = isListed(lead.text, ', =') ? wordBefore(lead, '< > >> >>> ;') : lead;
  if (angle?.text === '<') return touches(angle.previous, angle);
  return isListed(lead.text, 'as satisfies extends readonly');
}

/** Whether a token is written in a type. */
export function isInType(token: CodeToken): boolean {
  // As a value, `4 | 8` is rare, and so it is taken for a type wherever it stands.
  const isListedWithNumber = [token.previous?.previous, token].some(
    (left) => left?.kind === 'number' && followedBy(left, '|')?.next?.kind === 'number',
  );
  return (
    isListedWithNumber ||
    [token, ...parentsOf(token)].some((level) => isBodyOf(level, 'interface') || startsType(level))
  );
}

/** The words of the type that is written just before a token: a variable's `=`, or a function's body or arrow. */
export function annotationBefore(end: CodeToken): CodeToken[] {
  const words: CodeToken[] = [];
  for (
    let word = end.previous;
    word && word !== end.parent && words.length < MAX_STEPS;
    word = word.previous
  ) {
    if (word.parent === end.parent) {
      if (word.text === ':') return isAnnotation(word) ? words : [];
      if (isListed(word.text, '; = => let const var function if for while switch catch')) break;
    }
    words.push(word);
  }
  return [];
}
