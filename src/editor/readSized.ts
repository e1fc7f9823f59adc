// Reads megabytes from the disk without holding up the extension host.

interface OpenFile {
  read(into: Uint8Array): Promise<{ bytesRead: number }>;
  close(): Promise<void>;
}

/** As `node:fs/promises` does. */
export interface OpensFiles {
  open(path: string): Promise<OpenFile>;
}

const LEAST_BYTES = 2 ** 18;

export function isLarge(size: number): boolean {
  return size >= LEAST_BYTES && 'SharedArrayBuffer' in globalThis;
}

async function readAll(file: OpenFile, size: number): Promise<Uint8Array | undefined> {
  // V8 answers some megabytes of new buffers with a full collection, which frees none of ours. It leaves shared ones out.
  const bytes = new Uint8Array(new SharedArrayBuffer(size + 1));
  const { bytesRead } = await file.read(bytes);
  return bytesRead === size ? bytes.subarray(0, size) : undefined;
}

/** They are read one after another, as making room for each takes milliseconds. */
let lastReading: Promise<unknown> = Promise.resolve();

/** Undefined if the file does not come to this size. */
export async function readLarge(
  files: OpensFiles,
  path: string,
  size: number,
): Promise<Uint8Array | undefined> {
  const file = await files.open(path);
  const reading = lastReading.then(() => readAll(file, size));
  lastReading = Promise.allSettled([reading]).then(() => undefined);
  return reading.finally(() => file.close());
}
