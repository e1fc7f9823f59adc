import * as vscode from 'vscode';
import { SECTION } from '../settings';

const SETTING = 'lens.mode';
const { Global, Workspace, WorkspaceFolder } = vscode.ConfigurationTarget;

/** Changes the setting where it is decided for this document, or the change would not show. */
export async function toggleLenses(memory: vscode.Memento): Promise<void> {
  const configuration = vscode.workspace.getConfiguration(SECTION, vscode.window.activeTextEditor?.document);
  const found = configuration.inspect<string>(SETTING);
  const levels = [
    [found?.workspaceFolderLanguageValue, WorkspaceFolder, true],
    [found?.workspaceLanguageValue, Workspace, true],
    [found?.globalLanguageValue, Global, true],
    [found?.workspaceFolderValue, WorkspaceFolder, false],
    [found?.workspaceValue, Workspace, false],
  ] as const;
  const [, target = Global, forLanguage = false] = levels.find(([value]) => value !== undefined) ?? [];
  const mode = configuration.get<string>(SETTING);
  if (mode !== 'off') await memory.update(SETTING, mode);
  await configuration.update(
    SETTING,
    mode === 'off' ? memory.get(SETTING, 'auto') : 'off',
    target,
    forLanguage,
  );
}
