import fs from 'node:fs';
import path from 'node:path';
import Mocha from 'mocha';
import { log, reporting } from './report';

export const run = reporting(async () => {
  Mocha.reporters.Base.consoleLog = log;
  const mocha = new Mocha({ timeout: 60_000, slow: 5000, color: false, failZero: true });
  for (const name of fs.readdirSync(__dirname).filter((file) => file.endsWith('.test.js')))
    mocha.addFile(path.join(__dirname, name));
  const failures = await new Promise((resolve) => mocha.run(resolve));
  if (failures > 0) throw new Error(`${failures} editor tests failed.`);
});
