import type { Remote } from 'comlink';
import type { StorageApi } from './storage.worker';
import { inOwnWorker } from './worker-client';

/** Each job has a worker of its own, and so a fresh connection and memory that is given back. */
export function inStorageWorker<T>(work: (api: Remote<StorageApi>) => Promise<T>): Promise<T> {
  return inOwnWorker(
    () => new Worker(new URL('./storage.worker.ts', import.meta.url), { type: 'module' }),
    work,
  );
}
