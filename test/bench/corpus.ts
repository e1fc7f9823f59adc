/** A register header with 75 characters to a line, whose last line holds a literal. */
export function header(lines) {
  const line = (at) => {
    const value = (Math.imul(at + 1, 0x9e3779b1) >>> 0).toString(16).toUpperCase().padStart(8, '0');
    return `#define PERIPH_REG_${String(at).padStart(6, '0')}_MASK  (0x${value}UL)  /* bits of one register */`;
  };
  return Array.from({ length: lines }, (_, at) => line(at)).join('\n');
}

/** Five megabytes of JavaScript on one line, with a literal at its end. */
export function minified() {
  return `${'function f(a,b){return a/2+"x".length>0x1F?/[a-z]+/.test(b):[1,2.5,`t${a}`]};'.repeat(65_000)}var z=(0x9E3779B1);`;
}

/** Where the last hex literal is. */
export function lastLiteral(document) {
  const line = document.lineCount - 1;
  return { line, character: document.lineAt(line).text.lastIndexOf('(0x') + 4 };
}

export const DOCUMENTS = [
  { name: '1.5 MB header', file: 'a.h', text: () => header(20_000) },
  { name: '15 MB header', file: 'b.h', text: () => header(200_000) },
  { name: '5 MB line', file: 'c.js', text: minified },
];
