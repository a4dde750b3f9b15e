import { draftChange, type Edit } from './draft';
import { prepareChange } from './prepare';
import type { Project } from '../project';
import { adminOf } from '../queries';
import type { Id } from '../records';
import { Replica } from '../stamps/stamps';

/** Runs an edit through the write path on a project that is held in memory only. */
export function applyEdit(
  project: Project,
  edit: Edit,
  coder: Id = adminOf(project).id,
  replica: Replica = new Replica(),
): Project {
  const { change } = draftChange(project, coder, '', edit);
  return prepareChange(project, change, coder, replica.nextDot()).project;
}
