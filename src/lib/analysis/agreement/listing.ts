import { countBy } from '$lib/model/collections';
import type { Project } from '$lib/model/project';
import type { Id } from '$lib/model/records';
import { findDisagreements, type AgreementOptions, type Disagreement } from './agreement';

/** Open disagreements are about values or about passages. */
export type DisagreementKind = 'values' | 'passages' | 'settled';

export interface Wanted {
  readonly pair: readonly Id[];
  /** Without one, the first kind that has any. */
  readonly kind?: DisagreementKind;
  readonly limit: number;
}

/** The beginning of a list that may run to tens of thousands. */
export interface Listing {
  readonly pair: readonly Id[];
  readonly kind: DisagreementKind;
  readonly counts: ReadonlyMap<DisagreementKind, number>;
  readonly first: readonly Disagreement[];
}

function kindOf({ settled, statements }: Disagreement): DisagreementKind {
  return settled ? 'settled' : statements.length > 1 ? 'values' : 'passages';
}

export function listDisagreements(
  project: Project,
  options: AgreementOptions,
  wanted: Wanted,
): Listing {
  const all = findDisagreements(project, options, wanted.pair);
  const counts = countBy(all, kindOf);
  const kind =
    wanted.kind ?? (counts.has('passages') && !counts.has('values') ? 'passages' : 'values');
  const first = all.filter((each) => kindOf(each) === kind).slice(0, wanted.limit);
  return { pair: wanted.pair, kind, counts, first };
}
