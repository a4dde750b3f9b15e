import type { AnalysisApi } from './analysis.worker';
import { LiveWorker } from './live-worker';

export type { AnalysisApi, AnalysisRequest, Basis } from './analysis.worker';

export function analysisWorker(): LiveWorker<AnalysisApi> {
  return new LiveWorker(
    () => new Worker(new URL('./analysis.worker.ts', import.meta.url), { type: 'module' }),
  );
}
