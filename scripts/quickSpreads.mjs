// In Node 20, `{ ...a, b }` gets a hidden class of its own each time that it runs, and all code that reads the result
// misses its caches. That does not happen unless the spread comes first, so each gets an empty one before it.
import ts from 'typescript';

/** The bundler drops a spread of anything that it knows to be empty. */
const NOTHING = '$none';

/** What each file that holds such code must start with. */
export const QUICK_SPREADS_BANNER = `"use strict";var ${NOTHING};`;

export function withQuickSpreads(code) {
  if (!code.includes('...')) return code;
  const starts = [];
  const visit = (node) => {
    const [first, second] = ts.isObjectLiteralExpression(node) ? node.properties : [];
    if (second && ts.isSpreadAssignment(first)) starts.push(first.pos);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile('source.ts', code, ts.ScriptTarget.Latest));
  return [0, ...starts].map((start, at) => code.slice(start, starts[at])).join(`...${NOTHING},`);
}
