import type { AgreementApi } from './agreement.worker';
import { LiveWorker } from './live-worker';

export function agreementWorker(): LiveWorker<AgreementApi> {
  return new LiveWorker(
    () => new Worker(new URL('./agreement.worker.ts', import.meta.url), { type: 'module' }),
  );
}
