/*
 * A decision says which codings of a passage enter the final coding. It is a record of its own:
 * the statements that it judges stay as they were made.
 */
import type { Draft } from '../changes/draft';
import { addStatement, type Answers } from '../edits/statements';
import { derivedId } from '../ids';
import type { Project } from '../project';
import type { Decision, Id, Span, Statement } from '../records';
import { authorOf } from '../stamps/stamps';
import { compareText } from '../text/words';
import { localWallTime } from '../time';

/** A version of the passage that none of the coders gave. */
export interface OwnVersion extends Span {
  readonly answers: Answers;
}

/** Takes the `accepted` among a passage's statements, and an own version if one is given. */
export function decide(
  draft: Draft,
  statements: readonly Statement[],
  accepted: readonly Statement[],
  own?: OwnVersion,
): void {
  const [{ document, statementType }] = statements;
  const taken = accepted.map(({ id }) => id);
  const writtenBefore = takeBack(draft, statements, taken);
  const judged = statements
    .filter(({ id }) => !writtenBefore.includes(id))
    .map((statement) => draft.get('statements', statement));
  const added = own ? [addStatement(draft, { document, statementType, ...own }).id] : [];
  draft.add('decisions', {
    document,
    coder: draft.coder,
    date: localWallTime(),
    accepted: [...taken, ...added],
    rejected: judged.map(({ id }) => id).filter((id) => !taken.includes(id)),
    written: [...writtenBefore.filter((id) => taken.includes(id)), ...added],
    basis: [...new Set(judged.flatMap(codersEdits))],
  });
}

/** Takes back the decisions on these statements, with the versions that were written for them. */
export function reopen(draft: Draft, statements: readonly Statement[]): void {
  takeBack(draft, statements, []);
}

/** The statements that were written in settling. They are no rater's work. */
export function writtenInSettling(project: Project): Set<Id> {
  return new Set([...project.decisions.values()].flatMap(({ written }) => written));
}

/**
 * Those of a document's decisions that hold. One lapses if a statement that it accepted is gone, if
 * a coder has changed a statement since, or if another copy decided the same passage differently.
 */
export function decisionsInForce(
  decisions: readonly Decision[],
  statements: readonly Statement[],
): Decision[] {
  if (decisions.length === 0) return [];
  const byId = new Map(statements.map((statement) => [statement.id, statement]));
  const current = decisions.filter(
    (decision) =>
      decision.accepted.every((id) => byId.has(id)) &&
      judgedBy(decision).every((id) => {
        const statement = decision.written.includes(id) ? undefined : byId.get(id);
        return !statement || codersEdits(statement).every((dot) => decision.basis.includes(dot));
      }),
  );
  const outcomes = new Map<Id, Set<string>>();
  for (const decision of current) {
    const outcome = [...decision.accepted].sort().join();
    for (const id of judgedBy(decision))
      outcomes.set(id, (outcomes.get(id) ?? new Set<string>()).add(outcome));
  }
  return current.filter((each) => judgedBy(each).every((id) => outcomes.get(id)?.size === 1));
}

export function judgedBy({ accepted, rejected }: Decision): Id[] {
  return [...accepted, ...rejected];
}

export const KEPT_PREFIX = 'agreement:kept:';

/** The setting by which format 1 marked statements that were all kept, with these values. */
export function keptKey(statements: readonly Statement[]): string {
  const codings = statements.map(({ id, values }) =>
    JSON.stringify([id, Object.entries(values).sort(([a], [b]) => compareText(a, b))]),
  );
  return KEPT_PREFIX + derivedId(...codings.sort());
}

/** Gives the statements that had been written for the decisions. Those not `spared` are deleted. */
function takeBack(draft: Draft, statements: readonly Statement[], spared: readonly Id[]): Id[] {
  const ids = new Set(statements.map(({ id }) => id));
  const earlier = draft.all('decisions').filter((each) => judgedBy(each).some((id) => ids.has(id)));
  for (const decision of earlier) draft.remove('decisions', decision);
  const key = keptKey(statements);
  draft.removeWhere('settings', ({ id }) => id === key);
  const written = earlier.flatMap((each) => each.written);
  for (const statement of draft.statementsIn(statements[0].document))
    if (written.includes(statement.id) && !spared.includes(statement.id))
      draft.remove('statements', statement);
  return written;
}

/** The changes in which a statement's own coder gave it values, after making it. */
function codersEdits({ stamp, coder }: Statement): string[] {
  const { fields = {}, versions = {} } = stamp ?? {};
  const paths = Object.keys({ ...fields, ...versions }).filter((path) =>
    path.startsWith('values.'),
  );
  return paths
    .flatMap((path) => versions[path]?.map(({ dot }) => dot) ?? fields[path])
    .filter((dot) => dot !== stamp?.made && authorOf(dot) === coder);
}
