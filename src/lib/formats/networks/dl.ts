import { groupBy } from '$lib/model/collections';
import { counted } from '$lib/model/text/words';
import type { Network } from '$lib/network/results';
import { rowOf } from './edges';

/** UCINET's manual: longer labels are cut, and all are turned to upper case. */
const LABEL_LENGTH = 18;

type Axes = Pick<Network, 'rows' | 'columns'>;

/** UCINET's full matrix. DL has no escapes: quotes are doubled, and a line break becomes a space. */
export function* writeDl(network: Network, short?: ReadonlyMap<string, string>): Generator<string> {
  const { rows, columns } = network;
  const labelLine = (label: string): string =>
    `"${(short?.get(label) ?? label).replaceAll('"', '""').replace(/\p{Cc}+/gu, ' ')}"\n`;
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

/** A sentence on the labels that UCINET may no longer tell apart, if there are any. */
export function labelClashes({ rows, columns }: Axes): string | undefined {
  const asRead = (label: string): string => label.slice(0, LABEL_LENGTH).trimEnd().toUpperCase();
  const clashes = [rows, columns]
    .flatMap(({ labels }) => [...groupBy(labels, asRead).values()])
    .filter((group) => group.length > 1);
  if (clashes.length === 0) return undefined;
  const [[first, second]] = clashes;
  return (
    `UCINET may cut labels at ${LABEL_LENGTH} characters and ignore their case. ` +
    `${counted(new Set(clashes.flat()).size, 'label')} would then not be unique, such as “${first}” and “${second}”.`
  );
}

/** For each label, one that UCINET keeps as it is: its beginning in ASCII capitals, numbered if that is taken. */
export function shortLabels({ rows, columns }: Axes): Map<string, string> {
  const short = new Map<string, string>();
  const taken = new Set<string>();
  for (const label of new Set([...rows.labels, ...columns.labels])) {
    const letters = label.toUpperCase().normalize('NFKD').replace(/\p{M}/gu, '');
    const stem = letters.match(/[A-Z\d]+/g)?.join('_') ?? 'NODE';
    let candidate = stem.slice(0, LABEL_LENGTH);
    for (let count = 2; taken.has(candidate); count++)
      candidate = `${stem.slice(0, LABEL_LENGTH - `_${count}`.length)}_${count}`;
    taken.add(candidate);
    short.set(label, candidate);
  }
  return short;
}
