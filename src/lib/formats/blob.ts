import type { Chunks } from './zip-stream';

const BATCH_LENGTH = 4_000_000;

/** Hands the chunks to the browser batch by batch, which can then keep a large file on disk. */
export async function blobOf(
  chunks: Chunks,
  type: string,
  onBytes?: (bytes: number) => void,
): Promise<Blob> {
  const blobs: Blob[] = [];
  let batch: BlobPart[] = [];
  let batchLength = 0;
  let bytes = 0;
  for await (const chunk of chunks) {
    batch.push(chunk as BlobPart);
    batchLength += chunk.length;
    if (batchLength < BATCH_LENGTH) continue;
    const blob = new Blob(batch);
    blobs.push(blob);
    batch = [];
    batchLength = 0;
    onBytes?.((bytes += blob.size));
  }
  const whole = new Blob([...blobs, ...batch], { type });
  // The bytes must have left this thread before it may end, and reading the last one waits for that.
  await whole.slice(-1).arrayBuffer();
  return whole;
}
