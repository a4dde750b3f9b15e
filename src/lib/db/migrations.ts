/** The tables that hold a project's records. */
export const RECORD_TABLES = ['records', 'texts', 'statements'] as const;
export type RecordTable = (typeof RECORD_TABLES)[number];

/**
 * Takes a row from one format to the next, and leaves its key as it is. Null where a format only
 * adds to what rows may hold, so that old rows and their undo entries stay as they are.
 */
export type Migration = ((table: RecordTable, row: object) => object) | null;

/**
 * The first takes format 1 to format 2, and so on. Add one whenever a release stores what the last
 * would misread, and run `scripts/freeze-format.ts`. Never change an old one.
 */
export const MIGRATIONS: readonly Migration[] = [
  // Format 2 adds the team's records and tombstones without content.
  null,
];

/** The format that this release reads and writes. */
export const FORMAT = MIGRATIONS.length + 1;

export function migrateRow(
  table: RecordTable,
  row: object,
  format: number,
  migrations: readonly Migration[] = MIGRATIONS,
): object {
  return migrations
    .slice(format - 1)
    .reduce<object>((result, migrate) => migrate?.(table, result) ?? result, row);
}
