import type { Id } from '../records';

/** The columns of the statements table that every project has. The column of a variable or an attribute is its id. */
export type FixedColumn =
  | 'number'
  | 'type'
  | 'coder'
  | 'quote'
  | 'document'
  | 'date'
  | 'author'
  | 'source'
  | 'section'
  | 'documentType'
  | 'notes'
  | 'origin'
  | 'unsure'
  | 'memos';
export type ColumnKey = FixedColumn | Id;

export const TESTS = ['is', 'within', 'not', 'has', 'lacks', 'from', 'to'] as const;
export type Test = (typeof TESTS)[number];

/**
 * `is` and `not` take the id of an entity, coder, type or document, else the value as it is shown
 * (`yes`, `no`, `3`); `''` is the empty value. `has` and `lacks` look for a part of the text.
 * `within` takes the id of a group, and holds for it and every entity below it.
 * `from` and `to` take a number or an ISO date, and include it.
 */
export interface Condition {
  readonly column: ColumnKey;
  readonly test: Test;
  readonly value: string;
}

/** All conditions must hold, but of several `is` or `within` on one column one is enough. */
export interface StatementFilter {
  readonly conditions: readonly Condition[];
  /** At least one of these columns is empty. */
  readonly missing: readonly ColumnKey[];
  /** Looked for in the quote, the values, the memos and the document's title. */
  readonly search: string;
  /** The search is a regular expression. */
  readonly regex: boolean;
}

export const NO_FILTER: StatementFilter = { conditions: [], missing: [], search: '', regex: false };

export function isFiltering({ conditions, missing, search }: StatementFilter): boolean {
  return conditions.length > 0 || missing.length > 0 || search !== '';
}

/** `is.coder=…&has.quote=…&missing=…&search=…&regex=1`. */
export function filterToQuery(filter: StatementFilter): URLSearchParams {
  const query = new URLSearchParams();
  for (const { column, test, value } of filter.conditions) query.append(`${test}.${column}`, value);
  for (const column of filter.missing) query.append('missing', column);
  if (filter.search) query.set('search', filter.search);
  if (filter.regex) query.set('regex', '1');
  return query;
}

export function filterFromQuery(query: URLSearchParams): StatementFilter {
  const conditions = [...query].flatMap(([name, value]) => {
    const test = TESTS.find((each) => name.startsWith(`${each}.`));
    return test ? [{ column: name.slice(test.length + 1), test, value }] : [];
  });
  return {
    conditions,
    missing: query.getAll('missing'),
    search: query.get('search') ?? '',
    regex: query.get('regex') === '1',
  };
}
