/** The null models of the permutation tests: debates like the observed one, but without camps. */
import { countBy, groupBy } from '$lib/model/collections';
import { shuffled, type Random } from '$lib/model/random';
import { commonest } from '../commonest';
import type { Coding, Debate } from '../debate/claims';
import type { Sample } from '../debate/sample';
import { sum } from '../matrix';

/** `qualifier` tests for opposed sides, and `actors` for separate topics. */
export type ShuffleKind = 'qualifier' | 'actors';

export interface NullModel {
  /** The share of statements that differ from their concept's commonest value. */
  readonly minority: number | null;
  readonly shuffle: ShuffleKind;
}

export type Shuffle = (random: Random) => readonly Coding[];

/** With less dissent, shuffling the qualifier changes next to nothing. */
const LEAST_MINORITY = 0.05;
const EXCHANGES_PER_STATEMENT = 20;

export function nullModelOf({ claims, qualifier }: Debate): NullModel {
  if (qualifier.dataType === null) return { minority: null, shuffle: 'actors' };
  const dissent = [...groupBy(claims, ({ concept }) => concept).values()].map(
    (own) => own.length - commonest(countBy(own, ({ level }) => level))[1],
  );
  const minority = sum(dissent) / (claims.length || 1);
  return { minority, shuffle: minority < LEAST_MINORITY ? 'actors' : 'qualifier' };
}

/** One statement for each actor and concept, with their commonest value: of equals the earliest. */
export function withoutRepetition(sample: Sample): Sample {
  const cells = groupBy(
    sample.codings,
    ({ actor, concept }) => actor * sample.conceptCount + concept,
  );
  const codings = [...cells.values()].map((own) => ({
    actor: own[0].actor,
    concept: own[0].concept,
    level: commonest(countBy(own, ({ level }) => level))[0],
  }));
  return { ...sample, codings };
}

/** Within each concept, so that who speaks of what, and each concept's support, stay. */
export function shuffleQualifiers({ codings }: Sample): Shuffle {
  const byConcept = [...groupBy(codings, ({ concept }) => concept).values()];
  return (random) => {
    const result: Coding[] = [];
    for (const own of byConcept) {
      shuffled(own, random).forEach(({ concept, level }, at) =>
        result.push({ actor: own[at].actor, concept, level }),
      );
    }
    return result;
  };
}

export function shuffleActors({ codings }: Sample): Shuffle {
  const actors = codings.map(({ actor }) => actor);
  return (random) => withActors(codings, shuffled(actors, random));
}

/** Shuffles actors without giving any of them a concept twice (Besag and Clifford 1989). */
export function exchangeActors({ actors: nodes, conceptCount, codings }: Sample): Shuffle {
  const concepts = codings.map(({ concept }) => concept);
  return (random) => {
    const actors = codings.map(({ actor }) => actor);
    const taken = new Uint8Array(nodes.length * conceptCount);
    actors.forEach((actor, at) => (taken[actor * conceptCount + concepts[at]] = 1));
    for (let tries = EXCHANGES_PER_STATEMENT * actors.length; tries > 0; tries--) {
      const i = Math.floor(random() * actors.length);
      const j = Math.floor(random() * actors.length);
      const [a, b] = [actors[i] * conceptCount, actors[j] * conceptCount];
      if (taken[a + concepts[j]] || taken[b + concepts[i]]) continue;
      taken[a + concepts[i]] = taken[b + concepts[j]] = 0;
      taken[a + concepts[j]] = taken[b + concepts[i]] = 1;
      [actors[i], actors[j]] = [actors[j], actors[i]];
    }
    return withActors(codings, actors);
  };
}

function withActors(codings: readonly Coding[], actors: readonly number[]): Coding[] {
  return codings.map(({ concept, level }, at) => ({ actor: actors[at], concept, level }));
}
