import type { Scope } from '$lib/analysis/debate/analysis';
import {
  coalitionName,
  type Coalition,
  type ConceptBalance,
} from '$lib/analysis/debate/coalitions';
import type { Coalitions, MethodResult } from '$lib/analysis/views/findings';
import { MOST_GROUPS } from '$lib/analysis/debate/settings';
import { counted, formatCount } from '$lib/model/text/words';
import { drawProfiles } from '../charts/profiles';
import { formatDecimal } from '../charts/wording';
import { someOf, type Exhibit } from './exhibit';
import { stabilityCells, STABILITY_COLUMNS, stabilityWarning } from './stability';
import { verdictSentence } from './verdicts';
import { heading, METHOD_NAMES } from './words';

/** `12, 7, 1 alone`. */
export function sizesInWords({ sizes, alone }: MethodResult): string {
  return [
    ...sizes.slice(0, MOST_GROUPS).map(formatCount),
    ...(sizes.length > MOST_GROUPS ? ['…'] : []),
    ...(alone > 0 ? [`${formatCount(alone)} alone`] : []),
  ].join(', ');
}

/** `7 of 9 for`. */
export function positionInWords(
  position: ConceptBalance,
  members: number,
  hasSides: boolean,
): string {
  const isFor = position.balance > 0;
  const count = `${formatCount(isFor ? position.supporters : position.opponents)} of ${formatCount(members)}`;
  return `${count} ${hasSides ? (isFor ? 'for' : 'against') : 'mention it'}`;
}

export function methodsExhibit({ methods }: Coalitions): Exhibit {
  return {
    id: 'methods',
    title: 'Methods compared',
    reading:
      'Modularity says how much more actors agree within their coalitions than their activity suggests. Chance alone can give a high value, so only the test tells; choose a method to test it.',
    table: {
      columns: [
        { label: 'Method' },
        { label: 'Coalitions', digits: 0 },
        { label: 'Members' },
        { label: 'Modularity', digits: 3 },
      ],
      rows: methods.map((each) => ({
        cells: [METHOD_NAMES[each.method], each.sizes.length, sizesInWords(each), each.modularity],
      })),
    },
  };
}

export function membersExhibit(found: Coalitions, scope: Scope): Exhibit {
  const { chosen, coalitions, alone, actors, test, shuffle, resampling } = found;
  const byName = new Map(actors.map((actor) => [actor.name, actor]));
  const ordered = [...coalitions.flatMap(({ members }) => members), ...alone].flatMap(
    (name) => byName.get(name) ?? [],
  );
  return {
    id: 'members',
    title: 'Coalitions',
    reading:
      'A coalition is a group of actors who agree with each other more than with the rest. Its most active members come first, each with how firmly they belong.',
    finding: `${METHOD_NAMES[chosen.method]} finds ${counted(coalitions.length, 'coalition')} with a modularity of ${formatDecimal(chosen.modularity, 3)}. ${verdictSentence(test, shuffle)}`,
    verdict: test?.verdict,
    warning: stabilityWarning(resampling),
    table: {
      columns: [
        { label: heading(scope.filters.variable1) },
        { label: 'Coalition' },
        ...STABILITY_COLUMNS,
      ],
      rows: ordered.map(({ name, coalition, stability }) => ({
        cells: [name, coalitionName(coalition), ...stabilityCells(stability)],
        quotes: { title: name, actors: [name] },
      })),
    },
  };
}

/** `noun` is what the groups are called. */
export function profilesExhibit(
  coalitions: readonly Coalition[],
  { hasSides, filters }: Scope,
  noun: 'coalition' | 'camp' = 'coalition',
): Exhibit {
  const nameOf = (place: number): string => `${heading(noun)} ${place + 1}`;
  const shown = coalitions.slice(0, MOST_GROUPS);
  const concepts = [
    ...new Set(shown.flatMap(({ distinctive }) => distinctive.map((each) => each.concept))),
  ];
  const words = {
    id: `${noun}-profiles`,
    title: `What sets the ${noun}s apart`,
    reading: `These are the concepts on which a ${noun} differs most from all other actors; each bar shows how large a share of its members takes that position.`,
  };
  if (concepts.length === 0)
    return {
      ...words,
      whyEmpty: `No concept sets a ${noun} apart. Try another number of ${noun}s.`,
    };
  const some = someOf(shown.length, coalitions.length, `${noun}s`);
  return {
    ...words,
    omission: some && `The largest ${some}.`,
    draw: (svg) => drawProfiles(svg, shown, concepts, hasSides, nameOf),
    table: {
      columns: [
        { label: heading(filters.variable2) },
        { label: heading(noun) },
        ...(hasSides ? ['Members for', 'Members against'] : ['Members']).map((label) => ({
          label,
          digits: 0,
        })),
        { label: 'Balance', digits: 2 },
        { label: 'Balance of others', digits: 2 },
      ],
      rows: coalitions.flatMap(({ members, positions }, place) =>
        positions
          .filter(({ supporters, opponents }) => supporters + opponents > 0)
          .map(({ concept, supporters, opponents, balance, othersBalance }) => ({
            cells: [
              concept,
              nameOf(place),
              supporters,
              ...(hasSides ? [opponents] : []),
              balance,
              othersBalance,
            ],
            quotes: { title: `${nameOf(place)}: ${concept}`, actors: members, concept },
          })),
      ),
    },
  };
}
