import type { Pin } from '../syntax/language';
import type { SourceDocument } from '../syntax/sourceDocument';
import type { HexCase } from './rewrite';

/** What a rewrite needs to know about the whole file. */
export interface FileFacts {
  readonly hexCase: HexCase | undefined;
  readonly pin: Pin | undefined;
}

const HEX_WITH_LETTERS = /(?:\b0[xX]|'[sS]?[hH]|\b16#|\b[xX]")(\d{0,40}[a-fA-F][\da-fA-F]{0,40})/g;
const CASE_SAMPLE = 500;

export function caseOfDigits(digits: string): HexCase | undefined {
  return /[a-f]/.test(digits) ? 'lower' : /[A-F]/.test(digits) ? 'upper' : undefined;
}

function usualHexCase(text: string): HexCase | undefined {
  const counts = { upper: 0, lower: 0 };
  for (const [, digits = ''] of text.matchAll(HEX_WITH_LETTERS)) {
    if (++counts[caseOfDigits(digits) ?? 'upper'] === CASE_SAMPLE) break;
  }
  return counts.lower > counts.upper ? 'lower' : undefined;
}

const byRevision = new WeakMap<object, FileFacts>();

export function fileFacts(document: SourceDocument): FileFacts {
  let facts = byRevision.get(document.revision);
  if (!facts) {
    const text = document.wholeText();
    facts = { hexCase: usualHexCase(text), pin: document.language.filePin?.(text) };
    byRevision.set(document.revision, facts);
  }
  return facts;
}
