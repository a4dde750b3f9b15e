import { UserError } from '$lib/model/errors';

export type Chunk = string | Uint8Array;
export type Chunks = Iterable<Chunk> | AsyncIterable<Chunk>;

export interface ZipFile {
  readonly name: string;
  readonly chunks: Chunks;
}

/** Sizes and counts past these need Zip64, which fflate does not write. */
const MAX_BYTES = 2 ** 32 - 1;
const MAX_FILES = 65_535;

/** Packs one file after another, and holds only the chunk at hand. */
export async function* zipStream(
  files: Iterable<ZipFile>,
): AsyncGenerator<Uint8Array<ArrayBuffer>> {
  const { Zip, ZipDeflate } = await import('fflate');
  const ready: Uint8Array<ArrayBuffer>[] = [];
  let [packed, count] = [0, 0];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    ready.push(chunk);
    packed += chunk.length;
  });
  const encoder = new TextEncoder();
  for (const { name, chunks } of files) {
    const file = new ZipDeflate(name, { level: 4 });
    zip.add(file);
    count += 1;
    for await (const chunk of chunks) {
      file.push(typeof chunk === 'string' ? encoder.encode(chunk) : chunk);
      if (Math.max(packed, file.size) > MAX_BYTES || count > MAX_FILES)
        throw new UserError('A zip holds at most 4 GB and 65,535 files. Export a smaller part.');
      yield* ready.splice(0);
    }
    file.push(new Uint8Array(), true);
  }
  zip.end();
  yield* ready;
}

const BATCH_LENGTH = 64 * 1024;

/** Joins short pieces of text, each of which would cost a write. */
export function* batched(pieces: Iterable<string>): Generator<string> {
  let batch = '';
  for (const piece of pieces) {
    batch += piece;
    if (batch.length < BATCH_LENGTH) continue;
    yield batch;
    batch = '';
  }
  if (batch !== '') yield batch;
}
