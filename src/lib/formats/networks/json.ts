import { formatDateTime } from '$lib/model/time';
import type { NetworkResult } from '$lib/network/compute';
import type { LegendEntry, Network } from '$lib/network/results';
import { rowOf } from './edges';

/** A network or a series has `networks`; an event list has `statementIds`. */
export interface NetworkJson {
  readonly networks?: readonly {
    /** Only in a series. */
    readonly time?: string;
    readonly rows: readonly string[];
    readonly columns: readonly string[];
    readonly values: readonly (readonly number[])[];
    readonly directed?: true;
    /** Only with `combine`. */
    readonly legend?: readonly LegendEntry[];
  }[];
  readonly statementIds?: readonly number[];
}

/** The text of a `NetworkJson`. */
export function jsonOf(result: NetworkResult): Iterable<string> {
  if (result.options.networkType !== 'eventlist') return writeJson(result.networks());
  return [`${JSON.stringify({ statementIds: result.statements().map(({ number }) => number) })}\n`];
}

export function* writeJson(networks: Iterable<Network>): Generator<string> {
  yield '{"networks":[';
  let separator = '';
  for (const network of networks) {
    const { time, rows, columns, directed, legend } = network;
    const head = JSON.stringify({
      time: time === undefined ? undefined : formatDateTime(time),
      rows: rows.labels,
      columns: columns.labels,
      directed: directed || undefined,
      legend,
    });
    yield `${separator}${head.slice(0, -1)},"values":[`;
    for (const row of rows.labels.keys())
      yield `${row > 0 ? ',' : ''}[${rowOf(network, row).join(',')}]`;
    yield ']}';
    separator = ',';
  }
  yield ']}\n';
}
