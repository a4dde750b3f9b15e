import { proxy, type Remote } from 'comlink';
import type { Places } from '$lib/analysis/layout/positions';
import {
  coalitionOptions,
  withoutTime,
  type Centrality,
  type Coalitions,
} from '$lib/analysis/picture/measures';
import { nodesOf } from '$lib/analysis/picture/nodes';
import type { TieRule } from '$lib/analysis/picture/ties';
import type { Report } from '$lib/model/progress';
import type { Subject } from '$lib/figures/network/drawing';
import { isSeries } from '$lib/network/options/combinations';
import type { NetworkOptions } from '$lib/network/options/options';
import type { Network } from '$lib/network/results';
import { pictureClient } from '$lib/workers/picture';
import type { PictureApi } from '$lib/workers/picture.worker';
import { copyForWorker } from './copy-for-worker';

export type Compute = (options: NetworkOptions) => Promise<Network>;

export interface Request {
  readonly network: Network;
  readonly options: NetworkOptions;
  readonly rule: TieRule;
  /** Changes with the options and the project, but not from slice to slice. */
  readonly version: string;
  readonly withCoalitions: boolean;
  readonly centrality: Centrality | undefined;
  readonly anchors: Places;
  readonly seed: number;
}

export interface Prepared {
  readonly subject: Subject;
  readonly places: Places;
}

/** What holds for all slices of a series. */
interface Common {
  readonly version: string;
  whole?: Network;
  coalitions?: Coalitions;
}

/** Works out in a worker all that a picture needs. */
export class Preparation {
  /** Set during a step that may take long. */
  progress: { label: string; fraction?: number } | undefined = $state.raw();
  private readonly client = pictureClient();
  private common: Common = { version: '' };

  constructor(private readonly compute: Compute) {}

  async run(request: Request, signal: AbortSignal): Promise<Prepared> {
    const { network, options, rule, centrality, seed } = request;
    if (this.common.version !== request.version) this.common = { version: request.version };
    const { common, client } = this;
    const reporter = (label: string): Report => {
      signal.throwIfAborted();
      this.progress = { label };
      return proxy((fraction: number) => {
        if (!signal.aborted && this.progress?.label === label) this.progress = { label, fraction };
      });
    };
    const withCopy = async <T>(
      source: Network,
      work: (api: Remote<PictureApi>, copy: Network) => Promise<T>,
    ): Promise<T> => {
      const copy = await copyForWorker(source, signal);
      return client.call((api) => work(api, copy), signal);
    };
    try {
      const everyone = isSeries(options)
        ? (common.whole ??= await this.compute(withoutTime(options)))
        : undefined;
      let places = request.anchors;
      for (const basis of everyone ? [everyone, network] : [network]) {
        const known = places;
        if (nodesOf(basis).every(({ key }) => known.has(key))) continue;
        const report = reporter('Arranging the network…');
        places = await withCopy(basis, (api, copy) => api.arrange(copy, rule, known, seed, report));
      }
      if (request.withCoalitions && !common.coalitions) {
        reporter('Finding coalitions…');
        const agreement = await this.compute(coalitionOptions(options));
        common.coalitions = await withCopy(agreement, (api, copy) => api.coalitionsIn(copy));
      }
      let sizes: number[] | undefined;
      if (centrality) {
        const report = reporter('Measuring centrality…');
        sizes = await withCopy(network, (api, copy) =>
          api.centralityIn(copy, rule, centrality, report),
        );
      }
      const ties = await withCopy(network, (api, copy) => api.strongestTies(copy, rule));
      const { coalitions } = common;
      return { places, subject: { network, everyone, coalitions, centrality: sizes, ...ties } };
    } finally {
      if (!signal.aborted) this.progress = undefined;
    }
  }

  close(): void {
    this.client.stop();
  }
}
