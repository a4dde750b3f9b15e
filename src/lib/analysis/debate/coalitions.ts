import { groupsOf, type Membership } from '../clustering/membership';
import { sum } from '../matrix';
import { claimsBy, leanings, type Debate } from './claims';

/** Where a coalition's members stand on one concept, and where all other actors do. */
export interface ConceptBalance {
  readonly concept: string;
  /** Members who are mostly for it. In a debate without sides, those who mention it. */
  readonly supporters: number;
  readonly opponents: number;
  /** Supporters less opponents, as a share of the members. */
  readonly balance: number;
  readonly othersBalance: number;
}

export interface Coalition {
  /** The most active first. */
  readonly members: readonly string[];
  readonly statements: number;
  /** On every concept, in the debate's order. */
  readonly positions: readonly ConceptBalance[];
  /** Those that set it apart, the most telling first. */
  readonly distinctive: readonly ConceptBalance[];
}

const MOST_DISTINCTIVE = 5;
/** A smaller difference in balance sets nobody apart. */
const LEAST_CONTRAST = 0.1;

/** The groups of two or more, the largest first. An actor alone is no coalition. */
export function coalitionGroups(membership: Membership): number[][] {
  return groupsOf(membership)
    .filter((group) => group.length > 1)
    .sort((a, b) => b.length - a.length);
}

/** Each actor's place in `coalitionGroups`, or −1. */
export function coalitionOfEach(membership: Membership): number[] {
  const places = membership.map(() => -1);
  coalitionGroups(membership).forEach((group, place) =>
    group.forEach((actor) => (places[actor] = place)),
  );
  return places;
}

export function coalitionName(place: number): string {
  return place < 0 ? 'No coalition' : `Coalition ${place + 1}`;
}

export function describeCoalitions(debate: Debate, membership: Membership): Coalition[] {
  const leaning = leanings(debate);
  const activity = claimsBy(debate, 'actor').map((claims) => claims.length);
  const overall = debate.concepts.map((_, concept) => sum(leaning.map((row) => row[concept])));

  return coalitionGroups(membership).map((group) => {
    const others = debate.actors.length - group.length;
    const positions = debate.concepts.map((label, concept): ConceptBalance => {
      const supporters = group.filter((actor) => leaning[actor][concept] > 0).length;
      const opponents = group.filter((actor) => leaning[actor][concept] < 0).length;
      const net = supporters - opponents;
      return {
        concept: label,
        supporters,
        opponents,
        balance: net / group.length,
        othersBalance: others > 0 ? (overall[concept] - net) / others : 0,
      };
    });
    return {
      members: group.sort((a, b) => activity[b] - activity[a]).map((each) => debate.actors[each]),
      statements: sum(group.map((actor) => activity[actor])),
      positions,
      distinctive: positions
        .filter((position) => contrastOf(position) >= LEAST_CONTRAST)
        .sort((a, b) => contrastOf(b) - contrastOf(a))
        .slice(0, MOST_DISTINCTIVE),
    };
  });
}

/** How much further than the others a coalition leans its own way. Silence counts for nothing. */
function contrastOf({ balance, othersBalance }: ConceptBalance): number {
  return Math.sign(balance) * (balance - othersBalance);
}

/** Each member's coalition, by name. */
export function membershipOf(
  coalitions: readonly Pick<Coalition, 'members'>[],
): Map<string, number> {
  return new Map(coalitions.flatMap(({ members }, place) => members.map((name) => [name, place])));
}
