/** What speaks for yes or for no, once the actor and the concept are known. */
import type { Id, Statement } from '$lib/model/records';
import type { Prior } from '../learning/choice';
import type { Precedents, Resemblance } from '../precedents';

export const STANCE_PRIOR = {
  yes: [0.3, 0.5],
  ofConcept: [0.9, 0.3],
  ofActorOnConcept: [2, 0.7],
  ofLikeMinded: [2, 1],
  ofActor: [0.5, 0.7],
  votes: [2, 1.5],
  votesOnConcept: [2, 1.5],
} as const satisfies Prior<string>;

/** The newest are enough, and minds change. */
const MOST_EXAMPLES = 2500;

export interface StanceQuestion {
  readonly variable: Id;
  readonly conceptVariable?: Id;
  readonly concept?: Id;
  readonly actorVariable?: Id;
  /** How sure we are of each actor. */
  readonly actors: ReadonlyMap<Id, number>;
}

/** The signals for yes, in the order of `STANCE_PRIOR`. Those for no are all zero. */
export function stanceSignals(
  question: StanceQuestion,
  { examples }: Precedents,
  { votes, cosines, without }: Resemblance,
): Float64Array {
  const { variable, conceptVariable = '', concept, actorVariable = '', actors } = question;
  const aside = new Set(without);
  const known = examples
    .slice(0, MOST_EXAMPLES)
    .flatMap(({ statements }, row) =>
      aside.has(row) ? [] : statements.map((statement) => ({ statement, row })),
    );
  const says = ({ values }: Statement): number => Number(values[variable] !== false);

  const all = new Mean();
  const byConcept = new Means();
  for (const { statement } of known) {
    all.add(says(statement));
    byConcept.of(statement.values[conceptVariable]).add(says(statement));
  }
  const overall = all.towards(0.6, 2);
  const shareOfYes = (key: unknown): number => byConcept.of(key).towards(overall, 2);

  // From here on, an answer counts by how far it departs from what is usual for its concept.
  const byActor = new Map<unknown, Means>();
  const [ofActor, onConcept] = [new Mean(), new Mean()];
  let vote = 0;
  for (const { statement, row } of known) {
    const [actor, about] = [statement.values[actorVariable], statement.values[conceptVariable]];
    const departure = says(statement) - shareOfYes(about);
    vote += (votes[row] * departure) / examples[row].statements.length;
    if (about === concept) onConcept.add(departure, cosines[row] ** 2);
    if (actor === undefined) continue;
    if (!byActor.has(actor)) byActor.set(actor, new Means());
    byActor.get(actor)?.of(about).add(departure);
    ofActor.add(departure, actors.get(actor as Id) ?? 0);
  }

  const profile = new Map<unknown, number>();
  for (const [actor, chance] of actors)
    for (const [about, mean] of byActor.get(actor) ?? [])
      profile.set(about, (profile.get(about) ?? 0) + chance * mean.towards(0, 0.5));
  const likeMinded = new Mean();
  for (const stances of byActor.values()) {
    const stance = stances.get(concept);
    if (!stance) continue;
    let accord = 0;
    for (const [about, mean] of stances)
      if (about !== concept) accord += (profile.get(about) ?? 0) * mean.towards(0, 0.5);
    likeMinded.add(Math.sign(accord) * stance.towards(0, 0.5), Math.abs(accord));
  }
  const share = shareOfYes(concept);
  return Float64Array.of(
    1,
    Math.log(share / (1 - share)),
    profile.get(concept) ?? 0,
    likeMinded.towards(0, 0.3),
    ofActor.towards(0, 3),
    vote,
    onConcept.towards(0, 0.05),
  );
}

class Mean {
  private sum = 0;
  private weight = 0;

  add(value: number, weight = 1): void {
    this.sum += value * weight;
    this.weight += weight;
  }

  /** The mean, with `prior` counted as one more value of the given weight. */
  towards(prior: number, weight: number): number {
    return (this.sum + prior * weight) / (this.weight + weight);
  }
}

class Means extends Map<unknown, Mean> {
  of(key: unknown): Mean {
    let mean = this.get(key);
    if (!mean) this.set(key, (mean = new Mean()));
    return mean;
  }
}
