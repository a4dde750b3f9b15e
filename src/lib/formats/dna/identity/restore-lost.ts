import { rowFrom } from './fingerprints';
import type { OwnTables } from '../own-tables';
import { VALUE_TOPICS } from '../read/read-values';
import type { Repairs } from '../read/repairs';
import { holdsEntities, type Key, type Row, type RowKind, type Rows } from '../rows';
import { VALUE_TABLES } from '../schema';
import type { TableReader } from '../read/table-reader';

/** The table of each kind, then the others that its rows are read from. */
const SOURCES = Object.entries({
  coders: ['CODERS', 'CODERRELATIONS'],
  statementTypes: ['STATEMENTTYPES'],
  variables: ['VARIABLES'],
  attributes: ['ATTRIBUTEVARIABLES', 'VARIABLES'],
  entities: ['ENTITIES', 'VARIABLES', 'ATTRIBUTEVARIABLES', 'ATTRIBUTEVALUES'],
  documents: ['DOCUMENTS'],
  statements: ['STATEMENTS', 'VARIABLES', 'ENTITIES', ...Object.values(VALUE_TABLES)],
  highlighters: ['REGEXES'],
}) as [RowKind, string[]][];

/** Where a table is damaged, takes its rows from their fingerprints, lest a merge spread the loss. */
export function restoreLost(
  rows: Rows,
  own: OwnTables,
  tables: TableReader,
  repairs: Repairs,
): void {
  const thinned = SOURCES.filter(([kind]) =>
    [...own.entries[kind].keys()].some((key) => !rows[kind].has(key)),
  );
  if (thinned.length > 0 && tables.damaged.size === 0 && !tables.isIntact()) {
    for (const [, [table]] of thinned)
      tables.report(table, `The file is damaged, and the table ${table} lacks rows.`);
  }

  let restored = 0;
  for (const [kind, sources] of SOURCES) {
    // A document's text cannot be had from its fingerprint.
    if (kind === 'documents' || !sources.some((table) => tables.damaged.has(table))) continue;
    for (const [key, { fingerprint }] of own.entries[kind]) {
      const row = rowFrom(kind, key, fingerprint);
      if (!row) continue;
      (rows[kind] as Map<Key, Row>).set(key, row);
      restored++;
    }
  }
  if (restored === 0) return;
  if (tables.damaged.has('ENTITIES')) dropStandIns(rows, own);
  repairs.drop(...VALUE_TOPICS, 'missing variables');
  repairs.add(
    'damaged tables',
    'The damaged rows were restored as DNA Field last saved them. Changes made to them in another program since then may be missing.',
  );
}

/** Entities that were created for values which have now been restored. */
function dropStandIns(rows: Rows, own: OwnTables): void {
  const unneeded = new Set(
    [...rows.entities.keys()].filter((key) => !own.entries.entities.has(key)),
  );
  for (const { parent } of rows.entities.values()) unneeded.delete(parent ?? '');
  for (const { values } of rows.statements.values()) {
    for (const key in values)
      if (holdsEntities(rows.variables.get(key))) unneeded.delete(String(values[key]));
  }
  for (const key of unneeded) rows.entities.delete(key);
}
