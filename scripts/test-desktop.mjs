// Runs test/editor in desktop VS Code, which @vscode/test-electron downloads.
import fs from 'node:fs';
import path from 'node:path';
import { runTests } from '@vscode/test-electron';
import { bundleEditorTests } from './editor/bundleForHost.mjs';

const workspace = path.resolve('out/workspace');
fs.rmSync(workspace, { recursive: true, force: true });
fs.mkdirSync(workspace, { recursive: true });
await runTests({
  extensionDevelopmentPath: path.resolve('.'),
  extensionTestsPath: path.resolve(await bundleEditorTests()),
  launchArgs: [workspace, '--disable-extensions', '--disable-workspace-trust'],
});
