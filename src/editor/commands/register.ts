import * as vscode from 'vscode';
import { REWRITES } from '../../rewrite/allRewrites';
import { tell } from '../messages';
import type { Services } from '../services';
import { convert } from './convert';
import { inspect, type InspectTarget } from './inspect';
import { openSample } from './openSample';
import { pickRewrite } from './pickRewrite';
import { runRewrite } from './runRewrite';
import { toggleLenses } from './toggleLenses';

/** The right-click menu passes the document's URI, which is no argument of ours. */
function command(id: string, run: (args: unknown) => Promise<void> | void): vscode.Disposable {
  return vscode.commands.registerCommand(`literalLens.${id}`, (args: unknown) =>
    run(args instanceof vscode.Uri ? {} : (args ?? {})),
  );
}

function editorCommand(
  id: string,
  run: (editor: vscode.TextEditor, args: unknown) => Promise<void>,
): vscode.Disposable {
  return command(id, (args) => {
    const editor = vscode.window.activeTextEditor;
    return editor ? run(editor, args) : tell('Open a file and put the cursor on a literal first.');
  });
}

export function registerCommands(services: Services, memory: vscode.Memento): vscode.Disposable {
  return vscode.Disposable.from(
    ...REWRITES.map((rewrite) =>
      editorCommand(rewrite.id, (editor, args) => runRewrite(services, editor, rewrite, args)),
    ),
    editorCommand('rewrite', (editor) => pickRewrite(services, editor)),
    command('inspect', (target) => inspect(services, target as Partial<InspectTarget>)),
    command('convert', () => convert(services)),
    command('toggleLenses', () => toggleLenses(memory)),
    command('openSample', (name) => openSample(services.extension.extensionUri, name)),
  );
}
