// Runs test/editor in the embedded VS Code.
import { bundleEditorTests } from './editor/bundleForHost.mjs';
import { runInHost } from './editor/runInHost.mjs';

process.exitCode = (await runInHost(await bundleEditorTests())) ? 0 : 1;
