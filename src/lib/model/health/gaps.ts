import { groupBy } from '../collections';
import type { Draft } from '../changes/draft';
import { threadsOn } from '../memos';
import { allStatements, statementsIn, type Project } from '../project';
import { inNumberOrder, variablesOf } from '../queries';
import type { Id, Statement, Variable } from '../records';
import { isDoubleCoding } from './duplicates';
import { findingKey, type Finding } from './findings';

/** Statements of one type that lack a value, or that lack them all. */
export interface Gap extends Finding {
  readonly statementType: Id;
  /** They are empty in each of these text variables. */
  readonly variables: readonly Id[];
  readonly statements: number;
  readonly of: number;
  /** How many of them `fillOrganizations` would complete. */
  readonly fillable: number;
  /** How many of them are `blankStatements`. Only a gap in every text variable has any. */
  readonly blank: number;
}

/** A variable that no statement uses is taken to be left out on purpose. */
export function findGaps(project: Project): Gap[] {
  const byType = groupBy(allStatements(project), ({ statementType }) => statementType);
  return inNumberOrder(project.statementTypes.values()).flatMap(({ id: statementType }) => {
    const all = byType.get(statementType) ?? [];
    const texts = variablesOf(project, statementType).filter(isText);
    const gapIn = (variables: readonly Variable[]): Gap => {
      const ids = variables.map(({ id }) => id);
      const lacking = all.filter((statement) => lacksAll(statement, ids));
      const isWhole = ids.length === texts.length;
      return {
        key: findingKey('gap', ...ids),
        statementType,
        variables: ids,
        statements: lacking.length,
        blank: isWhole ? blankStatements(project, lacking).length : 0,
        of: all.length,
        fillable: ids.length === 1 ? usualOrganizations(project, variables[0]).size : 0,
      };
    };
    const single = texts.map((variable) => gapIn([variable]));
    const gaps =
      texts.length > 1
        ? [gapIn(texts), ...single.filter(({ statements }) => statements < all.length)]
        : single;
    return gaps.filter(({ statements }) => statements > 0);
  });
}

export function statementsInGap(project: Project, { statementType, variables }: Gap): Statement[] {
  return allStatements(project).filter(
    (statement) => statement.statementType === statementType && lacksAll(statement, variables),
  );
}

/**
 * The only statements that the health check offers to delete: those that hold no value and no memo,
 * and are not one coder's side of a passage that another coded too.
 */
export function blankStatements(project: Project, statements: readonly Statement[]): Statement[] {
  return statements.filter(
    (statement) =>
      Object.keys(statement.values).length === 0 &&
      threadsOn(project, { statement: statement.id }).length === 0 &&
      !statementsIn(project, statement.document).some((other) => isDoubleCoding(statement, other)),
  );
}

/** Gives each statement without an organization the only one that its person has elsewhere. */
export function fillOrganizations(draft: Draft, visible: Project, variable: Id): void {
  for (const [statement, entity] of usualOrganizations(
    visible,
    draft.get('variables', { id: variable }),
  )) {
    const { values } = draft.get('statements', statement);
    draft.update('statements', statement, { values: { [variable]: entity, ...values } });
  }
}

function usualOrganizations(project: Project, variable: Variable): Map<Statement, Id> {
  const fills = new Map<Statement, Id>();
  const person = variablesOf(project, variable.statementType).find(({ name }) => name === 'person');
  if (!person || !/^organi[sz]ation$/i.test(variable.name)) return fills;
  const named = allStatements(project).filter(({ values }) => person.id in values);
  for (const statements of groupBy(named, ({ values }) => values[person.id]).values()) {
    const known = new Set(statements.flatMap(({ values }) => values[variable.id] ?? []));
    if (known.size !== 1) continue;
    for (const statement of statements)
      if (!(variable.id in statement.values)) fills.set(statement, String([...known][0]));
  }
  return fills;
}

function isText({ dataType }: Variable): boolean {
  return dataType === 'short text' || dataType === 'long text';
}

function lacksAll({ values }: Statement, variables: readonly Id[]): boolean {
  return variables.every((id) => !(id in values));
}
