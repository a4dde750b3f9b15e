import { transfer } from 'comlink';
import type { Steps } from '$lib/model/statement-table/rows';
import type { Network } from '$lib/network/results';
import { runSteps } from '../kit/run-steps';

const CELLS_PER_STEP = 200_000;

/** A copy that one call to a worker takes over. Posting a large matrix as it is would hold up the page. */
export async function copyForWorker(network: Network, signal: AbortSignal): Promise<Network> {
  const values = await runSteps(copyOf(network.values), signal);
  return transfer({ ...network, values }, [values.buffer]);
}

function* copyOf(values: Float64Array): Steps<Float64Array<ArrayBuffer>> {
  const copy = new Float64Array(values.length);
  for (let from = 0; from < values.length; from += CELLS_PER_STEP) {
    copy.set(values.subarray(from, from + CELLS_PER_STEP), from);
    yield;
  }
  return copy;
}
