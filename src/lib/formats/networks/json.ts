import { formatDateTime } from '$lib/model/time';
import type { Network } from '$lib/network/results';
import { rowOf } from './edges';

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
