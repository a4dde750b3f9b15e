import { nodesOf } from '$lib/analysis/picture/nodes';
import { formatDateTime } from '$lib/model/time';
import { OPTION_NAMES, type NetworkOptions } from '$lib/network/options/options';
import type { Network } from '$lib/network/results';
import type { Cell } from '../tables/write-csv';
import { edgesOf, rowOf } from './edges';
import { nodeFieldsOf } from './node-fields';

export function* matrixRows(network: Network): Generator<Cell[]> {
  yield ['', ...network.columns.labels];
  for (const [row, label] of network.rows.labels.entries()) yield [label, ...rowOf(network, row)];
}

export function* nodeRows(network: Network): Generator<Cell[]> {
  const fields = nodeFieldsOf(network);
  yield fields.map(({ name }) => name);
  for (const node of nodesOf(network))
    yield fields.map(({ type, read }) => (type === 'int' ? Number : String)(read(node)));
}

export function* edgeRows(networks: Iterable<Network>, timed: boolean): Generator<Cell[]> {
  yield [...(timed ? ['time'] : []), 'source', 'target', 'weight'];
  for (const network of networks) {
    const time = timed ? [formatDateTime(network.time ?? 0).replace('T', ' ')] : [];
    for (const { row, column, weight } of edgesOf(network))
      yield [...time, network.rows.labels[row], network.columns.labels[column], weight];
  }
}

/** With the slice's time and the meaning of `combine`'s codes, where there are any. */
export function* optionRows(options: NetworkOptions, network?: Network): Generator<Cell[]> {
  yield ['option', 'value'];
  for (const name of OPTION_NAMES) {
    const value = options[name];
    yield [
      name,
      typeof value === 'string' || typeof value === 'number' ? value : JSON.stringify(value),
    ];
  }
  if (network?.time !== undefined) yield ['time of this slice', formatDateTime(network.time)];
  for (const { bit, label } of network?.legend ?? []) yield [`code for “${label}”`, bit];
}
