// Opens the extension on a copy of the sample files: in desktop VS Code if there is one, else in the embedded one.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { findOnPath } from './editor/findOnPath.mjs';
import { startServer } from './editor/server.mjs';

const extension = path.resolve('.');

function copySamples(folder) {
  fs.cpSync('media/samples', folder, { recursive: true });
  return path.join(folder, 'registers.c');
}

function startDesktop(code) {
  const folder = path.resolve('out/samples');
  const args = [`--extensionDevelopmentPath=${extension}`, folder, copySamples(folder)];
  // Node runs a batch file only through the shell.
  const shell = code.endsWith('.cmd');
  const quote = (text) => (shell ? `"${text}"` : text);
  process.exitCode = spawnSync(quote(code), args.map(quote), { stdio: 'inherit', shell }).status ?? 1;
}

async function startEmbedded() {
  const server = await startServer();
  const url = server.url({ extensionDevelopmentPath: extension, openFile: copySamples(server.workspace) });
  console.log(`Literal Lens is running. Open this in a browser, and press Ctrl+C here to stop:\n\n${url}\n`);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => server.stop());
}

const code = findOnPath('code');
await (code ? startDesktop(code) : startEmbedded());
