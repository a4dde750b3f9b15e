import type { WorkbenchApi } from './workbench.worker';
import { WorkerClient } from './worker-client';

/** For the health check and the export of statements. It holds a copy of the project until it is stopped. */
export function workbenchWorker(): WorkerClient<WorkbenchApi> {
  return new WorkerClient(
    () => new Worker(new URL('./workbench.worker.ts', import.meta.url), { type: 'module' }),
  );
}
