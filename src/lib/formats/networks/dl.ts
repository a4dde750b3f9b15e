import type { Network } from '$lib/network/results';
import { rowOf } from './edges';

/** UCINET's full matrix. DL has no escapes: quotes are doubled, and a line break becomes a space. */
export function* writeDl(network: Network): Generator<string> {
  const { rows, columns } = network;
  if (network.mode === 'onemode') {
    yield `dl n = ${rows.labels.length}, format = fullmatrix\nlabels:\n`;
    yield* rows.labels.map(labelLine);
  } else {
    yield `dl nr = ${rows.labels.length}, nc = ${columns.labels.length}, format = fullmatrix\n`;
    yield 'row labels:\n';
    yield* rows.labels.map(labelLine);
    yield 'col labels:\n';
    yield* columns.labels.map(labelLine);
  }
  yield 'data:\n';
  for (const row of rows.labels.keys()) yield `${rowOf(network, row).join(' ')}\n`;
}

function labelLine(label: string): string {
  return `"${label.replaceAll('"', '""').replace(/\p{Cc}+/gu, ' ')}"\n`;
}
