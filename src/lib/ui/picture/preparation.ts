import { transfer, type Remote } from 'comlink';
import type { Places } from '$lib/analysis/layout/positions';
import {
  coalitionOptions,
  withoutTime,
  type Centrality,
  type CoalitionByName,
} from '$lib/analysis/picture/measures';
import { nodesOf } from '$lib/analysis/picture/nodes';
import type { TieRule } from '$lib/analysis/picture/ties';
import type { OnProgress } from '$lib/model/progress';
import type { MeasuredNetwork } from '$lib/figures/network/drawing';
import { isSeries } from '$lib/network/options/combinations';
import type { NetworkOptions } from '$lib/network/options/options';
import type { Network } from '$lib/network/results';
import { pictureWorker } from '$lib/workers/clients';
import type { PictureApi } from '$lib/workers/picture.worker';
import { runSteps } from '../kit/schedule';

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
  readonly measured: MeasuredNetwork;
  readonly places: Places;
}

/** What holds for all slices of a series. */
interface Common {
  readonly version: string;
  whole?: Network;
  coalitions?: CoalitionByName;
}

/** Works out in a worker all that a picture needs. */
export class Preparation {
  private readonly client = pictureWorker();
  private common: Common = { version: '' };

  constructor(private readonly compute: Compute) {}

  async run(request: Request, signal: AbortSignal, report: OnProgress): Promise<Prepared> {
    const { network, options, rule, centrality, seed } = request;
    if (this.common.version !== request.version) this.common = { version: request.version };
    const { common, client } = this;
    const withCopy = async <T>(
      source: Network,
      work: (api: Remote<PictureApi>, copy: Network) => Promise<T>,
    ): Promise<T> => {
      const copy = await copyForWorker(source, signal);
      return client.call((api) => work(api, copy), signal);
    };
    const everyone = isSeries(options)
      ? (common.whole ??= await this.compute(withoutTime(options)))
      : undefined;
    let places = request.anchors;
    for (const basis of everyone ? [everyone, network] : [network]) {
      const known = places;
      if (nodesOf(basis).every(({ key }) => known.has(key))) continue;
      report(undefined, 'Arranging the network…');
      places = await withCopy(basis, (api, copy) => api.arrange(copy, rule, known, seed, report));
    }
    if (request.withCoalitions && !common.coalitions) {
      report(undefined, 'Finding coalitions…');
      const agreement = await this.compute(coalitionOptions(options));
      common.coalitions = await withCopy(agreement, (api, copy) => api.coalitionsIn(copy));
    }
    let sizes: number[] | undefined;
    if (centrality) {
      report(undefined, 'Measuring centrality…');
      sizes = await withCopy(network, (api, copy) =>
        api.centralityIn(copy, rule, centrality, report),
      );
    }
    const ties = await withCopy(network, (api, copy) => api.strongestTies(copy, rule));
    const { coalitions } = common;
    return { places, measured: { network, everyone, coalitions, centrality: sizes, ...ties } };
  }

  close(): void {
    this.client.stop();
  }
}

const CELLS_PER_STEP = 200_000;

/** A copy that one call to a worker takes over. Posting a large matrix as it is would hold up the page. */
async function copyForWorker(network: Network, signal: AbortSignal): Promise<Network> {
  const values = await runSteps(copyOf(network.values), signal);
  return transfer({ ...network, values }, [values.buffer]);
}

function* copyOf(values: Float64Array): Generator<void, Float64Array<ArrayBuffer>> {
  const copy = new Float64Array(values.length);
  for (let from = 0; from < values.length; from += CELLS_PER_STEP) {
    copy.set(values.subarray(from, from + CELLS_PER_STEP), from);
    yield;
  }
  return copy;
}
