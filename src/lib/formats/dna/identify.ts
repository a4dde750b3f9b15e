import { derivedId } from '$lib/model/ids';
import { itemOf, type AnyRecord, type Id, type Item, type Records } from '$lib/model/records';
import { IdDeriver } from './derived-ids';
import { deletedElsewhere, editedElsewhere } from './desktop-edits';
import { rowFrom } from './fingerprints';
import type { Entry, OwnTables } from './own-tables';
import { Pairing } from './pairing';
import { isRecordOf } from './record-shapes';
import {
  holdsEntities,
  ROW_KINDS,
  translate,
  type Key,
  type Row,
  type RowKind,
  type Rows,
  type Translation,
} from './rows';

/**
 * Turns rows into records. The desktop's tables are the truth, and every difference from our own is
 * an edit, addition or deletion made elsewhere. A missing row of a `damaged` kind is no deletion.
 */
export function identify(rows: Rows, own: OwnTables, damaged: ReadonlySet<RowKind>): Item[] {
  return new Identification(rows, own, damaged).items();
}

class Identification {
  private readonly pairing: Pairing;
  private readonly ids = {} as Record<RowKind, Map<Key, Id>>;
  private readonly gone = new Set<Id>();
  private readonly keysNow: Translation;
  private readonly keysAsWritten: Translation;

  constructor(
    private readonly rows: Rows,
    private readonly own: OwnTables,
    private readonly damaged: ReadonlySet<RowKind>,
  ) {
    this.pairing = new Pairing(rows, own);
    // The end of a link may be long gone.
    const unknown = (kind: RowKind, key: Key): Id => derivedId('missing', kind, key);
    const variables = new Map(
      [...own.entries.variables].map(([key, { fingerprint }]) => [
        key,
        rowFrom('variables', key, fingerprint) ?? rows.variables.get(key),
      ]),
    );
    this.keysNow = {
      of: (kind, key) => this.ids[kind].get(key) ?? unknown(kind, key),
      holdsEntities: (key) => holdsEntities(rows.variables.get(key)),
    };
    this.keysAsWritten = {
      of: (kind, key) => own.entries[kind].get(key)?.id ?? this.keysNow.of(kind, key),
      holdsEntities: (key) => holdsEntities(variables.get(key) ?? rows.variables.get(key)),
    };
  }

  items(): Item[] {
    const items: Item[] = [];
    for (const kind of ROW_KINDS) {
      this.assignIds(kind);
      for (const [key, entry] of this.own.entries[kind]) {
        if (this.pairing.kept[kind].has(key)) continue;
        this.gone.add(entry.id);
        const record = this.damaged.has(kind) ? undefined : this.asWritten(kind, key, entry);
        if (record) items.push(itemOf(kind, deletedElsewhere(kind, record) as Row));
      }
      for (const row of this.rows[kind].values()) items.push(itemOf(kind, this.current(kind, row)));
    }
    return [...this.others(), ...items];
  }

  private assignIds(kind: RowKind): void {
    const entries = this.own.entries[kind];
    const taken = new Set([...entries.values()].map(({ id }) => id));
    for (const other of this.own.others) if (other.kind === kind) taken.add(other.record.id);
    const deriver = new IdDeriver(this.rows, this.keysNow, taken);
    const ids = (this.ids[kind] = new Map());
    for (const [key, row] of this.rows[kind]) {
      const entry = this.pairing.kept[kind].has(key) && entries.get(key);
      const isKnown = entry && kind !== 'texts';
      ids.set(key, isKnown ? entry.id : deriver.next(kind, row));
    }
  }

  private current(kind: RowKind, row: Row): Records[RowKind] {
    const key = row.id;
    const now = translate(kind, row, this.keysNow.of(kind, key), this.keysNow);
    const entry = this.pairing.kept[kind].has(key) && this.own.entries[kind].get(key);
    if (!entry) return now;
    const isUnchanged = this.pairing.unchanged[kind].has(key);
    if (isUnchanged && (kind === 'texts' || !this.pairing.hasReusedNumbers))
      return withExtra(kind, now, entry);
    const written = this.writtenRow(kind, key, entry) ?? now;
    const record = withExtra(kind, written, entry);
    const isGone = (id: Id): boolean => this.gone.has(id);
    return editedElsewhere(kind, record, written, now, isGone) as Row;
  }

  private writtenRow(kind: RowKind, key: Key, entry: Entry): Row | undefined {
    const row = rowFrom(kind, key, entry.fingerprint);
    const id = kind === 'texts' ? this.keysAsWritten.of('documents', key) : entry.id;
    return row && translate(kind, row, id, this.keysAsWritten);
  }

  private asWritten(kind: RowKind, key: Key, entry: Entry): AnyRecord | undefined {
    const written = this.writtenRow(kind, key, entry);
    const record = written && withExtra(kind, written, entry);
    return record && kind === 'texts' ? { ...record, text: '', omitted: true } : record;
  }

  /** The desktop cannot take a done mark away together with its document or coder. */
  private others(): Item[] {
    const [documents, coders] = [this.ids.documents, this.ids.coders].map(
      (ids) => new Set(ids.values()),
    );
    return this.own.others.flatMap((item) => {
      if (item.kind !== 'doneMarks' || item.record.deleted) return item;
      if (documents.has(item.record.document) && coders.has(item.record.coder)) return item;
      if (this.damaged.has('documents')) return [];
      return itemOf<'doneMarks'>(
        item.kind,
        deletedElsewhere(item.kind, item.record) as Records['doneMarks'],
      );
    });
  }
}

function withExtra(kind: RowKind, row: Row, { extra }: Entry): Records[RowKind] {
  if (!extra) return row;
  const record = { ...row, ...extra, id: row.id };
  const isStampOnly = extra.stamp && Object.keys(extra).length === 1;
  return isStampOnly || (!record.deleted && isRecordOf(kind, record)) ? (record as Row) : row;
}
