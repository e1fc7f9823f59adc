import type { Pin } from '../../language';
import { firstOnLine, LINE_END, re } from '../../scanning/patterns';
import type { Region } from '../../scanning/region';
import { enclosingCalls } from '../../enclosingCalls';

const HASH = re`${firstOnLine('#')}[ \t]{0,80}`;
const SPLICE = re`\\\n`;

/** A `//` comment, which a backslash carries on to the next line. */
export const SPLICED_LINE_COMMENT: Region = { kind: 'comment', open: '//', close: LINE_END, skip: SPLICE };

export const DIRECTIVES: readonly Region[] = [
  {
    kind: 'text',
    open: re`${HASH}(?:include(?:_next)?|import|embed)[ \t]{0,80}[<"]`,
    close: '[>"]',
    singleLine: true,
  },
  {
    kind: 'comment',
    open: re`${HASH}(?:error|warning|pragma mark|pragma region)\b`,
    close: re`(?=/\*)|${LINE_END}`,
    skip: SPLICE,
  },
  { kind: 'code', open: re`${HASH}(?:el)?if\b`, close: LINE_END, skip: SPLICE, scope: 'condition' },
  {
    kind: 'code',
    open: re`${HASH}(?:(?:line|pragma|version|extension)\b|(?=\d))`,
    close: LINE_END,
    skip: SPLICE,
    scope: 'directive',
  },
];

/** For `expectsValue`: the start of a macro's body. */
export const AFTER_MACRO_NAME = re`#[ \t]*define[ \t]+\w+(?:\([^()]*\))?[\s\\]*`;

const PASTED = 'A macro pastes or stringifies it, so its spelling is part of the program.';
const WELL_KNOWN_PASTING = /STRINGI?FY|STRINGIZE|CONCAT|PASTE|^_*(?:X|TO_?)?STR(?:ING)?$|^__stringify$/;
const PURE_SPECIFIER = /\)(?:\s|const|volatile|&|noexcept|override|final|->[\w\s:<>*&]+?)*=\s*$/;

export const preprocessorPin: Pin = ({ before, after, scope }, text) => {
  if (scope === 'directive') return 'This directive needs its numbers as they are written.';
  if (before.trimEnd().endsWith('##') || after.trimStart().startsWith('##')) return PASTED;
  if (text === '0' && /^\s*;/.test(after) && before.trimEnd().endsWith('=') && PURE_SPECIFIER.test(before)) {
    return 'A pure virtual function needs exactly “= 0”.';
  }
  return undefined;
};

const wordsOf = (text: string): string[] => text.match(/\w+/g) ?? [];

/** The function-like macros that use `#` or `##`, or pass their arguments to one that does. */
function pastingMacros(fileText: string): Set<string> {
  const pasting = new Set<string>();
  const callers = new Map<string, string[]>();
  for (const [, name = '', body = ''] of fileText.matchAll(
    /^[ \t]*#[ \t]*define[ \t]+(\w+)\(((?:\\\n|.){0,20000})/gm,
  )) {
    if (body.replace(/"(?:\\.|[^"\\])*"|'#'|,\s*##/g, '').includes('#')) pasting.add(name);
    for (const word of wordsOf(body)) {
      if (WELL_KNOWN_PASTING.test(word)) pasting.add(word);
      const known = callers.get(word);
      if (known) known.push(name);
      else callers.set(word, [name]);
    }
  }
  for (const name of pasting) for (const caller of callers.get(name) ?? []) pasting.add(caller);
  return pasting;
}

/** Pins the arguments of pasting macros, and the bodies of the macros that are passed to them. */
export function macroPin(fileText: string): Pin {
  const pasting = pastingMacros(fileText);
  const pastes = (name: string): boolean => pasting.has(name) || WELL_KNOWN_PASTING.test(name);
  const passed = new Set<string>();
  for (const [, name = '', argumentText = ''] of fileText.matchAll(/\b(\w+) ?\((?=([^;)]{0,200}))/g)) {
    if (pastes(name)) for (const word of wordsOf(argumentText)) passed.add(word);
  }
  return ({ before }) => {
    const defined =
      passed.size > 0 ? /#[ \t]*define[ \t]+(\w+)(?:\\\n|[^\n])*$/.exec(before)?.[1] : undefined;
    return passed.has(defined ?? '') || enclosingCalls(before).some(pastes) ? PASTED : undefined;
  };
}
