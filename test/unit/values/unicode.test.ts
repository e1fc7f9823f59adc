import assert from 'node:assert/strict';
import { isUtf8 } from 'node:buffer';
import fc from 'fast-check';
import { unicodeBaseName } from 'unicode-name';
import { codePointInPage } from '../../../src/values/codePages';
import { encodeText, unitsToText, visibleText } from '../../../src/values/unicode';
import { checkProperty } from '../../support/seeded';
import { OPTIONS } from '../../support/snippets';

describe('Unicode', () => {
  it('encodes and decodes as Buffer does', () => {
    checkProperty(fc.string({ unit: 'binary' }), (text) => {
      assert.deepEqual(encodeText(text, 8), [...Buffer.from(text)]);
      assert.deepEqual(
        encodeText(text, 16),
        text.split('').map((unit) => unit.charCodeAt(0)),
      );
      for (const bits of [8, 16, 32])
        assert.deepEqual(unitsToText(encodeText(text, bits), bits), { text, valid: true });
    });
  });

  it('finds UTF-8 invalid exactly where Node does', () => {
    const edges = fc.constantFrom(
      0x41,
      0x80,
      0x8f,
      0x90,
      0x9f,
      0xa0,
      0xbf,
      0xc0,
      0xc2,
      0xe0,
      0xed,
      0xf0,
      0xf4,
      0xf5,
      0xf8,
    );
    checkProperty(
      fc.array(edges, { maxLength: 4 }),
      (bytes) => assert.equal(unitsToText(bytes, 8).valid, isUtf8(Buffer.from(bytes))),
      5000,
    );
  });

  it('names what is invisible', () =>
    assert.equal(visibleText('a \u202e\x1b\u00a0é'), 'a ‹U+202E›‹ESC›‹U+00A0›é'));

  it('looks names up in both directions', () => {
    checkProperty(fc.integer({ min: 0xa0, max: 0x21000 }), (codePoint) => {
      const name = unicodeBaseName(codePoint);
      assert.equal(OPTIONS.names.nameOf(codePoint), name);
      if (name) assert.equal(OPTIONS.names.codePointOf(name), codePoint);
    });
    assert.deepEqual(
      [0, 10, 0x10ffff].map((codePoint) => OPTIONS.names.nameOf(codePoint)),
      ['NULL', 'LINE FEED', undefined],
    );
  });

  it('knows the code pages as TextDecoder does', () => {
    for (const [page, label] of [
      ['Windows-1250'],
      ['Windows-1251'],
      ['ISO-8859-15'],
      ['KOI8-R'],
      ['Mac Roman', 'macintosh'],
    ]) {
      const bytes = Array.from({ length: 256 }, (_, byte) => byte);
      assert.equal(
        String.fromCodePoint(...bytes.map((byte) => codePointInPage(byte, page))),
        new TextDecoder(label ?? page).decode(Uint8Array.from(bytes)),
      );
    }
    assert.deepEqual(
      [
        codePointInPage(0x93, 'Windows-1252'),
        codePointInPage(0xb0, 'CP437'),
        codePointInPage(0xe9, 'ISO-8859-1'),
      ],
      [0x201c, 0x2591, 0xe9],
    );
  });
});
