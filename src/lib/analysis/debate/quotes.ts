import { groupBy } from '$lib/model/collections';
import type { StatementGroup } from '$lib/network/results';
import type { Debate, Side } from './claims';
import type { Stretch } from './periods';

/** The statements behind a part of a figure or table. Whatever is left out does not narrow them. */
export interface QuoteQuery {
  readonly title: string;
  readonly actors?: readonly string[];
  readonly concept?: string;
  readonly side?: Side;
  readonly during?: Stretch;
}

/** Grouped by actor where the concept is given, otherwise by concept. The largest group first. */
export function statementsFor(debate: Debate, query: QuoteQuery): StatementGroup[] {
  const { concept, side, during } = query;
  const actors = query.actors && new Set(query.actors);
  const claims = debate.claims.filter(
    (claim) =>
      (!actors || actors.has(debate.actors[claim.actor])) &&
      (concept === undefined || debate.concepts[claim.concept] === concept) &&
      (side === undefined || claim.side === side) &&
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
