import { required } from '$lib/model/errors';
import type { Project } from '$lib/model/project';
import { quoteOf } from '$lib/model/queries';
import type { Statement, Variable } from '$lib/model/records';
import { variablesAmong } from '$lib/model/statement-table/columns';
import { formatDateTime } from '$lib/model/time';
import { answerOf } from '$lib/model/values';
import type { Cell } from './write-csv';

const DOCUMENT_FIELDS = ['title', 'author', 'source', 'section', 'type'] as const;

/** The desktop's event list, header first. Variables of one name share a column. */
export function* statementRows(
  project: Project,
  statements: readonly Statement[],
  variables: readonly Variable[] = variablesAmong(project, statements),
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

/** The event list with each statement's type and its coder's name, for a table of mixed statements. */
export function namedStatementRows(project: Project, statements: readonly Statement[]): Cell[][] {
  const [header, ...rows] = statementRows(project, statements);
  return [
    [...header, 'statement_type', 'coder_name'],
    ...statements.map(({ statementType, coder }, index) => [
      ...rows[index],
      project.statementTypes.get(statementType)?.label ?? '',
      project.coders.get(coder)?.name ?? '',
    ]),
  ];
}
