import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { readSized } from '../../../src/editor/readSized';

describe('reading a file of a known size', () => {
  let folder;
  before(async () => (folder = await fs.mkdtemp(path.join(os.tmpdir(), 'literal-lens-'))));
  after(() => fs.rm(folder, { recursive: true }));

  async function fileOf(size) {
    const [file, bytes] = [path.join(folder, String(size)), randomBytes(size)];
    await fs.writeFile(file, bytes);
    return { file, bytes, size };
  }

  it('gives the bytes of small and large files that are read at once', async () => {
    const written = await Promise.all([1, 5000, 2 ** 18, 3_000_000, 1_000_001].map(fileOf));
    const read = await Promise.all(written.map(({ file, size }) => readSized(fs, file, size)));
    written.forEach(({ bytes }, at) => assert.ok(bytes.equals(read[at])));
  });

  it('gives no part of a file that has grown or shrunk', async () => {
    for (const { file, size } of [await fileOf(100), await fileOf(400_000)]) {
      assert.equal(await readSized(fs, file, size - 1), undefined);
      assert.equal(await readSized(fs, file, size + 1), undefined);
    }
  });

  it('goes on to the next large file after one that fails', async () => {
    const { file, bytes, size } = await fileOf(500_000);
    await assert.rejects(readSized(fs, folder, size));
    assert.ok(bytes.equals(await readSized(fs, file, size)));
  });
});
