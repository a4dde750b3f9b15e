import { entityTree } from '$lib/model/codebook/groups';
import { entitiesOf } from '$lib/model/queries';
import type { Id } from '$lib/model/records';
import { countBy, groupBy } from '$lib/model/collections';
import { allStatements, type Project } from '$lib/model/project';
import { columnOf, type StatementColumn } from '$lib/model/statement-table/columns';
import type { Condition, StatementFilter, Test } from '$lib/model/statement-table/filter';
import { counted } from '$lib/model/text/words';
import type { FacetValue } from '$lib/network/options/facets';

/** What the filter dialog offers. `between`, `empty` and `filled` are written as ordinary tests. */
export type Choice = Test | 'between' | 'empty' | 'filled';

export const CHOICE_WORDS: Readonly<Record<Choice, string>> = {
  is: 'is',
  within: 'is in the group',
  not: 'is not',
  has: 'contains',
  lacks: 'does not contain',
  from: 'from',
  to: 'up to',
  between: 'is between',
  empty: 'is empty',
  filled: 'is not empty',
};

const MOST_NAMED = 3;
const NEVER_EMPTY = ['type', 'coder', 'document', 'quote'];

export function choicesFor(project: Project, { key, kind }: StatementColumn): Choice[] {
  if (kind === 'date') return ['between'];
  if (kind === 'number') return key === 'number' ? ['between'] : ['is', 'not', 'between'];
  if (key === 'unsure' || project.variables.get(key)?.dataType === 'boolean') return ['is'];
  if (key === 'origin') return ['is', 'not'];
  const hasGroups = entitiesOf(project, key).some(({ parent }) => parent !== null);
  return [
    ...(kind === 'list' ? (['is', 'not'] as const) : []),
    ...(hasGroups ? (['within'] as const) : []),
    'has',
    'lacks',
    ...(NEVER_EMPTY.includes(key) ? [] : (['empty', 'filled'] as const)),
  ];
}

/** The values that occur in a column, the most frequent first. */
export function optionsFor(project: Project, column: StatementColumn): FacetValue[] {
  const counts = countBy(allStatements(project), column.read);
  return [...counts]
    .flatMap(([value, count]) =>
      value === undefined
        ? []
        : { value: String(value), label: value === '' ? '(empty)' : column.format(value), count },
    )
    .sort((a, b) => b.count - a.count);
}

/** The groups of a variable, in the order of their tree, with the statements of all their members. */
export function groupOptions(project: Project, variable: Id): FacetValue[] {
  return entityTree(project, variable)
    .filter(({ children }) => children > 0)
    .map(({ entity, total }) => ({ value: entity.id, label: entity.value, count: total }));
}

/** One removable part of a filter, in words. */
export interface Chip {
  readonly text: string;
  readonly without: Partial<StatementFilter>;
}

export function chipsOf(project: Project, { conditions, missing }: StatementFilter): Chip[] {
  const groups = groupBy(conditions, ({ column, test }) => `${test}.${column}`);
  const chips: Chip[] = [...groups.values()].map((group) => ({
    text: describe(project, group),
    without: { conditions: conditions.filter((each) => !group.includes(each)) },
  }));
  if (missing.length === 0) return chips;
  const names = missing.map((key) => columnOf(project, key)?.label ?? 'a deleted variable');
  return [...chips, { text: `${names.join(' or ')} is empty`, without: { missing: [] } }];
}

function describe(project: Project, group: readonly Condition[]): string {
  const { column: key, test } = group[0];
  const column = columnOf(project, key);
  if (!column) return 'A variable or attribute that was deleted';
  const isChoice = test === 'is' || test === 'not' || test === 'within';
  const values = group.map(({ value }) => {
    if (!isChoice) return test === 'has' || test === 'lacks' ? `“${value}”` : value;
    if (value === '') return 'empty';
    return column.kind === 'list' ? column.format(value) || '(deleted)' : value;
  });
  const listed =
    values.length > MOST_NAMED
      ? `one of ${counted(values.length, 'value')}`
      : values.join(test === 'has' ? ' and ' : ' or ');
  return `${column.label} ${CHOICE_WORDS[test]} ${listed}`;
}
