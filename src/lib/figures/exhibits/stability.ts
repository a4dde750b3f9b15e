import type { Scope } from '$lib/analysis/debate/analysis';
import { RESAMPLES, type Settings } from '$lib/analysis/debate/settings';
import {
  fewDocumentsWarning,
  firmnessOf,
  FIRM_FROM,
  UNSURE_BELOW,
} from '$lib/analysis/uncertainty/bootstrap';
import type { Actor, Coalitions, Findings } from '$lib/analysis/views/findings';
import { countBy } from '$lib/model/collections';
import { counted, formatCount } from '$lib/model/text/words';
import { drawConsensus } from '../charts/consensus';
import { drawIntervals } from '../charts/intervals';
import { bandColour, coalitionKeys, coalitionSymbol } from '../charts/symbols';
import { formatShare } from '../charts/wording';
import { actorTable, mostActive, mostActiveNote } from './actors';
import { NOT_COMPUTED, type Cell, type Exhibit, type TableColumn } from './exhibit';
import { heading } from './words';

export const STABILITY_COLUMNS: readonly TableColumn[] = [
  { label: 'Stability', digits: 2 },
  { label: 'Belongs' },
];

export function stabilityCells(stability: number | undefined): Cell[] {
  return stability === undefined ? [null, null] : [stability, heading(firmnessOf(stability))];
}

/** `firm, 93%`. It rounds down, so that the number never reaches a limit that the word does not. */
export function stabilityInWords(stability: number): string {
  return `${firmnessOf(stability)}, ${formatShare(Math.floor(stability * 100) / 100)}`;
}

export function stabilityWarning(resampling: Coalitions['resampling']): string | undefined {
  if (!resampling) return undefined;
  const { documents, resamples } = resampling;
  const early =
    resamples < RESAMPLES &&
    `The stability is a first result, from ${resamples} of ${RESAMPLES} resamples.`;
  return [fewDocumentsWarning(documents), early].filter(Boolean).join(' ') || undefined;
}

export function stabilityExhibit(
  { actors, consensus }: Findings['stability'],
  scope: Scope,
  { shown }: Settings,
): Exhibit {
  const words = {
    id: 'stability',
    title: 'Stability of each actor',
    reading: `The documents are drawn anew many times. Stability is how often an actor then lands with the other members of their coalition: from ${FIRM_FROM} firm, under ${UNSURE_BELOW} unsure. Stable does not mean more than chance; the Coalitions view tests that.`,
  };
  if (!consensus) return { ...words, whyEmpty: NOT_COMPUTED };
  const members = actors.flatMap(({ stability, ...actor }) =>
    stability === undefined ? [] : { ...actor, stability },
  );
  if (members.length === 0)
    return {
      ...words,
      whyEmpty: 'No actor is in a coalition. Try another method or number of coalitions.',
    };
  const drawn = inCoalitionOrder(members, shown).map((place) => members[place]);
  const counts = countBy(members, ({ stability }) => firmnessOf(stability));
  const [firm, fair, unsure] = (['firm', 'fairly firm', 'unsure'] as const).map((firmness) =>
    formatCount(counts.get(firmness) ?? 0),
  );
  return {
    ...words,
    finding: `Of ${counted(members.length, 'member')} of a coalition: ${firm} firm, ${fair} fairly firm, ${unsure} unsure.`,
    warning: stabilityWarning(consensus),
    omission: mostActiveNote(drawn.length, members.length),
    draw: (svg) =>
      drawIntervals(svg, {
        axis: `Stability in ${consensus.resamples} resamples (lines at ${UNSURE_BELOW} and ${FIRM_FROM})`,
        thickness: 3,
        guides: [UNSURE_BELOW, FIRM_FROM],
        keys: coalitionKeys(
          svg,
          drawn.map(({ coalition }) => coalition),
        ),
        rows: drawn.map(({ name, coalition, stability }) => ({
          label: name,
          value: stability,
          low: 0,
          high: stability,
          colour: bandColour(svg.theme),
          mark: (x, y) => coalitionSymbol(svg, coalition, x, y),
          tip: `${name}: ${stabilityInWords(stability)}`,
          quotes: { title: name, actors: [name] },
        })),
      }),
    table: actorTable(
      actors,
      scope,
      [...STABILITY_COLUMNS, { label: 'Presence', digits: 2 }],
      (actor) => [...stabilityCells(actors[actor].stability), consensus.presence[actor]],
    ),
  };
}

export function consensusExhibit(
  { actors, consensus }: Findings['stability'],
  scope: Scope,
  { shown }: Settings,
): Exhibit {
  const words = {
    id: 'consensus',
    title: 'Who goes together',
    reading:
      'Each cell is how often two actors land in one coalition, of the resamples that hold both. Firm coalitions show as solid blocks.',
  };
  if (!consensus) return { ...words, whyEmpty: NOT_COMPUTED };
  const { size, values } = consensus.together;
  const places = inCoalitionOrder(actors, shown);
  const drawn = places.map((place) => actors[place]);
  const together = places.map((row) => places.map((column) => values[row * size + column]));
  return {
    ...words,
    omission: mostActiveNote(drawn.length, actors.length),
    draw: (svg) => drawConsensus(svg, drawn, together),
    table: {
      columns: [
        { label: heading(scope.filters.variable1) },
        { label: 'With' },
        { label: 'Together', digits: 2 },
      ],
      rows: drawn.flatMap(({ name }, row) =>
        drawn.slice(row + 1).map((other, at) => {
          const share = together[row][row + 1 + at];
          return {
            cells: [name, other.name, Number.isNaN(share) ? null : share],
            quotes: { title: `${name} and ${other.name}`, actors: [name, other.name] },
          };
        }),
      ),
    },
  };
}

/** The places of the most active actors, by coalition and then from firm to unsure. */
function inCoalitionOrder(actors: readonly Actor[], most: number): number[] {
  const rank = ({ coalition, stability = 0 }: Actor): number =>
    2 * (coalition < 0 ? actors.length : coalition) - stability;
  return mostActive(actors, most).sort((a, b) => rank(actors[a]) - rank(actors[b]));
}
