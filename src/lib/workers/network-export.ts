import { proxy } from 'comlink';
import type { ExportApi, ExportRequest } from './network-export.worker';
import { WorkerClient } from './worker-client';

export type { ExportRequest };

/** In a worker of its own, so that a long export neither delays the live result nor is ended by it. */
export async function writeNetworkFile(
  request: ExportRequest,
  onBytes: (bytes: number) => void,
  signal: AbortSignal,
): Promise<{ blob: Blob; extension: string }> {
  const worker = new WorkerClient<ExportApi>(
    () => new Worker(new URL('./network-export.worker.ts', import.meta.url), { type: 'module' }),
  );
  try {
    return await worker.call((api) => api.write(request, proxy(onBytes)), signal);
  } finally {
    worker.stop();
  }
}
