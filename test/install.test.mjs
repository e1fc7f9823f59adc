import assert from 'node:assert/strict';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { npm } from '../scripts/editor/cache.mjs';
import { Workbench } from './browser/workbench.mjs';

describe('an install from the last commit', () => {
  it('is a built extension folder that loads and hovers', async () => {
    const project = fs.mkdtempSync(path.join(os.tmpdir(), 'literal-lens-install-'));
    fs.writeFileSync(path.join(project, 'package.json'), '{ "private": true }');
    npm(project, 'install', `git+${pathToFileURL('.')}`);
    const workbench = await Workbench.start({
      files: { 'a.c': 'int degree = 176;\n' },
      vsix: null,
      prepare: ({ extensions }) => {
        fs.cpSync(path.join(project, 'node_modules/literal-lens'), path.join(extensions, 'literal-lens'), {
          recursive: true,
        });
      },
    });
    try {
      assert.match(await (await workbench.hoverOver('176')).innerText(), /DEGREE SIGN/);
    } finally {
      await workbench.stop();
      fs.rmSync(project, { recursive: true });
    }
  });
});
