import { coalitionName } from '$lib/analysis/debate/coalitions';
import type { CoalitionByName } from '$lib/analysis/picture/measures';
import type { NetworkNode } from '$lib/analysis/picture/nodes';
import { countBy } from '$lib/model/collections';
import { PALETTE } from '$lib/model/colours';
import type { Colour } from '$lib/model/records';
import { compareText } from '$lib/model/text/words';
import { ATTRIBUTE_PREFIX, ownColour, type ColourBy } from './look';

export interface Category {
  readonly label: string;
  readonly colour: Colour | undefined;
  /** The mode whose shape stands for it in the legend: the rows, unless stated. */
  readonly axis?: NetworkNode['axis'];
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
  coalitions: CoalitionByName = new Map(),
): Colouring {
  if (colourBy === 'entity')
    return { colours: nodes.map(ownColour), categories: meaningOfColours(nodes) };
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

/** Codebooks are often coloured by an attribute, whose values then explain the colours. */
function meaningOfColours(nodes: readonly NetworkNode[]): Category[] {
  return (['rows', 'columns'] as const).flatMap((axis) => {
    const all = nodes.filter((node) => node.axis === axis);
    const coloured = all.filter(ownColour);
    for (const attribute of coloured[0]?.attributes.keys() ?? []) {
      // Black may stand for a value too, or for none.
      const categories =
        oneValuePerColour(all, attribute) ?? oneValuePerColour(coloured, attribute);
      if (categories) return categories.map((category) => ({ ...category, axis }));
    }
    return [];
  });
}

function oneValuePerColour(
  nodes: readonly NetworkNode[],
  attribute: string,
): Category[] | undefined {
  const valueOf = ({ attributes }: NetworkNode): string => attributes.get(attribute) ?? '';
  const values = new Map(nodes.map((node) => [ownColour(node), valueOf(node)]));
  const explains =
    values.size <= COLOURS.length &&
    new Set(values.values()).size === values.size &&
    nodes.every((node) => valueOf(node) !== '' && valueOf(node) === values.get(ownColour(node)));
  if (!explains) return undefined;
  return Array.from(values, ([colour, label]) => ({ label, colour })).sort((a, b) =>
    compareText(a.label, b.label),
  );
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
  const counts = countBy(values.filter(Boolean), (value) => value);
  return [...counts]
    .sort(([a, inA], [b, inB]) => inB - inA || compareText(a, b))
    .map(([value]) => value);
}
