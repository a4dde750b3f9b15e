import { TIE_KINDS, type TieKind } from '$lib/analysis/picture/ties';
import type { Colour } from '$lib/model/records';
import { formatDate } from '$lib/model/time';
import { counted, excerpt, formatCount, formatWeight } from '$lib/model/text/words';
import type { Network } from '$lib/network/results';
import { shapeOf, type Drawing, type Shape } from './drawing';
import type { Theme } from './theme';
import { ATTRIBUTE_PREFIX, isCentrality } from './look';
import { strokeFor, type Stroke } from './scene';

export type LegendSymbol =
  | { readonly type: 'node'; readonly shape: Shape; readonly colour: Colour | undefined }
  | { readonly type: 'tie'; readonly kind: TieKind };

export interface Legend {
  readonly entries: readonly { readonly label: string; readonly symbol: LegendSymbol }[];
  /** Sentences on size, width, and what is left out. */
  readonly notes: readonly string[];
}

export const TIE_NAMES: Readonly<Record<TieKind, string>> = {
  agreement: 'Agreement',
  conflict: 'Conflict',
  mixed: 'Mixed',
  plain: 'Tie',
};

export function sampleStroke(kind: TieKind, theme: Theme): Stroke {
  return strokeFor(kind, 0.75, 1, theme);
}

export function legendOf(drawing: Drawing): Legend {
  const { nodes, ties, categories } = drawing;
  const variables = new Map(nodes.map(({ shape, variable }) => [shape, variable]));
  const kinds = new Set(ties.map(({ kind }) => kind));
  const nodeEntry = (label: string, shape: Shape, colour?: Colour): Legend['entries'][number] => ({
    label,
    symbol: { type: 'node', shape, colour },
  });
  const coloured = categories.map(({ label, colour, axis }) =>
    nodeEntry(label, shapeOf(axis ?? 'rows'), colour),
  );
  // Where a shape is explained by its colours, a grey one for the variable would mislead.
  const explained = new Set(categories.map(({ axis }) => shapeOf(axis ?? 'rows')));
  const shapes = [...variables].filter(([shape]) => !explained.has(shape));
  return {
    entries: [
      ...coloured,
      ...shapes.map(([shape, variable]) => nodeEntry(variable, shape)),
      ...TIE_KINDS.filter((kind) => kinds.has(kind)).map((kind) => ({
        label: TIE_NAMES[kind],
        symbol: { type: 'tie', kind } as const,
      })),
    ],
    notes: notesOf(drawing),
  };
}

function notesOf({
  look,
  nodes,
  ties,
  totalTies,
  weakest,
  strongest,
  directed,
}: Drawing): string[] {
  const notes: string[] = [];
  if (look.colourBy === 'entity' && nodes.some(({ fill }) => fill))
    notes.push('Colour: as in the codebook.');
  if (look.colourBy.startsWith(ATTRIBUTE_PREFIX))
    notes.push(`Colour: ${excerpt(look.colourBy.slice(ATTRIBUTE_PREFIX.length), 60)}.`);
  if (nodes.some(({ firmness }) => firmness))
    notes.push('Fill: full for a firm member, pale for a fairly firm one, empty if unsure.');
  if (look.sizeBy === 'frequency') notes.push('Size: number of statements.');
  if (isCentrality(look.sizeBy)) notes.push(`Size: ${look.sizeBy} centrality.`);
  if (ties.length > 0 && strongest > weakest) {
    const [from, to] = [ties[ties.length - 1], ties[0]].map(({ strength }) =>
      formatWeight(strength),
    );
    notes.push(`Width: weight, ${from === to ? from : `${from} to ${to}`}.`);
  }
  if (directed) notes.push('Arrows point to the earlier speaker.');
  if (ties.length < totalTies)
    notes.push(`Shows ${formatCount(ties.length)} of ${counted(totalTies, 'tie')}.`);
  return notes;
}

/** Also the name of the figure's file. */
export function titleOf({ mode, rows, columns, time }: Network): string {
  const what = mode === 'onemode' ? rows.variable : `${rows.variable} by ${columns.variable}`;
  return `Network of ${what}${time === undefined ? '' : `, ${formatDate(time)}`}`;
}
