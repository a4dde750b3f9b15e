import { allStatements, type Project } from '$lib/model/project';
import type { Item } from '$lib/model/records';
import { counted } from '$lib/model/text/words';

/** What else is lost if a record is deleted, in a sentence. Empty if nothing is. */
export function consequenceOf(project: Project, { kind, record: { id } }: Item): string {
  if (kind === 'statements') return '';
  const documents = [...project.documents.values()].filter(({ coder }) => coder === id);
  const owners = new Set([id, ...documents.map((each) => each.id)]);
  let [lost, emptied] = [0, 0];
  for (const each of allStatements(project)) {
    if ([each.document, each.coder, each.statementType].some((owner) => owners.has(owner))) lost++;
    else if (id in each.values || Object.values(each.values).includes(id)) emptied++;
  }
  if (emptied > 0) return `It is then taken out of ${counted(emptied, 'statement')}.`;
  const parts = [
    ...(documents.length > 0 ? [counted(documents.length, 'document')] : []),
    ...(lost > 0 ? [counted(lost, 'statement')] : []),
  ];
  return parts.length > 0 ? `That also deletes ${parts.join(' and ')}.` : '';
}
