// Names from headers, in a real extension host and beside clangd.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import v8 from 'node:v8';
import vm from 'node:vm';
import * as vscode from 'vscode';
import { findOnPath } from '../../scripts/editor/findOnPath.mjs';
import { log, reporting } from '../editor/report';
import { call, open } from '../editor/session';
import { askClangd } from './clangd';
import { devices, linuxHeaders, positionOf } from './headers';
import { line, median, ratioText, timed } from './measure';
import { inNewProject } from './project';

const ROUNDS = 5;

/** Node's `external` leaves out the shared buffers that large headers are read into. */
function memoryInUse() {
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

function memory() {
  v8.setFlagsFromString('--expose-gc');
  vm.runInNewContext('gc')();
  return memoryInUse();
}

/** Hovers on the constant of a project of which nothing has been read. */
function firstValue({ files, constant, value }, afterwards = undefined) {
  return inNewProject(files, async (opened) => {
    const { hoverOn } = opened;
    const before = memory();
    const delays = monitorEventLoopDelay({ resolution: 1 });
    delays.enable();
    let markup;
    const took = await timed(async () => (markup = await hoverOn(constant)()));
    delays.disable();
    if (!markup.includes(String(value))) throw new Error(`${constant} is not ${value}: ${markup}`);
    return {
      took,
      gap: delays.max / 1e6,
      grown: memoryInUse() - before,
      ...(await afterwards?.(opened)),
    };
  });
}

async function medianOf(project, afterwards = undefined, rounds = ROUNDS) {
  const results = [];
  for (let round = 0; round < rounds; round++) results.push(await firstValue(project, afterwards));
  return Object.fromEntries(
    Object.keys(results[0]).map((key) => [key, median(results.map((result) => result[key]))]),
  );
}

/** Times the hovers that `next` gives, in turns with a constant one. `prepare` runs before each. */
async function besideConstantHover(rounds, next, prepare = () => undefined) {
  const blank = await vscode.workspace.openTextDocument({ content: ' ', language: 'plaintext' });
  const provider = vscode.languages.registerHoverProvider(
    { scheme: 'untitled' },
    { provideHover: () => new vscode.Hover('255') },
  );
  const floor = () => call('vscode.executeHoverProvider', blank.uri, new vscode.Position(0, 0));
  const [ours, theirs] = [[], []];
  for (let round = 0; round < rounds; round++) {
    await prepare();
    theirs.push(await timed(floor));
    await prepare();
    ours.push(await timed(next(round)));
  }
  provider.dispose();
  return [median(ours), median(theirs)];
}

async function laterHovers({ editor, hoverOn }, constant) {
  const edit = async () => (
    await editor.edit((builder) => builder.insert(new vscode.Position(0, 0), ' ')),
    sleep(60)
  );
  for (const [what, word] of Object.entries({ 'a constant': constant, 'another identifier': 'variable' })) {
    for (const [when, rounds, prepare] of [
      ['', 300],
      [', 60 ms after an edit', 150, edit],
    ]) {
      const [ours, theirs] = await besideConstantHover(rounds, () => hoverOn(word), prepare);
      log(
        line(
          `Hover on ${what}${when} / constant hover`,
          ratioText(ours, theirs),
          'at most 1.1',
          ours <= 1.1 * theirs,
        ),
      );
    }
  }
}

/** A macro's value is kept, so this tells what the first hover on each costs once the headers are read. */
function otherConstants({ files, ...project }) {
  const keys = files['include/linux/input-event-codes.h'].match(/(?<=#define )KEY_\w+(?=\s+0x)/g);
  const source = `${files['main.c']} int keys[] = { ${keys.join(', ')}, };`;
  return firstValue({ ...project, files: { ...files, 'main.c': source } }, async ({ hoverOn }) => {
    const times = await besideConstantHover(keys.length, (round) => hoverOn(`${keys[round]},`));
    log(line('Hover on a constant not asked about before / the same', ratioText(...times)));
  });
}

/** The headers are copied, as the extension would remember those in /usr/include from one round to the next. */
function withOwnHeaders(project) {
  const source = project.files['main.c'];
  const listed = spawnSync('gcc', ['-M', '-xc', '-'], { input: source, encoding: 'utf8' }).stdout.match(
    /\/usr\/include\/\S+/g,
  );
  const copies = listed.map((file) => [
    file.replace(/^\/usr\/include\/(?:[^/]*-linux-[^/]*\/)?/, 'include/'),
    fs.readFileSync(file, 'utf8'),
  ]);
  const bytes = copies.reduce((sum, [, text]) => sum + text.length, 0);
  log(line('Linux headers in reach', `${copies.length}, ${(bytes / 1e6).toFixed(1)} MB`));
  return {
    ...project,
    files: { 'main.c': source, 'compile_flags.txt': '-Iinclude', ...Object.fromEntries(copies) },
  };
}

async function besideClangd() {
  const clangd = findOnPath('clangd-19', 'clangd');
  if (!clangd) return log(line('Names beside clangd', 'not run: clangd was not found'));
  const project = withOwnHeaders(
    linuxHeaders((input) => spawnSync('gcc', ['-fsyntax-only', '-w', '-xc', '-'], { input }).status === 0),
  );
  const position = positionOf(project.files['main.c'], project.constant);
  const theirs = async ({ file }) =>
    (({ took, peak }) => ({ theirTime: took, theirPeak: peak }))(await askClangd(clangd, file, position));
  const cold = await firstValue(project, theirs);
  log(line('First value / clangd, loading our code too', ratioText(cold.took, cold.theirTime)));
  const { took, gap, grown, theirTime, theirPeak } = await medianOf(project, theirs);
  log(line('First value / clangd', ratioText(took, theirTime), 'at most 1', took <= theirTime));
  log(
    line(
      'Memory taken / clangd',
      `${(grown / theirPeak).toFixed(2)} (${(grown / 1e6).toFixed(0)} MB / ${(theirPeak / 1e6).toFixed(0)} MB)`,
      'under 0.25',
      grown < theirPeak / 4,
    ),
  );
  log(line('  the longest gap in the event loop meanwhile', `${gap.toFixed(1)} ms`, 'under 16', gap < 16));
  await firstValue(project, (opened) => laterHovers(opened, project.constant));
  await otherConstants(project);
}

async function manyDevices() {
  const [one, twenty] = [await medianOf(devices(1)), await medianOf(devices(20))];
  log(
    line(
      'First value, 20 device headers / 1',
      ratioText(twenty.took, one.took),
      'at most 5',
      twenty.took <= 5 * one.took,
    ),
  );
  log(
    line(
      '  the longest gap in the event loop meanwhile',
      `${twenty.gap.toFixed(1)} ms`,
      'under 16',
      twenty.gap < 16,
    ),
  );
  const [longer, more] = [
    await medianOf(devices(1, 10), undefined, 3),
    await medianOf(devices(200), undefined, 1),
  ];
  log(
    line(
      'First value, a 15 MB header / 1.5 MB',
      ratioText(longer.took, one.took),
      'at most 10',
      longer.took <= 10 * one.took,
    ),
  );
  log(
    line(
      'First value, 200 device headers / 20',
      ratioText(more.took, twenty.took),
      'about 10',
      more.took <= 13 * twenty.took,
    ),
  );
}

export const run = reporting(async () => {
  await open('empty.c', '');
  await besideClangd();
  await manyDevices();
});
