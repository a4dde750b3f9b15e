import { expose, transfer } from 'comlink';
import { Database } from '$lib/db/database';
import { ProjectReader, type Viewpoint } from '$lib/db/project-reader';
import type { NetworkResult } from '$lib/network/compute';
import { describeMethods } from '$lib/network/describe';
import type { NetworkOptions } from '$lib/network/options/options';
import { buffersOf, packSlice, type AtHand, type PackedSlice } from '$lib/network/packed-slice';
import type { StatementGroup, Target } from '$lib/network/results';
import { ResultCache } from '$lib/network/slice';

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
  async open(viewpoint: Viewpoint): Promise<void> {
    await reader.read(viewpoint);
  },

  async slice(request: NetworkRequest, atHand: AtHand): Promise<PackedSlice> {
    const slice = packSlice(await resultOf(request), request.slice ?? 0, atHand);
    return transfer(slice, buffersOf(slice));
  },

  async behind(request: NetworkRequest, target: Target): Promise<StatementGroup[]> {
    return (await resultOf(request)).behind(target, request.slice);
  },

  async methods(request: NetworkRequest): Promise<string> {
    return describeMethods(await resultOf(request));
  },
};

export type NetworkApi = typeof api;
expose(api);
