import type { Network } from '$lib/network/results';

/** Fresh memory for a matrix costs more than computing it, so a live result's memory is used again. */
const readers = new WeakMap<Network, number>();

/** Keeps the matrix of a live result intact during work that may outlast its time on show. */
export async function whileReading<T>(network: Network, work: () => Promise<T>): Promise<T> {
  const count = (by: number): void => void readers.set(network, (readers.get(network) ?? 0) + by);
  count(1);
  try {
    return await work();
  } finally {
    count(-1);
  }
}

/** The memory of a matrix that is no longer on show, unless something still reads it. */
export function spareMemoryOf(network: Network | undefined): ArrayBuffer | undefined {
  return network && !readers.get(network) ? (network.values.buffer as ArrayBuffer) : undefined;
}
