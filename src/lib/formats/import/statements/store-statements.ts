import type { Draft } from '$lib/model/changes/draft';
import { addStatement, setAnswers } from '$lib/model/edits/statements';
import { statementsIn, type Project } from '$lib/model/project';
import type { Id, Statement } from '$lib/model/records';
import { answerOf } from '$lib/model/values';
import { groupBy } from '$lib/model/collections';
import { CodebookLookup } from '../tables/codebook-lookup';
import type { PlacedStatement } from './place-statements';

export interface SortedStatements {
  readonly added: readonly PlacedStatement[];
  /** Rows of the project's own export whose values were changed in a spreadsheet. */
  readonly recoded: readonly (PlacedStatement & { readonly existing: Statement })[];
  /** How many the project has already, just as they are. */
  readonly known: number;
}

/** Tells new statements from those that the project has, so that nothing comes in twice. */
export function sortStatements(
  project: Project,
  rows: readonly PlacedStatement[],
): SortedStatements {
  const codebook = new CodebookLookup(project);
  const taken = new Set<Statement>();
  const added: PlacedStatement[] = [];
  const recoded: SortedStatements['recoded'][number][] = [];
  for (const [target, own] of groupBy(rows, (row) => row.target)) {
    const byStart = groupBy(statementsIn(project, target), ({ start }) => start);
    for (const row of own) {
      const rivals = (byStart.get(row.span.start) ?? []).filter(
        (each) =>
          !taken.has(each) &&
          each.stop === row.span.stop &&
          each.statementType === codebook.type(row.statementType)?.id &&
          (row.coder === '' || each.coder === codebook.coder(row.coder)?.id),
      );
      const agrees = (statement: Statement): boolean =>
        row.answers.every(({ variable, value }) => {
          const known = codebook.variable(row.statementType, variable);
          return known && comparable(answerOf(project, statement, known)) === comparable(value);
        });
      const existing = rivals.find(({ number }) => number === row.number) ?? rivals.find(agrees);
      if (!existing) added.push(row);
      else if (taken.add(existing) && !agrees(existing)) recoded.push({ ...row, existing });
    }
  }
  return { added, recoded, known: rows.length - added.length - recoded.length };
}

/** A table does not keep line ends, or the spaces around a text. */
function comparable(value: unknown): string {
  return String(value).replace(/\r\n?/g, '\n').trim();
}

export function storeStatements(
  draft: Draft,
  codebook: CodebookLookup,
  { added, recoded }: SortedStatements,
  documentOf: (target: string) => Id,
): void {
  const answersOf = ({
    statementType,
    answers,
  }: PlacedStatement): Parameters<typeof setAnswers>[2] =>
    Object.fromEntries(
      answers.map(({ variable, dataType, value }) => [
        codebook.ensureVariable(draft, statementType, variable, dataType).id,
        value,
      ]),
    );
  for (const row of recoded) setAnswers(draft, row.existing, answersOf(row));
  for (const row of inWantedOrder(draft, 'statements', added)) {
    const statement = addStatement(draft, {
      ...row.span,
      document: documentOf(row.target),
      statementType: codebook.ensureType(draft, row.statementType).id,
      coder: row.coder === '' ? undefined : codebook.ensureCoder(draft, row.coder).id,
      answers: answersOf(row),
    });
    if ((row.number ?? 0) > statement.number)
      draft.put('statements', { ...statement, number: row.number ?? 0 });
  }
}

/** Researchers use row numbers as keys. Adding rows in this order keeps each number that is free. */
export function inWantedOrder<R extends { readonly number?: number }>(
  draft: Draft,
  kind: 'statements' | 'documents',
  rows: readonly R[],
): R[] {
  const next = draft.nextNumber(kind);
  const keyOf = ({ number = 0 }: R): number => (number >= next ? number : Number.MAX_SAFE_INTEGER);
  return [...rows].sort((a, b) => keyOf(a) - keyOf(b));
}
