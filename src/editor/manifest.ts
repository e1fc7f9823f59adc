import type * as vscode from 'vscode';

export interface SettingSchema {
  readonly default: unknown;
  readonly enum?: readonly unknown[];
}

interface Contributions {
  readonly commands: readonly { readonly command: string }[];
  readonly configuration: { readonly properties: Readonly<Record<string, SettingSchema>> };
}

export function contributions({ extension }: vscode.ExtensionContext): Contributions {
  return (extension.packageJSON as { contributes: Contributions }).contributes;
}
