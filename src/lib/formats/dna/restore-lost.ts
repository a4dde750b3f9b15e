import { rowFrom } from './fingerprints';
import type { OwnTables } from './own-tables';
import { VALUE_TOPICS } from './read-values';
import type { Repairs } from './repairs';
import type { Key, Row, RowKind, Rows } from './rows';
import { VALUE_TABLES } from './schema';

/** For each kind that our own tables hold whole: the tables that its rows are read from. */
const SOURCES: Partial<Record<RowKind, readonly string[]>> = {
  coders: ['CODERS', 'CODERRELATIONS'],
  statementTypes: ['STATEMENTTYPES'],
  variables: ['VARIABLES'],
  attributes: ['VARIABLES', 'ATTRIBUTEVARIABLES'],
  entities: ['VARIABLES', 'ATTRIBUTEVARIABLES', 'ENTITIES', 'ATTRIBUTEVALUES'],
  statements: ['VARIABLES', 'ENTITIES', 'STATEMENTS', ...Object.values(VALUE_TABLES)],
  highlighters: ['REGEXES'],
};

/** Where a table is damaged, takes its rows from their fingerprints, lest a merge spread the loss. */
export function restoreLost(
  rows: Rows,
  own: OwnTables,
  damagedTables: ReadonlySet<string>,
  repairs: Repairs,
): void {
  let restored = 0;
  for (const [kind, tables] of Object.entries(SOURCES) as [RowKind, string[]][]) {
    if (!tables.some((table) => damagedTables.has(table))) continue;
    for (const [key, { fingerprint }] of own.entries[kind]) {
      const row = rowFrom(kind, key, fingerprint);
      if (!row) continue;
      (rows[kind] as Map<Key, Row>).set(key, row);
      restored++;
    }
  }
  if (restored === 0) return;
  repairs.drop(...VALUE_TOPICS, 'missing variables');
  repairs.add(
    'damaged tables',
    'The damaged rows were restored as DNA Field last saved them. Changes made to them in another program since then may be missing.',
  );
}
