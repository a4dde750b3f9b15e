import { transfer, type Remote } from 'comlink';
import type { Catalogue } from '$lib/network/matrices/catalogue';
import { unpackSlice } from '$lib/network/packed-slice';
import type { Network, StatementGroup, Target } from '$lib/network/results';
import type { Slice } from '$lib/network/slice';
import { LiveWorker } from './live-worker';
import type { NetworkApi, NetworkRequest } from './network.worker';
import { spareMemoryOf } from './spare-matrix';

export type { NetworkRequest };

function spawnNetworkWorker(): Worker {
  return new Worker(new URL('./network.worker.ts', import.meta.url), { type: 'module' });
}

/** Networks from a worker that keeps the project's columns between requests. */
export class NetworkClient {
  private readonly worker: LiveWorker<NetworkApi>;
  private catalogues: readonly Catalogue[] = [];
  private shown?: Network;
  private replaced?: Network;

  constructor(spawn: () => Worker = spawnNetworkWorker) {
    this.worker = new LiveWorker(spawn);
  }

  /**
   * For the result on show: a newer call cancels this one. Once a result has been replaced, the
   * next call takes its matrix away: see `whileReading`.
   */
  async live(request: NetworkRequest): Promise<Slice> {
    const slice = await this.worker.live(request.viewpoint, (api) => {
      const spare = spareMemoryOf(this.replaced);
      this.replaced = undefined;
      return this.fetch(api, request, spare);
    });
    [this.replaced, this.shown] = [this.shown, slice.network];
    return slice;
  }

  /** A network beside the live one. */
  once(request: NetworkRequest): Promise<Slice> {
    return this.worker.patiently((api) => this.fetch(api, request));
  }

  behind(request: NetworkRequest, target: Target): Promise<StatementGroup[]> {
    return this.worker.patiently((api) => api.behind(request, target));
  }

  methods(request: NetworkRequest): Promise<string> {
    return this.worker.patiently((api) => api.methods(request));
  }

  stop(): void {
    this.shown = this.replaced = undefined;
    this.worker.stop();
  }

  private async fetch(
    api: Remote<NetworkApi>,
    request: NetworkRequest,
    spare?: ArrayBuffer,
  ): Promise<Slice> {
    const known = this.catalogues;
    const atHand = transfer({ catalogues: known.map(({ id }) => id), spare }, spare ? [spare] : []);
    const { slice, catalogues } = unpackSlice(await api.slice(request, atHand), known);
    this.catalogues = catalogues;
    return slice;
  }
}
