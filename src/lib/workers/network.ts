import type { StatementGroup, Target } from '$lib/network/results';
import type { Slice } from '$lib/network/slice';
import { LiveWorker } from './live-worker';
import type { NetworkApi, NetworkRequest } from './network.worker';

export type { NetworkRequest };

/** Networks from a worker that keeps the project's columns between requests. */
export class NetworkClient {
  private readonly worker = new LiveWorker<NetworkApi>(
    () => new Worker(new URL('./network.worker.ts', import.meta.url), { type: 'module' }),
  );

  /** For the result on show: a newer call cancels this one. */
  live(request: NetworkRequest): Promise<Slice> {
    return this.worker.live(request.viewpoint, (api) => api.slice(request));
  }

  /** A network beside the live one. */
  once(request: NetworkRequest): Promise<Slice> {
    return this.worker.patiently((api) => api.slice(request));
  }

  behind(request: NetworkRequest, target: Target): Promise<StatementGroup[]> {
    return this.worker.patiently((api) => api.behind(request, target));
  }

  methods(request: NetworkRequest): Promise<string> {
    return this.worker.patiently((api) => api.methods(request));
  }

  stop(): void {
    this.worker.stop();
  }
}
