import { groupBy } from '$lib/model/collections';
import { decisionsInForce } from '$lib/model/double-coding/decisions';
import { codedPassages } from '$lib/model/double-coding/final-coding';
import { RATERS_SETTING, ratersOf } from '$lib/model/double-coding/raters';
import { newId } from '$lib/model/ids';
import { statementsIn, type Project } from '$lib/model/project';
import { adminOf, inNumberOrder } from '$lib/model/queries';
import type { Decision, Id, Setting } from '$lib/model/records';

/**
 * Decisions that settle the same passages in a copy without stamps, deleted statements or
 * assignments, from which the original works out part of that. `idOf` gives the copy's ids.
 */
export function publishedDecisions(project: Project, idOf: (original: Id) => Id): Decision[] {
  const published = (
    each: Pick<Decision, 'document' | 'accepted' | 'rejected' | 'written'>,
  ): Decision => ({
    id: newId(),
    document: idOf(each.document),
    coder: idOf(adminOf(project).id),
    date: 0,
    accepted: each.accepted.map(idOf),
    rejected: each.rejected.map(idOf),
    written: each.written.map(idOf),
    basis: [],
  });
  const made = [...groupBy(project.decisions.values(), ({ document }) => document)]
    .filter(([document]) => project.documents.has(document))
    .flatMap(([document, all]) => {
      const inForce = decisionsInForce(all, statementsIn(project, document));
      // One that has lapsed still tells which statements no rater wrote. Accepting a statement
      // that does not exist keeps it out of force.
      return all.map((each) =>
        inForce.includes(each) ? each : { ...each, accepted: [...each.accepted, newId()] },
      );
    });
  const implied = [...project.statementTypes.keys()]
    .flatMap((type) => codedPassages(project, type))
    .filter(({ status, decision }) => status === 'settled' && !decision)
    .map(({ document, codings }) => {
      const accepted = codings.flat().map(({ id }) => id);
      return { document, accepted, rejected: [], written: [] };
    });
  return [...made, ...implied].map(published);
}

export function publishedRaters(project: Project, idOf: (original: Id) => Id): Setting[] {
  const { ids, because } = ratersOf(project);
  return because === 'everyone' ? [] : [{ id: RATERS_SETTING, value: ids.map(idOf).join() }];
}

/** By document number: which statements count as one, in a form that can be compared. */
export function doubleCodingOf(project: Project): Map<number, string> {
  const passages = inNumberOrder(project.statementTypes.values())
    .flatMap(({ id }) => codedPassages(project, id))
    .filter(({ codings }) => codings.flat().length > 1);
  const byDocument = groupBy(
    passages,
    ({ document }) => project.documents.get(document)?.number ?? 0,
  );
  return new Map(
    [...byDocument].map(([number, each]) => [
      number,
      JSON.stringify(
        each.map(({ codings }) => codings.map((equal) => equal.map((one) => one.number))),
      ),
    ]),
  );
}
