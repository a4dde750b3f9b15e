import { expose, transfer } from 'comlink';
import { Database } from '$lib/db/database';
import { ProjectReader, type Viewpoint } from '$lib/db/project-reader';
import type { NetworkResult } from '$lib/network/compute';
import { describeMethods } from '$lib/network/describe';
import type { NetworkOptions } from '$lib/network/options/options';
import type { StatementGroup, Target } from '$lib/network/results';
import { ResultCache, sliceOf, type Slice } from '$lib/network/slice';

export interface NetworkRequest {
  readonly viewpoint: Viewpoint;
  readonly options: NetworkOptions;
  /** Which network of a series. */
  readonly slice?: number;
}

const db = new Database();
const reader = new ProjectReader(db, { withoutTexts: true });
const results = new ResultCache();

async function resultOf({ viewpoint, options }: NetworkRequest): Promise<NetworkResult> {
  return results.get(await reader.read(viewpoint), options);
}

const api = {
  async slice(request: NetworkRequest): Promise<Slice> {
    const slice = sliceOf(await resultOf(request), request.slice);
    const arrays = new Set([slice.network?.values, slice.network?.codes, slice.events]);
    return transfer(
      slice,
      [...arrays].flatMap((array) => array?.buffer ?? []),
    );
  },

  async statementsFor(request: NetworkRequest, target: Target): Promise<StatementGroup[]> {
    return (await resultOf(request)).statementsFor(target, request.slice);
  },

  async methods(request: NetworkRequest): Promise<string> {
    return describeMethods(await resultOf(request));
  },
};

export type NetworkApi = typeof api;
expose(api);
