import { countBy } from '$lib/model/collections';
import { allStatements, type Project } from '$lib/model/project';
import type { Item, Value } from '$lib/model/records';
import { counted } from '$lib/model/text/words';

const uses = new WeakMap<Project['statements'], Map<Value, number>>();

/** What else is lost if a record is deleted, in a sentence. Empty if nothing is. */
export function consequenceOf(project: Project, { kind, record: { id } }: Item): string {
  if (kind === 'statements') return '';
  if (kind === 'variables' || kind === 'entities') {
    const emptied = useCounts(project).get(id) ?? 0;
    return emptied > 0 ? `It is then taken out of ${counted(emptied, 'statement')}.` : '';
  }
  const documents = [...project.documents.values()].filter(({ coder }) => coder === id);
  const owners = new Set([id, ...documents.map((each) => each.id)]);
  const lost = allStatements(project).filter((each) =>
    [each.document, each.coder, each.statementType].some((owner) => owners.has(owner)),
  ).length;
  const parts = [
    ...(documents.length > 0 ? [counted(documents.length, 'document')] : []),
    ...(lost > 0 ? [counted(lost, 'statement')] : []),
  ];
  return parts.length > 0 ? `That also deletes ${parts.join(' and ')}.` : '';
}

/** How many statements have each variable and each value. One merge may delete thousands of entities. */
function useCounts(project: Project): Map<Value, number> {
  const counts =
    uses.get(project.statements) ??
    countBy(
      allStatements(project).flatMap(({ values }) => Object.entries(values).flat()),
      (each) => each,
    );
  uses.set(project.statements, counts);
  return counts;
}
