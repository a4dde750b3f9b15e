import type { ImportApi } from './import.worker';
import { WorkerClient } from './worker-client';

export function importWorker(): WorkerClient<ImportApi> {
  return new WorkerClient<ImportApi>(
    () => new Worker(new URL('./import.worker.ts', import.meta.url), { type: 'module' }),
  );
}
