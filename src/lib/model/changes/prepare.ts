import { subjectOf, type Change, type Write } from './change';
import { originalWrites } from '../double-coding/originals';
import { UserError } from '../errors';
import { checkPermissions } from '../access/permissions';
import { applyWrites, type Project } from '../project';
import type { Id } from '../records';
import { checkWrites } from './rules';
import { stampInSteps } from '../stamps/stamping';
import { finish, pauseAfter, type Steps } from '../steps';
import { signed, type Dot } from '../stamps/stamps';

export interface Prepared {
  /** The change with its stamps. */
  readonly change: Change;
  /** The project after it. */
  readonly project: Project;
}

/** The pure half of the write path, shared by the app and the command line: check, stamp, apply. */
export function prepareChange(project: Project, change: Change, coderId: Id, dot: Dot): Prepared {
  return finish(prepareInSteps(project, change, coderId, dot));
}

export function* prepareInSteps(
  project: Project,
  change: Change,
  coderId: Id,
  dot: Dot,
): Steps<Prepared> {
  const coder = project.coders.get(coderId);
  if (!coder) throw new UserError('Choose who is coding first. Nothing was changed.');
  yield* pauseAfter(change.writes);
  checkPermissions(project, coder, change);
  const writes = change.verbatim
    ? change.writes
    : yield* stampInSteps(
        project,
        yield* withOriginals(project, change, coderId),
        signed(dot, coderId),
      );
  const next = applyWrites(project, writes);
  yield* pauseAfter(change.writes);
  checkWrites(next, writes);
  yield* pauseAfter(change.writes);
  return { change: { ...change, writes }, project: next };
}

/** Correcting another coder's statement keeps their version, in the same undo step. */
function* withOriginals(
  project: Project,
  { writes, replaying }: Change,
  editor: Id,
): Steps<readonly Write[]> {
  const originals = replaying ? [] : yield* originalWrites(project, writes, editor);
  if (originals.length === 0) return writes;
  // A change that is fitted to another tab's work has its originals already.
  const ids = new Set(originals.map((write) => subjectOf(write).id));
  return [...writes.filter((write) => !ids.has(subjectOf(write).id)), ...originals];
}
