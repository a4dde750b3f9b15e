import { groupBy } from '$lib/model/collections';
import { DATA_TYPES, type DataType, type Value } from '$lib/model/records';
import { DEFAULT_VALUES, formatAnswer } from '$lib/model/values';
import type { RowCursor } from './row-cursor';
import { readEntities, readOldEntities } from './read-entities';
import type { Repairs } from './repairs';
import { isRowNumber, type Key, type Row, type Rows } from '../rows';
import { VALUE_TABLES } from '../schema';
import type { TableReader } from './table-reader';

export const VALUE_TOPICS = [
  'missing values',
  'misplaced values',
  'missing entities',
  'surplus entities',
];

/** Reads the entities and every statement's values. */
export function readValues(
  tables: TableReader,
  rows: Rows,
  version: 2 | 3,
  repairs: Repairs,
): void {
  const missing = readOnce(tables, rows, version, repairs);
  if (missing.length === 0) return;
  // Only its values show that a variable is missing, and by then its entities have been passed over.
  for (const variable of missing) {
    rows.variables.set(variable.id, variable);
    repairs.add(
      'missing variables',
      `Variable ${variable.id} was missing and was created as “${variable.name}”.`,
    );
  }
  repairs.drop(...VALUE_TOPICS);
  rows.entities.clear();
  rows.attributes.clear();
  for (const statement of rows.statements.values()) statement.values = {};
  readOnce(tables, rows, version, repairs);
}

/** Gives the variables that have values but no row. */
function readOnce(
  tables: TableReader,
  rows: Rows,
  version: 2 | 3,
  repairs: Repairs,
): Row<'variables'>[] {
  const readers: Record<DataType, (cells: RowCursor, variable: Row<'variables'>) => Value> = {
    'short text': (version === 3 ? readEntities : readOldEntities)(tables, rows, repairs),
    'long text': (cells) => cells.text(),
    boolean: (cells) => cells.flag(true),
    integer: (cells) => cells.integer(0),
  };
  const answered = new Map<Key, Row<'statements'>[]>();
  for (const key of rows.variables.keys()) answered.set(key, []);
  const missing = new Map<Key, Row<'variables'>>();

  for (const dataType of DATA_TYPES) {
    const column = version === 3 && dataType === 'short text' ? 'Entity' : 'Value';
    tables.each(VALUE_TABLES[dataType], ['StatementId', 'VariableId', column], (cells) => {
      const statement = rows.statements.get(cells.key());
      if (!statement) return;
      const { statementType } = statement;
      const id = cells.key();
      const variable = rows.variables.get(id);
      if (variable?.dataType === dataType && variable.statementType === statementType) {
        answered.get(id)?.push(statement);
        const value = readers[dataType](cells, variable);
        if (value !== DEFAULT_VALUES[dataType]) statement.values[id] = value;
      } else if (!variable && isRowNumber(id)) {
        const name = `Missing variable ${id}`;
        missing.set(id, { id, number: Number(id), statementType, name, dataType });
      } else {
        repairs.add(
          'misplaced values',
          `Statement ${statement.number} has a value for a variable that is not one of its type’s. That value is left out.`,
        );
      }
    });
  }
  reportUnanswered(rows, answered, repairs);
  return [...missing.values()];
}

function reportUnanswered(
  rows: Rows,
  answered: ReadonlyMap<Key, readonly Row<'statements'>[]>,
  repairs: Repairs,
): void {
  const byType = groupBy(rows.statements.values(), (statement) => statement.statementType);
  for (const { id, name, dataType, statementType } of rows.variables.values()) {
    const statements = byType.get(statementType) ?? [];
    if (answered.get(id)?.length === statements.length) continue;
    const withValue = new Set(answered.get(id));
    const fallback = formatAnswer(DEFAULT_VALUES[dataType]) || 'empty';
    for (const statement of statements) {
      if (withValue.has(statement)) continue;
      repairs.add(
        'missing values',
        `Statement ${statement.number} had no value for “${name}”. It is now ${fallback}.`,
      );
    }
  }
}
