// Builds the desktop and web bundles and the table of Unicode names into dist/.
import fs from 'node:fs';
import { build } from 'esbuild';

const TABLE = 'dist/unicode-names.txt';
const TABLE_SOURCES = ['scripts/unicode-table.mjs', 'package.json'];

const shared = {
  entryPoints: ['src/extension.ts'],
  bundle: true,
  format: 'cjs',
  target: 'es2023',
  external: ['vscode'],
  minify: true,
  sourcemap: 'linked',
};
await Promise.all([
  build({ ...shared, platform: 'node', outfile: 'dist/extension.js' }),
  build({ ...shared, platform: 'browser', outfile: 'dist/extension.web.js' }),
]);

const modified = (file) => fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
if (TABLE_SOURCES.some((source) => modified(source) >= modified(TABLE))) {
  const { unicodeTable } = await import('./unicode-table.mjs');
  fs.writeFileSync(TABLE, unicodeTable());
}
