import { derivedId } from '$lib/model/ids';
import { ADMIN_NUMBER } from '$lib/model/queries';
import type { Id } from '$lib/model/records';
import { digestOf } from './fingerprints';
import type { Row, RowKind, Rows, Translation } from '../rows';

/** A text shorter than this may be a placeholder that unrelated documents share. */
const TELLING_LENGTH = 100;

type Parts = readonly (string | number)[];

/**
 * What makes a row the same row in another copy of a desktop file. It leaves out what people edit
 * most: titles, colours and a statement's values. Stored data depends on these exact parts.
 */
const PARTS: { [K in RowKind]: (row: Row<K>, ids: Translation, rows: Rows) => Parts } = {
  settings: ({ id }) => [id],
  coders: ({ number, name }) => (number === ADMIN_NUMBER ? [] : [name]),
  statementTypes: ({ label }) => [label],
  variables: (row, ids) => [ids.of('statementTypes', row.statementType), row.name, row.dataType],
  attributes: (row, ids) => [ids.of('variables', row.variable), row.name],
  entities: (row, ids) => [ids.of('variables', row.variable), row.value],
  documents: ({ id, title }, _, rows) => {
    const text = rows.texts.get(id) ?? { id, text: '' };
    return text.text.length < TELLING_LENGTH ? [digestOf(text), title] : [digestOf(text)];
  },
  texts: ({ id }) => [id],
  statements: (row, ids) => [
    ids.of('documents', row.document),
    ids.of('statementTypes', row.statementType),
    ids.of('coders', row.coder),
    row.start,
    row.stop,
    row.number,
  ],
  highlighters: ({ pattern }) => [pattern],
  links: ({ between, source, target }, ids) => [ids.of(between, source), ids.of(between, target)],
};

/** The id of a row that our own tables do not know. Equal rows are told apart by their order. */
export class IdDeriver {
  private readonly repeats = new Map<Id, number>();

  constructor(
    private readonly rows: Rows,
    private readonly ids: Translation,
    /** The ids of one kind that are in use, also by tombstones. */
    private readonly taken: Set<Id>,
  ) {}

  next<K extends RowKind>(kind: K, row: Row<K>): Id {
    const key = row.id as string;
    if (kind === 'settings') return key;
    if (kind === 'texts') return this.ids.of('documents', key);
    const first = derivedId(kind, ...PARTS[kind](row, this.ids, this.rows));
    let id = first;
    while (this.taken.has(id)) {
      const repeat = (this.repeats.get(first) ?? 0) + 1;
      this.repeats.set(first, repeat);
      id = derivedId(first, repeat);
    }
    this.taken.add(id);
    return id;
  }
}
