import { groupBy } from '$lib/model/collections';
import type { DropReason, StatementGroup } from '$lib/network/results';
import type { Analysis } from './analysis';
import type { PeriodSpan } from './periods';

/** The statements behind a part of a figure or table. Whatever is left out does not narrow them. */
export interface QuoteQuery {
  readonly title: string;
  readonly actors?: readonly string[];
  readonly concept?: string;
  /** Any of these. */
  readonly concepts?: readonly string[];
  readonly during?: PeriodSpan;
  /** Asks instead for the statements that were left out for this reason. */
  readonly dropped?: DropReason;
}

/** Grouped by actor where the concept is given, otherwise by concept. The largest group first. */
export function statementsFor({ debate, result }: Analysis, query: QuoteQuery): StatementGroup[] {
  const { concept, concepts, during, dropped } = query;
  if (dropped) return result.statementsFor({ kind: 'dropped', reason: dropped });
  const actors = query.actors && new Set(query.actors);
  const claims = debate.claims.filter(
    (claim) =>
      (!actors || actors.has(debate.actors[claim.actor])) &&
      (concept === undefined || debate.concepts[claim.concept] === concept) &&
      (!concepts || concepts.includes(debate.concepts[claim.concept])) &&
      (!during || (claim.date >= during.start && claim.date <= during.stop)),
  );
  const groups = groupBy(claims, (claim) =>
    concept === undefined ? debate.concepts[claim.concept] : debate.actors[claim.actor],
  );
  return [...groups]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([label, own]) => ({
      label,
      statements: own.map(({ statement }) => ({ id: statement.id, document: statement.document })),
    }));
}
