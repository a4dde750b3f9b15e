import { withDescendants } from '../codebook/groups';
import { currentSubject } from '../memos';
import { groupBy } from '../collections';
import { compareLabels } from '../text/label-order';
import { plainPattern } from '../text/patterns';
import { allStatements, type Project } from '../project';
import { quoteOf } from '../queries';
import type { Id, Statement, Value, Variable } from '../records';
import {
  columnOf,
  memoTextOf,
  variablesAmong,
  type CellValue,
  type StatementColumn,
} from './columns';
import type { ColumnKey, Condition, StatementFilter, Test } from './filter';
import type { Steps } from '../steps';
import { parseDateTime, SECONDS_PER_DAY } from '../time';
import { valueOf } from '../values';

type StatementTest = (statement: Statement) => boolean;
type ValueTest = (value: CellValue) => boolean;

const STEP_SIZE = 2000;
/** A rank and an index below this share one double, which a typed array sorts with no callback. */
const INDEX_RANGE = 2 ** 24;

/** Empty values come last in both directions, and equal values stay in the order of their IDs. */
export function* sortStatements(
  project: Project,
  key: ColumnKey,
  descending: boolean,
): Steps<Statement[]> {
  yield;
  const all = allStatements(project);
  yield;
  const byNumber = yield* sortByRank(all, ({ number }) => number);
  const column = columnOf(project, key);
  if (!column || key === 'number') return descending ? byNumber.reverse() : byNumber;
  yield;
  const values = byNumber.map((statement) => column.read(statement) ?? '');
  yield;
  const distinct = [...new Set(values)].filter((value) => value !== '');
  yield;
  const sorted = distinct
    .map((value) => ({ value, text: typeof value === 'string' ? column.format(value) : '' }))
    .sort((a, b) =>
      typeof a.value === 'number' ? a.value - Number(b.value) : compareLabels(a.text, b.text),
    );
  if (descending) sorted.reverse();
  yield;
  const ranks = new Map(sorted.map(({ value }, rank) => [value, rank]));
  return yield* sortByRank(byNumber, (_, index) => ranks.get(values[index]) ?? ranks.size);
}

function* sortByRank<T>(
  items: readonly T[],
  rankOf: (item: T, index: number) => number,
): Steps<T[]> {
  const keys = new Float64Array(items.length);
  items.forEach((item, index) => (keys[index] = rankOf(item, index) * INDEX_RANGE + index));
  yield;
  keys.sort();
  yield;
  return items.map((_, position) => items[keys[position] % INDEX_RANGE]);
}

/** A search by regular expression is left to the caller, who must run it in a worker. */
export function* filterStatements(
  project: Project,
  statements: readonly Statement[],
  { conditions, missing, search, regex }: StatementFilter,
): Steps<readonly Statement[]> {
  const tests = [...groupBy(conditions, ({ column }) => column)].map(([key, group]) =>
    columnTest(project, key, group),
  );
  if (missing.length > 0) {
    const columns = missing.flatMap((key) => columnOf(project, key) ?? []);
    tests.push((statement) => columns.some((column) => column.read(statement) === ''));
  }
  if (search.trim() !== '' && !regex) tests.push(searchTest(project, search.trim()));
  if (tests.length === 0) return statements;
  const kept: Statement[] = [];
  for (let first = 0; first < statements.length; first += STEP_SIZE) {
    for (const statement of statements.slice(first, first + STEP_SIZE))
      if (tests.every((test) => test(statement))) kept.push(statement);
    yield;
  }
  return kept;
}

/** The variables that the table needs columns for. */
export function* variablesListed(
  project: Project,
  statements: readonly Statement[],
): Steps<Variable[]> {
  const oneOfEachType = new Map<Id, Statement>();
  for (let index = 0; index < statements.length; index++) {
    const statement = statements[index];
    if (statement.statementType !== statements[index - 1]?.statementType)
      oneOfEachType.set(statement.statementType, statement);
    if (index % STEP_SIZE === 0) yield;
  }
  return variablesAmong(project, [...oneOfEachType.values()]);
}

/** What a search looks through in each statement, one text a line. */
export function searchedTexts(project: Project, statements: readonly Statement[]): string[] {
  return statements.map((statement) => {
    const texts = Object.values(statement.values).flatMap((value) =>
      typeof value === 'string' ? (project.entities.get(value)?.value ?? value) : [],
    );
    const title = project.documents.get(statement.document)?.title;
    return [quoteOf(project, statement), title, ...texts, memoTextOf(project, statement.id)].join(
      '\n',
    );
  });
}

/** Tries each title and entity once, not once for every statement that has it. */
function searchTest(project: Project, search: string): StatementTest {
  const pattern = patternFor(search);
  const hits = new Set<Value>();
  for (const { id, title } of project.documents.values()) if (pattern.test(title)) hits.add(id);
  for (const memo of project.memos.values())
    if (memo.statement && pattern.test(memo.text))
      hits.add(currentSubject(project, memo).statement ?? memo.statement);
  const entities = [...project.entities.values()].filter(({ value }) => pattern.test(value));
  for (const { id } of entities) hits.add(id);
  const variablesHit = [...new Set(entities.map(({ variable }) => variable))];
  const longTexts = [...project.variables.values()].filter(
    ({ dataType }) => dataType === 'long text',
  );
  return (statement) => {
    const { values, statementType } = statement;
    if (hits.has(statement.document) || hits.has(statement.id)) return true;
    for (const id of variablesHit) if (hits.has(values[id])) return true;
    for (const variable of longTexts) {
      if (
        variable.statementType === statementType &&
        pattern.test(String(valueOf(statement, variable)))
      )
        return true;
    }
    return pattern.test(quoteOf(project, statement));
  };
}

function columnTest(
  project: Project,
  key: ColumnKey,
  conditions: readonly Condition[],
): StatementTest {
  const column = columnOf(project, key);
  // Ignoring a condition on a deleted variable would widen a selection that may be deleted next.
  if (!column) return () => false;
  const valuesOf = (wanted: Test): string[] =>
    conditions.filter(({ test }) => test === wanted).map(({ value }) => value);
  const allowed = new Set([...valuesOf('is'), ...withDescendants(project, ...valuesOf('within'))]);
  const tests = conditions.flatMap((condition) => valueTest(column, condition) ?? []);
  if (allowed.size > 0) tests.push((value) => allowed.has(String(value)));
  return statementTest(column, (value) => tests.every((test) => test(value)));
}

function statementTest(column: StatementColumn, test: ValueTest): StatementTest {
  const known = new Map<CellValue, boolean>();
  return (statement) => {
    const value = column.read(statement);
    if (value === undefined) return false;
    if (column.kind !== 'list') return test(value);
    let holds = known.get(value);
    if (holds === undefined) known.set(value, (holds = test(value)));
    return holds;
  };
}

function valueTest(column: StatementColumn, { test, value }: Condition): ValueTest | undefined {
  const isDate = column.kind === 'date';
  const bound = isDate ? (parseDateTime(value) ?? NaN) : Number(value);
  switch (test) {
    case 'is':
    case 'within':
      return undefined;
    case 'not':
      return (cell) => String(cell) !== value;
    case 'has':
      return contains(column, value);
    case 'lacks': {
      const has = contains(column, value);
      return (cell) => !has(cell);
    }
    case 'from':
      return (cell) => Number(cell) >= bound;
    case 'to':
      return (cell) => Number(cell) <= (isDate ? bound + SECONDS_PER_DAY - 1 : bound);
  }
}

function contains(column: StatementColumn, text: string): ValueTest {
  const pattern = patternFor(text);
  return (value) => pattern.test(column.format(value));
}

function patternFor(text: string): RegExp {
  return new RegExp(plainPattern(text), 'iu');
}
