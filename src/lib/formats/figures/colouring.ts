import { coalitionName } from '$lib/analysis/debate/coalitions';
import type { Coalitions } from '$lib/analysis/picture/measures';
import type { NetworkNode } from '$lib/analysis/picture/nodes';
import { PALETTE } from '$lib/model/colours';
import type { Colour } from '$lib/model/records';
import { compareText } from '$lib/model/words';
import { ATTRIBUTE_PREFIX, ownColour, type ColourBy } from './look';

export interface Category {
  readonly label: string;
  readonly colour: Colour | undefined;
}

export interface Colouring {
  readonly colours: readonly (Colour | undefined)[];
  /** Those that occur, for the legend. */
  readonly categories: readonly Category[];
}

/** The palette ends in a grey, which would pass for no colour. */
const COLOURS = PALETTE.slice(0, -1);

/** `everyone` has the nodes of all slices, so that a value keeps its colour through a series. */
export function colouringOf(
  nodes: readonly NetworkNode[],
  colourBy: ColourBy,
  everyone: readonly NetworkNode[],
  coalitions: Coalitions = new Map(),
): Colouring {
  if (colourBy === 'entity') return { colours: nodes.map(ownColour), categories: [] };
  if (colourBy === 'coalition') {
    const rankOf = ({ axis, name }: NetworkNode): number | undefined =>
      axis === 'rows' ? coalitions.get(name) : undefined;
    return byRank(nodes, rankOf, coalitionName, coalitionName(-1));
  }
  const attribute = colourBy.slice(ATTRIBUTE_PREFIX.length);
  const values = commonestFirst(everyone.map(({ attributes }) => attributes.get(attribute) ?? ''));
  const ranks = new Map(values.map((value, rank) => [value, rank]));
  const rankOf = ({ attributes }: NetworkNode): number | undefined =>
    ranks.get(attributes.get(attribute) ?? '');
  return byRank(nodes, rankOf, (rank) => values[rank], `No ${attribute}`);
}

/** Past the end of the palette, colours would repeat and mislead: the rest are grey. */
function byRank(
  nodes: readonly NetworkNode[],
  rankOf: (node: NetworkNode) => number | undefined,
  labelOf: (rank: number) => string,
  unranked: string,
): Colouring {
  const ranks = nodes.map(rankOf);
  const present = new Set(ranks);
  const categories: Category[] = COLOURS.flatMap((colour, rank) =>
    present.has(rank) ? [{ label: labelOf(rank), colour }] : [],
  );
  if (ranks.some((rank = 0) => rank >= COLOURS.length))
    categories.push({ label: 'Others', colour: undefined });
  else if (nodes.some(({ axis }, node) => axis === 'rows' && ranks[node] === undefined))
    categories.push({ label: unranked, colour: undefined });
  return {
    colours: ranks.map((rank) => (rank === undefined ? undefined : COLOURS[rank])),
    categories,
  };
}

function commonestFirst(values: readonly string[]): string[] {
  const counts = new Map<string, number>();
  for (const value of values) if (value !== '') counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts]
    .sort(([a, inA], [b, inB]) => inB - inA || compareText(a, b))
    .map(([value]) => value);
}
