/*
 * How firmly actors belong together: draw documents with replacement (Efron 1979), find the
 * coalitions anew, and count how often each pair shares a group (Monti and others 2003).
 */
import { groupBy } from '$lib/model/collections';
import { pick, seededRandom } from '$lib/model/random';
import { counted } from '$lib/model/text/words';
import type { Duplicates } from '$lib/network/options/options';
import { periodNumber } from '$lib/network/time/calendar';
import { groupsOf, type Membership } from '../clustering/membership';
import type { Claim, Debate } from '../debate/claims';
import { sampleOf, type Sample } from '../debate/sample';
import type { Steps } from '../job';
import { sum, symmetricMatrix, type Square } from '../matrix';

export interface BootstrapPlan {
  /** The statements that pass the filters, duplicates included, by places in the debate's lists. */
  readonly claims: readonly Claim[];
  readonly duplicates: Duplicates;
  readonly search: (sample: Sample) => Membership;
  readonly resamples: number;
  readonly seed: number;
}

export interface Consensus {
  readonly documents: number;
  readonly resamples: number;
  /** Of the resamples that hold both actors, the share that groups them. NaN if none holds both. */
  readonly together: Square;
  /** By actor: the share of resamples that hold them. */
  readonly presence: readonly number[];
}

/** Rules of thumb for an actor's stability. */
export const FIRM_FROM = 0.8;
export const UNSURE_BELOW = 0.6;
const FEWEST_DOCUMENTS = 10;

export function fewDocumentsWarning(documents: number): string | undefined {
  if (documents >= FEWEST_DOCUMENTS) return undefined;
  return `The statements come from ${counted(documents, 'document')} only. With fewer than ${FEWEST_DOCUMENTS} documents the resamples differ too little, so do not rely on the stability.`;
}

export function* bootstrap(debate: Debate, plan: BootstrapPlan): Steps<Consensus> {
  const { resamples } = plan;
  const size = debate.actors.length;
  const documents = [...groupBy(plan.claims, ({ statement }) => statement.document).values()];
  const random = seededRandom(plan.seed);
  const [present, grouped] = [0, 1].map(() => new Int32Array(size * size));
  for (let resample = 1; resample <= resamples; resample++) {
    const drawn = documents.map(() => pick(documents, random));
    const sample = sampleOf(debate, withoutDuplicates(debate, drawn, plan.duplicates));
    const { actors } = sample;
    const membership = plan.search(sample);
    for (let i = 0; i < actors.length; i++) {
      for (let j = i; j < actors.length; j++) {
        present[actors[i] * size + actors[j]]++;
        if (membership[i] === membership[j]) grouped[actors[i] * size + actors[j]]++;
      }
    }
    yield resample / resamples;
  }
  const together = symmetricMatrix(size, (i, j) => grouped[i * size + j] / present[i * size + j]);
  for (let actor = 0; actor < size; actor++) together.values[actor * size + actor] = 1;
  const presence = debate.actors.map((_, actor) => present[actor * size + actor] / resamples);
  return { documents: documents.length, resamples, together, presence };
}

/** By actor: the mean of `together` with the other members of their group. Null for one alone. */
export function stabilityOf({ together }: Consensus, membership: Membership): (number | null)[] {
  const groups = groupsOf(membership);
  return membership.map((group, actor) => {
    const shares = groups[group]
      .filter((other) => other !== actor)
      .map((other) => together.values[actor * together.size + other])
      .filter((share) => !Number.isNaN(share));
    return shares.length > 0 ? sum(shares) / shares.length : null;
  });
}

/** Each drawn copy counts as a document of its own. */
function withoutDuplicates(
  { actors, concepts }: Debate,
  documents: readonly (readonly Claim[])[],
  within: Duplicates,
): Claim[] {
  if (within === 'include') return documents.flat();
  const copies = groupBy(documents.keys(), (copy) => {
    if (within === 'acrossrange') return 0;
    return within === 'document' ? copy : periodNumber(documents[copy][0].date, within);
  });
  const keyOf = ({ actor, concept, level }: Claim): number =>
    (level * concepts.length + concept) * actors.length + actor;
  return [...copies.values()].flatMap((group) => {
    const claims = group.flatMap((copy) => documents[copy]);
    return [...new Map(claims.map((claim) => [keyOf(claim), claim])).values()];
  });
}

export type Firmness = 'firm' | 'fairly firm' | 'unsure';

export function firmnessOf(stability: number): Firmness {
  return stability >= FIRM_FROM ? 'firm' : stability < UNSURE_BELOW ? 'unsure' : 'fairly firm';
}
