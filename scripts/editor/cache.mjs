import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const CACHE = path.join(process.env.XDG_CACHE_HOME ?? path.join(os.homedir(), '.cache'), 'literal-lens');

export function npm(cwd, ...args) {
  // On Windows `npm` is a batch file; the path that npm gives its scripts works everywhere.
  const [command, ...lead] = process.env.npm_execpath
    ? [process.execPath, process.env.npm_execpath]
    : ['npm'];
  // Inherited npm_* variables would make this install part of the project's own.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(?:package|lifecycle|config_(?:local_)?prefix)/.test(name),
    ),
  );
  execFileSync(command, [...lead, ...args, '--no-audit', '--no-fund', '--loglevel=error'], {
    cwd,
    env,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
}

/** Installs an npm package into a cache folder of its own, once, and gives the package's folder. */
export function cachedPackage(name, version, finishInstall = () => {}) {
  const home = path.join(CACHE, `${name.replace('/', '-')}-${version}`);
  const folder = path.join(home, 'node_modules', name);
  const marker = path.join(home, 'installed');
  if (fs.existsSync(marker)) return folder;
  console.error(`Installing ${name}@${version} into ${home}. This happens once.`);
  fs.rmSync(home, { recursive: true, force: true });
  fs.mkdirSync(home, { recursive: true });
  fs.writeFileSync(path.join(home, 'package.json'), '{ "private": true }');
  npm(home, 'install', '--ignore-scripts', `${name}@${version}`);
  finishInstall(folder);
  fs.writeFileSync(marker, '');
  return folder;
}
