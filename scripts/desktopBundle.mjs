// Splits the desktop build: activation loads two files, a language one, and the rest comes in parts too small to block.
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { QUICK_SPREADS_BANNER, withQuickSpreads } from './quickSpreads.mjs';

const SPLIT = 'out/split';
const LANGUAGES = path.resolve('src/syntax/languages');
const EXTENSION = path.resolve('src/extension.ts');
/** What each of these needs goes into files apart from the rest. */
const CUTS = [
  'constants/expressions/evaluate',
  'constants/names/descriptions',
  'constants/names/namesAt',
  'constants/valueOfRun',
  'constants/families/index',
  'inspect/readings/notations',
  'inspect/inspectAt',
  'rewrite/allRewrites',
  'facade/index',
].map((name) => path.resolve(`src/${name}.ts`));
/** Loading this much takes about half a frame. */
const MAX_LAZY_BYTES = 80_000;

const importsOf = (files) => files.map((file) => `import ${JSON.stringify(file)};`).join('\n');
const isDescription = (file) => file.startsWith(LANGUAGES) && path.basename(file) !== 'general.ts';

/** What descriptions are built from. Activation loads it all, so that a description needs no other file. */
async function toolkit() {
  const { metafile } = await build({
    entryPoints: [`${LANGUAGES}/index.ts`],
    bundle: true,
    write: false,
    metafile: true,
  });
  return Object.keys(metafile.inputs)
    .map((file) => path.resolve(file))
    .filter((file) => !isDescription(file));
}

/**
 * esbuild makes a chunk for each set of entries that share code, which would be dozens. So every lazy entry
 * imports all of activation, and a description takes its own copy of what it uses of other descriptions.
 */
const fewChunks = {
  name: 'few-chunks',
  setup(bundler) {
    bundler.onResolve({ filter: /^\./ }, async ({ path: name, kind, resolveDir, pluginData }) => {
      if (pluginData?.resolving || kind === 'entry-point') return undefined;
      const { path: file, errors } = await bundler.resolve(name, {
        kind,
        resolveDir,
        pluginData: { resolving: true },
      });
      if (errors.length > 0) return { errors };
      const isLazy = kind === 'dynamic-import';
      const owner = isDescription(file)
        ? isLazy
          ? path.relative(LANGUAGES, file)
          : pluginData?.owner
        : undefined;
      return { path: file, suffix: owner && `?${owner}`, pluginData: { owner, isLazy } };
    });
    bundler.onLoad({ filter: /\.ts$/ }, async ({ path: file, pluginData }) => {
      const isEntry = pluginData?.isLazy || CUTS.includes(file);
      const shared = file === EXTENSION ? await toolkit() : isEntry ? [EXTENSION] : [];
      const contents = withQuickSpreads(fs.readFileSync(file, 'utf8')) + importsOf(shared);
      return { contents, loader: 'ts', pluginData };
    });
  },
};

/** esbuild would reach an import through two getters at each use. No export is ever assigned again, so a copy will do. */
const withCopiedImports = (code) =>
  code.replace(
    /\bimport\s*\{([^}]*)\}\s*from\s*("\.\/[^"/]+")/g,
    (_, names, file) => `var {${names.replaceAll(' as ', ':')}}=require(${file})`,
  );

/** Makes each `import()` load the files that it needs first, one in each turn of the event loop. */
function inTurns(outputs, activation) {
  const neededBy = (file) =>
    outputs[file].imports
      .filter((each) => each.kind === 'import-statement' && !each.external && each.path !== activation)
      .flatMap((each) => [...neededBy(each.path), each.path]);
  const loadingOf = (file) =>
    [...new Set(neededBy(file)), file]
      .map((each) => `import("./${path.basename(each)}")`)
      .reduce((earlier, next) => `${earlier}.then(() => new Promise(setImmediate)).then(() => ${next})`);
  return {
    name: 'in-turns',
    setup: (bundler) =>
      bundler.onLoad({ filter: /\.js$/ }, ({ path: file }) => ({
        contents: withCopiedImports(fs.readFileSync(file, 'utf8')).replace(
          /\bimport\("\.\/([^"/]+)"\)/g,
          (_, name) => loadingOf(`${SPLIT}/${name}`),
        ),
      })),
  };
}

/** Writes `dist/extension.js` and `dist/chunk.js`, which are all that activation loads, and the lazy files. */
export async function buildForDesktop(bundle, output) {
  fs.rmSync(SPLIT, { recursive: true, force: true });
  // esbuild splits only ES modules, and VS Code wants CommonJS: hence two steps.
  const { metafile } = await build({
    ...bundle,
    entryPoints: [
      { in: EXTENSION, out: 'extension' },
      ...CUTS.map((file, at) => ({ in: file, out: `cut${at}` })),
    ],
    format: 'esm',
    splitting: true,
    plugins: [fewChunks],
    metafile: true,
    outdir: SPLIT,
  });
  const eager = metafile.outputs[`${SPLIT}/extension.js`].imports.filter(({ external }) => !external);
  const activation = eager.filter(({ kind }) => kind === 'import-statement');
  if (activation.length !== 1) throw new Error(`Activation would load ${activation.length} chunks, not one.`);
  const nameOf = (file) =>
    path.basename(file) === path.basename(activation[0].path) ? 'chunk' : path.basename(file, '.js');
  const files = Object.keys(metafile.outputs).filter((file) => /^(?!cut\d).*\.js$/.test(path.basename(file)));
  const large = files.find(
    (file) => file !== activation[0].path && metafile.outputs[file].bytes > MAX_LAZY_BYTES,
  );
  if (large) throw new Error(`${large} is too large to load at once. Add one of its modules to CUTS.`);

  await build({
    ...output,
    entryPoints: files.map((file) => ({ in: file, out: nameOf(file) })),
    bundle: true,
    external: ['vscode'],
    plugins: [
      inTurns(metafile.outputs, activation[0].path),
      {
        name: 'keep-apart',
        setup: (bundler) =>
          bundler.onResolve({ filter: /^\.\/[^/]+$/ }, ({ path: file }) => ({
            path: `./${nameOf(file)}.js`,
            external: true,
          })),
      },
    ],
    format: 'cjs',
    banner: { js: QUICK_SPREADS_BANNER },
    supported: { 'dynamic-import': false },
    outdir: 'dist',
  });
}
