import type * as vscode from 'vscode';
import { registerCodeActions } from './editor/codeActions';
import { registerCommands } from './editor/commands/register';
import { registerHover } from './editor/hover/provider';
import { registerInlayHints } from './editor/inlayHints';
import { Lenses } from './editor/lenses';
import { MenuContext } from './editor/menuContext';
import { Services } from './editor/services';

export function activate(context: vscode.ExtensionContext): void {
  const services = new Services(context);
  const menu = new MenuContext(services);
  context.subscriptions.push(
    services,
    menu,
    registerHover(services, (document, position) => menu.pointerRests(document, position)),
    new Lenses(services),
    registerInlayHints(services),
    registerCodeActions(services),
    registerCommands(services),
  );
}
