import type { CodeToken } from '../../../syntax/code/codeToken';
import type { OutlineBuilder } from '../outlineBuilder';
import { pathFrom, type Token } from '../walk';

export function startsLine(token: CodeToken): boolean {
  return token.startsLine && !token.parent && token.kind !== 'close';
}

export function columnOf({ start }: CodeToken, { excerpt }: OutlineBuilder): number {
  return excerpt.window.positionOf(start).character;
}

/** The last name of each decorator before a keyword. */
export function decoratorsOf(keyword: CodeToken): Token[] {
  const decorators = [];
  for (let token = keyword.previous; token; token = token.previous) {
    if (token.kind === 'close') token = token.partner ?? token;
    if (!startsLine(token)) continue;
    if (token.text !== '@') break;
    decorators.push(pathFrom(token.next).at(-1));
  }
  return decorators;
}
