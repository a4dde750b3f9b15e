import {
  deleteStatementType,
  deleteVariable,
  renameStatementType,
  renameVariable,
} from '$lib/model/edits/types';
import { allStatements } from '$lib/model/project';
import type { Statement, StatementType, Variable } from '$lib/model/records';
import { counted } from '$lib/model/text/words';
import { questions } from '../../kit/questions.svelte';
import type { Session } from '../../session/session.svelte';
import { seesOnlyPart } from '../../statements/partial-view';

export async function askToRenameType(session: Session, type: StatementType): Promise<void> {
  const label = await askName('Rename statement type', type.label);
  if (!label) return;
  await session.edit(`Rename the statement type ${type.label}`, (draft) =>
    renameStatementType(draft, type.id, label),
  );
}

export async function askToRenameVariable(session: Session, variable: Variable): Promise<void> {
  const name = await askName('Rename variable', variable.name);
  if (!name) return;
  await session.edit(`Rename the variable ${variable.name}`, (draft) =>
    renameVariable(draft, variable.id, name),
  );
}

export async function askToDeleteType(
  session: Session,
  { id, label }: StatementType,
): Promise<void> {
  const used = affected(session, ({ statementType }) => statementType === id);
  const text = `Its variables and entities go with it, and so do ${used}. You can undo this.`;
  if (!(await confirmDeletion(label, text))) return;
  await session.edit(
    `Delete the statement type ${label}`,
    (draft) => deleteStatementType(draft, id),
    { announce: `Deleted the statement type “${label}”.` },
  );
}

export async function askToDeleteVariable(session: Session, variable: Variable): Promise<void> {
  const { id, name, dataType } = variable;
  const used = affected(session, ({ statementType }) => statementType === variable.statementType);
  const entities = dataType === 'short text' ? ', and its entities' : '';
  const text = `This deletes its values in ${used}${entities}. The statements stay. You can undo this.`;
  if (!(await confirmDeletion(name, text))) return;
  await session.edit(`Delete the variable ${name}`, (draft) => deleteVariable(draft, id), {
    announce: `Deleted the variable “${name}”.`,
  });
}

function askName(title: string, value: string): Promise<string | undefined> {
  return questions.askText({ title, label: 'Name', value, action: 'Rename' });
}

function confirmDeletion(name: string, text: string): Promise<boolean> {
  return questions.confirm({ title: `Delete “${name}”?`, text, action: 'Delete', danger: true });
}

function affected(session: Session, test: (statement: Statement) => boolean): string {
  const visible = counted(allStatements(session.project).filter(test).length, 'statement');
  return seesOnlyPart(session) ? `${visible} and any that are hidden or not in this copy` : visible;
}
