import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { call, closeAll, eventually, lensTitles, open, withSetting } from './session';

describe('lenses and inlay hints', () => {
  afterEach(closeAll);

  it('are bounded in number, yet there wherever the user scrolls', async () => {
    const editor = await open(
      'a.h',
      Array.from({ length: 20_000 }, (_, at) => `#define R${at} 0x${1000 + at}\n`).join(''),
    );
    const lines = async () => (await lensTitles(editor.document)).map((title) => parseInt(title, 10));
    assert.ok((await lines()).length < 50);
    editor.revealRange(new vscode.Range(15_000, 0, 15_000, 0), vscode.TextEditorRevealType.AtTop);
    const isNear = (line) => line >= 15_000 && line < 15_025;
    const scrolled = await eventually(lines, (found) => found.some(isNear));
    assert.ok(scrolled.some(isNear) && scrolled.length < 50);
  });

  it('neither come nor go on the line being typed', async () => {
    const editor = await open('a.c', 'a = 0xF‸;\nb = 0x;\n');
    assert.deepEqual(await lensTitles(editor.document), ['0: 0xF = 15']);
    await editor.edit((edit) => edit.delete(new vscode.Range(0, 6, 0, 7)));
    assert.deepEqual(await lensTitles(editor.document), ['0: …']);
    editor.selection = new vscode.Selection(1, 6, 1, 6);
    await editor.edit((edit) => edit.insert(new vscode.Position(1, 6), 'A'));
    assert.deepEqual(await lensTitles(editor.document), []);
    editor.selection = new vscode.Selection(2, 0, 2, 0);
    assert.deepEqual(
      await eventually(
        () => lensTitles(editor.document),
        (titles) => titles.length > 0,
      ),
      ['1: 0xA = 10'],
    );
  });

  it('toggle off, and back to the mode they had', async () => {
    const { document } = await open('a.c', 'a = 0x1;');
    await withSetting('lens.mode', 'all', async () => {
      await call('literalLens.toggleLenses');
      assert.deepEqual(await lensTitles(document), []);
      await call('literalLens.toggleLenses');
      assert.deepEqual(await lensTitles(document), ['0: 0x1 = 1']);
    });
  });

  it('stay out of the commit box', async () => {
    const provider = vscode.workspace.registerTextDocumentContentProvider('vscode-scm', {
      provideTextDocumentContent: () => 'a = 0xFF;',
    });
    assert.deepEqual(
      await lensTitles(await vscode.workspace.openTextDocument(vscode.Uri.parse('vscode-scm:/a.c'))),
      [],
    );
    provider.dispose();
  });

  it('show hints only when asked to', async () => {
    const { document } = await open('a.c', 'f(0xFF, 10, 0755);');
    const hints = async () =>
      (await call('vscode.executeInlayHintProvider', document.uri, new vscode.Range(0, 0, 0, 18))).map(
        ({ label, position }) => `${position.character} ${label}`,
      );
    assert.deepEqual(await hints(), []);
    await withSetting('inlayHints.enabled', true, async () =>
      assert.deepEqual(await hints(), ['6 = 255', '16 = 493 (octal)']),
    );
  });
});
