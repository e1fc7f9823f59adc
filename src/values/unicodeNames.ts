import { hexDigits } from './integer';

/**
 * Looks names up in a text table without parsing it, so that loading costs no more than reading the file.
 * Each line is `HEX;NAME`, sorted, and holds up to the next line's code point. An empty name marks
 * unnamed code points, and `#` in a name stands for the code point.
 */
export class UnicodeNames {
  constructor(private readonly table: string) {}

  nameOf(codePoint: number): string | undefined {
    let name = '';
    for (let low = 0, high = this.table.length; low < high;) {
      const start = this.table.lastIndexOf('\n', ((low + high) >> 1) - 1) + 1;
      const end = this.table.indexOf('\n', start);
      const [first = '', lineName = ''] = this.table.slice(start, end).split(';');
      if (parseInt(first, 16) > codePoint) high = start;
      else [name, low] = [lineName, end + 1];
    }
    return name.replace('#', hexDigits(codePoint, 4)) || undefined;
  }

  codePointOf(anyCaseName: string): number | undefined {
    const name = anyCaseName.toUpperCase();
    const numbered = parseInt(/-([\dA-F]{4,5})$/.exec(name)?.[1] ?? '', 16);
    if (numbered && this.nameOf(numbered) === name) return numbered;
    const at = /^[A-Z][A-Z\d -]*$/.test(name) ? this.table.indexOf(`;${name}\n`) : -1;
    return at < 0 ? undefined : parseInt(this.table.slice(this.table.lastIndexOf('\n', at) + 1, at), 16);
  }
}
