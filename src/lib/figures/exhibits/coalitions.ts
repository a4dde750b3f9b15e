import type { Scope } from '$lib/analysis/debate/analysis';
import { coalitionName, type ConceptBalance } from '$lib/analysis/debate/coalitions';
import type { Coalitions, MethodResult } from '$lib/analysis/debate/findings';
import { MOST_GROUPS } from '$lib/analysis/debate/settings';
import { counted, formatCount } from '$lib/model/text/words';
import { drawProfiles } from '../charts/profiles';
import { formatDecimal } from '../charts/wording';
import { someOf, type Exhibit } from './exhibit';
import { heading, METHOD_NAMES } from './words';

/** A common rule of thumb for a division worth interpreting. */
const CLEAR_MODULARITY = 0.3;
const WEAK_MODULARITY = 0.1;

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
      'Modularity says how much more actors agree within their coalitions than chance would have it: 0 is no division, and 0.3 or more is commonly read as a clear one.',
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

export function membersExhibit({ chosen, coalitions, alone }: Coalitions, scope: Scope): Exhibit {
  const { method, modularity } = chosen;
  const verdict =
    modularity >= CLEAR_MODULARITY
      ? 'a clear division'
      : modularity >= WEAK_MODULARITY
        ? 'a weak division'
        : 'hardly a division at all, so do not read much into it';
  const groups = [...coalitions.map(({ members }) => members), alone];
  return {
    id: 'members',
    title: 'Coalitions',
    reading:
      'A coalition is a group of actors who agree with each other more than with the rest; its most active members come first.',
    finding: `${METHOD_NAMES[method]} finds ${counted(coalitions.length, 'coalition')} with a modularity of ${formatDecimal(modularity, 3)}: ${verdict}.`,
    table: {
      columns: [{ label: heading(scope.filters.variable1) }, { label: 'Coalition' }],
      rows: groups.flatMap((members, place) =>
        members.map((name) => ({
          cells: [name, coalitionName(members === alone ? -1 : place)],
          quotes: { title: name, actors: [name] },
        })),
      ),
    },
  };
}

export function profilesExhibit({ coalitions }: Coalitions, { hasSides, filters }: Scope): Exhibit {
  const shown = coalitions.slice(0, MOST_GROUPS);
  const concepts = [
    ...new Set(shown.flatMap(({ hallmarks }) => hallmarks.map((each) => each.concept))),
  ];
  const words = {
    id: 'profiles',
    title: 'What sets the coalitions apart',
    reading:
      'These are the concepts on which a coalition differs most from all other actors; each bar shows how large a share of its members takes that position.',
  };
  if (concepts.length === 0)
    return {
      ...words,
      lack: 'No concept sets a coalition apart. Try another method or number of coalitions.',
    };
  const some = someOf(shown.length, coalitions.length, 'coalitions');
  return {
    ...words,
    omission: some && `The largest ${some}.`,
    draw: (sheet) => drawProfiles(sheet, shown, concepts, hasSides),
    table: {
      columns: [
        { label: heading(filters.variable2) },
        { label: 'Coalition' },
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
              coalitionName(place),
              supporters,
              ...(hasSides ? [opponents] : []),
              balance,
              othersBalance,
            ],
            quotes: { title: `${coalitionName(place)}: ${concept}`, actors: members, concept },
          })),
      ),
    },
  };
}
