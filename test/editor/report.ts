import fs from 'node:fs';
import { format } from 'node:util';

/** The embedded editor's host has no console that we can see: scripts/editor/runInHost.mjs echoes this file instead. */
const REPORT = process.env.LITERAL_LENS_REPORT;

export function log(...parts) {
  if (REPORT) fs.appendFileSync(REPORT, `${format(...parts)}\n`);
  else console.log(...parts);
}

/** Makes the `run` that VS Code calls, and has it leave its verdict. */
export function reporting(action) {
  return async () => {
    let verdict = 'failed';
    try {
      await action();
      verdict = 'passed';
    } catch (error) {
      log(error);
      throw error;
    } finally {
      if (REPORT) fs.appendFileSync(REPORT, `\0${verdict}`);
    }
  };
}
