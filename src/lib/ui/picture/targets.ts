import type { Drawing } from '$lib/figures/network/drawing';
import type { Target } from '$lib/network/results';
import type { Part } from './stage';

/** What the quotes are asked for. It goes by name, and so lasts from one slice to the next. */
export function targetOf({ nodes }: Drawing, part: Part): Target {
  return typeof part === 'number'
    ? { kind: 'node', axis: nodes[part].axis, label: nodes[part].name }
    : { kind: 'cell', row: nodes[part.source].name, column: nodes[part.target].name };
}

export function partOf({ nodes, ties, directed }: Drawing, wanted: Target): Part | undefined {
  const oneMode = nodes.every(({ axis }) => axis === 'rows');
  if (wanted.kind === 'node') {
    const node = nodes.findIndex(
      ({ name, axis }) => name === wanted.label && (oneMode || axis === wanted.axis),
    );
    return node < 0 ? undefined : node;
  }
  if (wanted.kind !== 'cell') return undefined;
  const joins = (row: number, column: number): boolean =>
    nodes[row].name === wanted.row && nodes[column].name === wanted.column;
  return ties.find(
    ({ source, target }) =>
      joins(source, target) || (oneMode && !directed && joins(target, source)),
  );
}
