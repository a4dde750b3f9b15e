import { required } from '$lib/model/errors';
import type { Project } from '$lib/model/project';
import { inNumberOrder, quoteOf } from '$lib/model/queries';
import type { Statement, Variable } from '$lib/model/records';
import { formatDateTime } from '$lib/model/time';
import { answerOf } from '$lib/model/values';
import type { Cell } from './write-csv';

const DOCUMENT_FIELDS = ['title', 'author', 'source', 'section', 'type'] as const;

/** The desktop's event list, header first. Variables of one name share a column. */
export function* statementRows(
  project: Project,
  statements: readonly Statement[],
  variables: readonly Variable[] = variablesIn(project, statements),
): Generator<Cell[]> {
  const names = [...new Set(variables.map(({ name }) => name))];
  yield [
    ...['statement_id', 'time', ...names, 'start_position', 'stop_position', 'text', 'coder'],
    ...['id', ...DOCUMENT_FIELDS].map((field) => `document_${field}`),
  ];
  for (const statement of statements) {
    const source = required(project.documents.get(statement.document), 'document');
    const answers: Cell[] = names.map(() => null);
    for (const variable of variables) {
      if (variable.statementType !== statement.statementType) continue;
      const answer = answerOf(project, statement, variable);
      answers[names.indexOf(variable.name)] = typeof answer === 'boolean' ? Number(answer) : answer;
    }
    yield [
      statement.number,
      formatDateTime(source.date).replace('T', ' '),
      ...answers,
      statement.start,
      statement.stop,
      quoteOf(project, statement),
      project.coders.get(statement.coder)?.number ?? null,
      source.number,
      ...DOCUMENT_FIELDS.map((field) => source[field]),
    ];
  }
}

function variablesIn(project: Project, statements: readonly Statement[]): Variable[] {
  const types = new Set(statements.map(({ statementType }) => statementType));
  return inNumberOrder(project.variables.values()).filter((each) => types.has(each.statementType));
}
