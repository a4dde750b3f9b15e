import { hierarchical } from '../clustering/hierarchical';
import { leafOrder } from '../clustering/tree';
import { sum, symmetricMatrix } from '../matrix';
import {
  busiestFirst,
  claimsBy,
  countSides,
  leanings,
  type Claim,
  type Debate,
  type SideCounts,
} from '../debate/claims';

export interface HeatMap {
  /** By coalition, and within it as in the dendrogram. */
  readonly actors: readonly { readonly name: string; readonly coalition: number }[];
  /** Concepts on which these actors lean alike lie together. */
  readonly concepts: readonly string[];
  /** By actor, then concept. */
  readonly cells: readonly (readonly SideCounts[])[];
}

/** Of the `most` actors and concepts with the most statements. */
export function heatMap(
  debate: Debate,
  actorOrder: readonly number[],
  coalitionOf: readonly number[],
  most: number,
): HeatMap {
  const byActor = claimsBy(debate, 'actor');
  const active = new Set(busiestFirst(byActor).slice(0, most));
  const rank = (actor: number): number =>
    coalitionOf[actor] < 0 ? coalitionOf.length : coalitionOf[actor];
  const actors = actorOrder.filter((actor) => active.has(actor)).sort((a, b) => rank(a) - rank(b));

  const theirs = { ...debate, claims: actors.flatMap((actor) => byActor[actor]) };
  const byConcept = claimsBy(theirs, 'concept');
  const common = busiestFirst(byConcept)
    .filter((concept) => byConcept[concept].length > 0)
    .slice(0, most);
  const leaning = leanings(debate);
  const distances = symmetricMatrix(common.length, (i, j) =>
    Math.sqrt(
      sum(actors.map((each) => (leaning[each][common[i]] - leaning[each][common[j]]) ** 2)),
    ),
  );
  const concepts = leafOrder(hierarchical(distances, 'ward'), distances).map((at) => common[at]);

  return {
    actors: actors.map((actor) => ({ name: debate.actors[actor], coalition: coalitionOf[actor] })),
    concepts: concepts.map((concept) => debate.concepts[concept]),
    cells: actors.map((actor) => {
      const lists = debate.concepts.map((): Claim[] => []);
      for (const claim of byActor[actor]) lists[claim.concept].push(claim);
      return concepts.map((concept) => countSides(lists[concept]));
    }),
  };
}
