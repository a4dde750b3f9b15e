import { derivedId } from '$lib/model/ids';
import { projectOf, type Project } from '$lib/model/project';
import { itemOf, type AnyRecord, type Id, type Item, type Records } from '$lib/model/records';
import { ownersOf } from '$lib/model/stamps/references';
import { IdDeriver } from './derived-ids';
import { DesktopEdits } from './desktop-edits';
import { rowFrom } from './fingerprints';
import type { Entry, OwnTables } from '../own-tables';
import { Pairing } from './pairing';
import { isRecordOf } from './record-shapes';
import {
  COLUMNS,
  holdsEntities,
  ROW_KINDS,
  translate,
  type Key,
  type Row,
  type RowKind,
  type Rows,
  type Translation,
} from '../rows';

/**
 * Turns rows into records. The desktop's tables are the truth, and every difference from our own is
 * an edit, addition or deletion made elsewhere. In a damaged file, a missing row is no deletion.
 */
export function identify(rows: Rows, own: OwnTables, isDamaged: boolean): Project {
  return projectOf(new Identification(rows, own, isDamaged).items());
}

class Identification {
  private readonly pairing: Pairing;
  private readonly ids = {} as Record<RowKind, Map<Key, Id>>;
  private readonly edits = new DesktopEdits();
  private readonly keysNow: Translation;
  private readonly keysAsWritten: Translation;

  constructor(
    private readonly rows: Rows,
    private readonly own: OwnTables,
    private readonly isDamaged: boolean,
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
    for (const kind of ROW_KINDS) {
      this.assignIds(kind);
      for (const [key, entry] of this.own.entries[kind]) {
        if (this.pairing.kept[kind].has(key)) continue;
        const record = this.isDamaged ? undefined : this.asWritten(kind, key, entry);
        if (record) this.edits.remove(kind, record);
      }
      for (const row of this.rows[kind].values()) this.readRow(kind, row);
    }
    this.readOthers();
    return this.edits.items();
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

  private readRow(kind: RowKind, row: Row): void {
    const key = row.id;
    const now = translate(kind, row, this.keysNow.of(kind, key), this.keysNow);
    const entry = this.pairing.kept[kind].has(key) && this.own.entries[kind].get(key);
    if (!entry) return this.edits.add(kind, now);
    const isUnchanged = this.pairing.unchanged[kind].has(key);
    if (isUnchanged && (kind === 'texts' || !this.pairing.hasReusedNumbers))
      return this.edits.keep(itemOf(kind, withExtra(kind, now, entry)));
    const written = this.writtenRow(kind, key, entry) ?? now;
    this.edits.edit(
      kind,
      this.asWritten(kind, key, entry) ?? withExtra(kind, now, entry),
      written,
      now,
    );
  }

  private writtenRow(kind: RowKind, key: Key, entry: Entry): Row | undefined {
    const row = rowFrom(kind, key, entry.fingerprint);
    return row && translate(kind, row, entry.id, this.keysAsWritten);
  }

  private asWritten(kind: RowKind, key: Key, entry: Entry): AnyRecord | undefined {
    const written = this.writtenRow(kind, key, entry);
    const record = written && withExtra(kind, written, entry);
    // Of a text, only its digest was kept.
    return record && 'text' in record ? { omitted: record.text, ...record, text: '' } : record;
  }

  /** The desktop cannot take our own records away together with their document or coder. */
  private readOthers(): void {
    const present = new Set([...this.ids.documents.values(), ...this.ids.coders.values()]);
    for (const item of this.own.others) {
      const { kind, record } = item;
      const isOrphan =
        !(kind in COLUMNS) &&
        !record.deleted &&
        ownersOf(kind, record).some(([, id]) => !present.has(id));
      if (!isOrphan) this.edits.keep(item);
      else if (!this.isDamaged) this.edits.remove(kind, record);
    }
  }
}

function withExtra(kind: RowKind, row: Row, { extra }: Entry): Records[RowKind] {
  if (!extra) return row;
  const record = { ...row, ...extra, id: row.id };
  const isStampOnly = extra.stamp && Object.keys(extra).length === 1;
  return isStampOnly || (!record.deleted && isRecordOf(kind, record)) ? (record as Row) : row;
}
