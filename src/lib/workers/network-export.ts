import { proxy } from 'comlink';
import type { ExportApi, ExportProgress, ExportRequest } from './network-export.worker';
import { inOwnWorker } from './worker-client';

export type { ExportProgress, ExportRequest };

/** In a worker of its own, so that a long export neither delays the live result nor is ended by it. */
export function writeNetworkFile(
  request: ExportRequest,
  report: (progress: ExportProgress) => void,
  signal: AbortSignal,
): Promise<{ blob: Blob; extension: string }> {
  return inOwnWorker<ExportApi, { blob: Blob; extension: string }>(
    () => new Worker(new URL('./network-export.worker.ts', import.meta.url), { type: 'module' }),
    (api) => api.write(request, proxy(report)),
    signal,
  );
}
