import { claimsBy, type Debate } from '../debate/claims';
import { indices, SAME_VALUE } from '../matrix';

/** For, against, or missing. Without sides: mentioned or not. */
export type Response = 1 | 0 | null;

export interface ResponseRule {
  /** The share of an actor's statements on a concept that may be on the other side. */
  readonly threshold: number;
  /** What becomes of a cell that is silent or mixed. */
  readonly silence: 'missing' | 'zero';
}

/** What the item response model is fitted to. */
export interface Responses {
  readonly actors: readonly string[];
  readonly concepts: readonly string[];
  readonly droppedActors: readonly string[];
  readonly droppedConcepts: readonly string[];
  /** By actor, then concept. */
  readonly matrix: readonly (readonly Response[])[];
}

export function canBeScaled({ actors, concepts }: Responses): boolean {
  return actors.length >= 3 && concepts.length >= 2;
}

/** Drops concepts with fewer than two responses, and then actors with none. */
export function responsesOf(debate: Debate, { threshold, silence }: ResponseRule): Responses {
  const missing = silence === 'zero' ? 0 : null;
  const all = claimsBy(debate, 'actor').map((claims) => {
    const [support, total] = [0, 1].map(() => debate.concepts.map(() => 0));
    for (const { concept, side } of claims) {
      if (side > 0) support[concept]++;
      if (side !== 0 || !debate.hasSides) total[concept]++;
    }
    return total.map((count, concept): Response => {
      if (!debate.hasSides) return count > 0 ? 1 : 0;
      if (count === 0) return missing;
      const share = support[concept] / count;
      const isFor = share >= 1 - threshold - SAME_VALUE;
      const isAgainst = share <= threshold + SAME_VALUE;
      return isFor === isAgainst ? missing : isFor ? 1 : 0;
    });
  });
  const concepts = indices(debate.concepts.length).filter(
    (concept) => all.filter((row) => row[concept] !== null).length >= 2,
  );
  const actors = indices(all.length).filter((actor) =>
    concepts.some((concept) => all[actor][concept] !== null),
  );
  return {
    actors: actors.map((actor) => debate.actors[actor]),
    concepts: concepts.map((concept) => debate.concepts[concept]),
    droppedActors: debate.actors.filter((_, actor) => !actors.includes(actor)),
    droppedConcepts: debate.concepts.filter((_, concept) => !concepts.includes(concept)),
    matrix: actors.map((actor) => concepts.map((concept) => all[actor][concept])),
  };
}
