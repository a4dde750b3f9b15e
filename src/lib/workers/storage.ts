import type { Remote } from 'comlink';
import type { StorageApi } from './storage.worker';
import { WorkerClient } from './worker-client';

/** Each job has a worker of its own, and so a fresh connection and memory that is given back. */
export async function inStorageWorker<T>(
  work: (api: Remote<StorageApi>) => Promise<T>,
): Promise<T> {
  const client = new WorkerClient<StorageApi>(
    () => new Worker(new URL('./storage.worker.ts', import.meta.url), { type: 'module' }),
  );
  try {
    return await client.call(work);
  } finally {
    client.stop();
  }
}
