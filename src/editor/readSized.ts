// Reads a file from the disk in few steps, and megabytes of them without holding up the extension host.

interface OpenFile {
  read(into: Uint8Array): Promise<{ bytesRead: number }>;
  close(): Promise<void>;
}

/** As `node:fs/promises` does. */
export interface OpensFiles {
  open(path: string): Promise<OpenFile>;
}

const LARGE_BYTES = 2 ** 18;

/** The buffer has one byte to spare, which tells of a file that has grown. */
async function readInto(buffer: ArrayBufferLike, file: OpenFile): Promise<Uint8Array | undefined> {
  const { bytesRead } = await file.read(new Uint8Array(buffer));
  return bytesRead === buffer.byteLength - 1 ? new Uint8Array(buffer, 0, bytesRead) : undefined;
}

/** Large files are read one after another, as making room for each takes milliseconds. */
let lastLarge: Promise<unknown> = Promise.resolve();

function readLarge(file: OpenFile, size: number): Promise<Uint8Array | undefined> {
  // V8 answers some megabytes of new buffers with a full collection, which frees none of ours. It leaves shared ones out.
  const Room = globalThis.SharedArrayBuffer ?? ArrayBuffer;
  const reading = lastLarge.then(() => readInto(new Room(size + 1), file));
  lastLarge = Promise.allSettled([reading]).then(() => undefined);
  return reading;
}

/** Undefined if the file does not come to this size. */
export async function readSized(
  files: OpensFiles,
  path: string,
  size: number,
): Promise<Uint8Array | undefined> {
  const file = await files.open(path);
  try {
    return await (size < LARGE_BYTES ? readInto(new ArrayBuffer(size + 1), file) : readLarge(file, size));
  } finally {
    // Nothing was written, so nothing depends on it.
    file.close().catch(() => undefined);
  }
}
