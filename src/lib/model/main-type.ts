import type { Project } from './project';
import { inNumberOrder, variablesOf } from './queries';
import type { Id, StatementType } from './records';

/** So that a trial of another type in a young project does not change what Enter codes. */
const CLEAR_LEAD = 10;

/**
 * The type that a project is about: its first, unless another has clearly more statements. A type
 * with fewer than two short texts, such as Annotation, makes no network and comes last.
 */
export function mainTypeOf(
  project: Pick<Project, 'statementTypes' | 'variables' | 'statements'>,
): StatementType | undefined {
  const types = inNumberOrder(project.statementTypes.values());
  const candidates = types.filter(
    ({ id }) =>
      variablesOf(project, id).filter(({ dataType }) => dataType === 'short text').length >= 2,
  );
  if (candidates.length === 0) return types[0];
  const counts = new Map<Id, number>([[candidates[0].id, CLEAR_LEAD]]);
  for (const statements of project.statements.values())
    for (const { statementType } of statements)
      counts.set(statementType, (counts.get(statementType) ?? 0) + 1);
  return candidates.sort((a, b) => (counts.get(b.id) ?? 0) - (counts.get(a.id) ?? 0))[0];
}
