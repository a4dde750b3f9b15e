import type { MergeApi } from './merge.worker';
import { WorkerClient } from './worker-client';

/** It keeps the project in memory between calls, so stop it when its screen closes. */
export function mergeWorker(): WorkerClient<MergeApi> {
  return new WorkerClient(
    () => new Worker(new URL('./merge.worker.ts', import.meta.url), { type: 'module' }),
  );
}
