import { applyEdit } from '../../src/lib/model/changes/apply-edit';
import { addCoder } from '../../src/lib/model/edits/coders';
import { addDocument } from '../../src/lib/model/edits/documents';
import { addStatement } from '../../src/lib/model/edits/statements';
import { newProject } from '../../src/lib/model/new-project';
import { allStatements, type Project } from '../../src/lib/model/project';
import { inNumberOrder } from '../../src/lib/model/queries';

export const variableNamed = (project: Project, name: string) =>
  inNumberOrder(project.variables.values()).find((each) => each.name === name)!;
export const coderNamed = (project: Project, name: string) =>
  [...project.coders.values()].find((each) => each.name === name)!;
export const entityNamed = (project: Project, value: string) =>
  [...project.entities.values()].find((each) => each.value === value)!;
export const documentNumbered = (project: Project, number: number) =>
  [...project.documents.values()].find((each) => each.number === number)!;
export const statementNumbered = (project: Project, number: number) =>
  allStatements(project).find((each) => each.number === number)!;

/** Answers by variable id, from answers by variable name. */
export const answersFor = (project: Project, byName: Record<string, string | number | boolean>) =>
  Object.fromEntries(
    Object.entries(byName).map(([name, answer]) => [variableNamed(project, name).id, answer]),
  );

/** Invented. Admin, Coder A and Coder B; one document; statement 1 by Coder A and 2 by Coder B. */
export function smallProject() {
  const empty = newProject('Small');
  return applyEdit(empty, (draft) => {
    const text = 'The Farmers back the dam. The Anglers reject the dam.';
    const { id } = addDocument(draft, { title: 'Dam debate', date: 1_600_000_000, text });
    const common = { document: id, statementType: variableNamed(empty, 'concept').statementType };
    addStatement(draft, {
      ...common,
      start: 0,
      stop: 25,
      coder: addCoder(draft, 'Coder A').id,
      answers: answersFor(empty, { organization: 'Farmers', concept: 'Build the dam' }),
    });
    addStatement(draft, {
      ...common,
      start: 26,
      stop: 53,
      coder: addCoder(draft, 'Coder B').id,
      answers: answersFor(empty, {
        organization: 'Anglers',
        concept: 'Build the dam',
        agreement: false,
      }),
    });
  });
}
