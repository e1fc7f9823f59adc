// Builds the desktop and web bundles and the table of Unicode names into dist/.
import fs from 'node:fs';
import { build } from 'esbuild';

const TABLE = 'dist/unicode-names.txt';
const TABLE_SOURCES = ['scripts/unicode-table.mjs', 'package.json'];

const output = { target: 'es2023', minify: true, sourcemap: 'linked' };
const bundle = { ...output, entryPoints: ['src/extension.ts'], bundle: true, external: ['vscode'] };

// The web host cannot load a second file, so its bundle holds everything.
await build({ ...bundle, format: 'cjs', platform: 'browser', outfile: 'dist/extension.web.js' });

// esbuild splits only ES modules, and VS Code wants CommonJS: hence two steps.
await build({ ...bundle, format: 'esm', splitting: true, chunkNames: '[name]', outdir: 'out/split' });
await build({
  ...output,
  entryPoints: ['out/split/*.js'],
  format: 'cjs',
  supported: { 'dynamic-import': false },
  outdir: 'dist',
});

const modified = (file) => fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
if (TABLE_SOURCES.some((source) => modified(source) >= modified(TABLE))) {
  const { unicodeTable } = await import('./unicode-table.mjs');
  fs.writeFileSync(TABLE, unicodeTable());
}
