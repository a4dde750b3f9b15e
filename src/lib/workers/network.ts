import { SliceUnpacker } from '$lib/network/packed-slice';
import type { StatementGroup, Target } from '$lib/network/results';
import type { Slice } from '$lib/network/slice';
import { LiveWorker } from './live-worker';
import type { NetworkApi, NetworkRequest } from './network.worker';

export type { NetworkRequest };

function spawnNetworkWorker(): Worker {
  return new Worker(new URL('./network.worker.ts', import.meta.url), { type: 'module' });
}

/** Networks from a worker that keeps the project's columns between requests. */
export class NetworkClient {
  private readonly worker: LiveWorker<NetworkApi>;
  private readonly slices = new SliceUnpacker();

  constructor(spawn: () => Worker = spawnNetworkWorker) {
    this.worker = new LiveWorker(spawn);
  }

  /** For the result on show: a newer call cancels this one. */
  async live(request: NetworkRequest): Promise<Slice> {
    return this.slices.unpack(
      await this.worker.live(request.viewpoint, (api) => api.slice(request)),
    );
  }

  /** A network beside the live one. */
  async once(request: NetworkRequest): Promise<Slice> {
    return this.slices.unpack(await this.worker.patiently((api) => api.slice(request)));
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
