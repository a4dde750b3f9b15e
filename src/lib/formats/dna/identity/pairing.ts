import { sameValue } from '$lib/model/stamps/fields';
import { ADMIN_NUMBER } from '$lib/model/queries';
import { NUMBERED_KINDS } from '$lib/model/kinds';
import { fingerprintOf, rowFrom } from './fingerprints';
import type { OwnTables } from '../own-tables';
import {
  holdsEntities,
  ROW_KINDS,
  translate,
  type Key,
  type Row,
  type RowKind,
  type Rows,
} from '../rows';

/** The reference that never changes while a record lives. */
const OWNERS: Partial<Record<RowKind, readonly (readonly [field: string, kind: RowKind])[]>> = {
  variables: [['statementType', 'statementTypes']],
  attributes: [['variable', 'variables']],
  entities: [['variable', 'variables']],
  statements: [
    ['document', 'documents'],
    ['statementType', 'statementTypes'],
  ],
};

/**
 * Says which rows still are the records that we wrote. SQLite gives a new row the highest number
 * plus one, so a number can have been reused only if every row above it was deleted too.
 */
export class Pairing {
  readonly unchanged = {} as Record<RowKind, Set<Key>>;
  /** Unchanged or edited. */
  readonly kept = {} as Record<RowKind, Set<Key>>;
  /** Some number now stands for another record, so equal rows need not mean the same. */
  hasReusedNumbers = false;
  private used?: Set<string>;

  constructor(
    private readonly rows: Rows,
    private readonly own: OwnTables,
  ) {
    for (const kind of ROW_KINDS) {
      this.unchanged[kind] = new Set();
      for (const [key, { fingerprint }] of own.entries[kind]) {
        const row = rows[kind].get(key);
        if (row && fingerprintOf(kind, row) === fingerprint) this.unchanged[kind].add(key);
      }
    }
    for (const kind of ROW_KINDS) this.kept[kind] = this.pair(kind);
  }

  private pair(kind: RowKind): Set<Key> {
    const shared = [...this.own.entries[kind].keys()].filter((key) => this.rows[kind].has(key));
    if (kind === 'texts') return new Set(shared.filter((key) => this.kept.documents.has(key)));
    if (!NUMBERED_KINDS.has(kind)) return new Set(shared);
    const kept = new Set<Key>();
    for (const key of shared.sort((a, b) => Number(b) - Number(a))) {
      if (this.isSame(kind, key, kept.size > 0)) kept.add(key);
      else this.hasReusedNumbers = true;
    }
    return kept;
  }

  private isSame(kind: RowKind, key: Key, isBelowKeptRow: boolean): boolean {
    const now = this.rows[kind].get(key) as Row;
    const isUnchanged = this.unchanged[kind].has(key);
    if (isUnchanged && !this.hasReusedNumbers && kind !== 'documents') return true;
    const fingerprint = this.own.entries[kind].get(key)?.fingerprint ?? '';
    const before = (isUnchanged ? now : rowFrom(kind, key, fingerprint)) ?? now;
    const keepsOwners = (OWNERS[kind] ?? []).every(([field, owner]) => {
      const reference = Reflect.get(now, field);
      const wasKnown = this.own.entries[owner].has(reference);
      return (
        reference === Reflect.get(before, field) && (!wasKnown || this.kept[owner].has(reference))
      );
    });
    if (!keepsOwners || Reflect.get(before, 'dataType') !== Reflect.get(now, 'dataType'))
      return false;
    return isBelowKeptRow || this.isAlike(kind, before, now) || this.isStillUsed(kind, key);
  }

  private isAlike(kind: RowKind, before: Row, now: Row): boolean {
    const same = (field: string): boolean =>
      sameValue(Reflect.get(before, field), Reflect.get(now, field));
    switch (kind) {
      case 'coders':
        return now.id === String(ADMIN_NUMBER) || same('name');
      case 'statementTypes':
        return same('label');
      case 'entities':
        return same('value');
      case 'documents':
        return same('title') || this.unchanged.texts.has(now.id);
      case 'statements': {
        const [old, current] = [before, now] as Row<'statements'>[];
        const overlaps = old.start < current.stop && current.start < old.stop;
        const mayHaveMoved = !this.unchanged.texts.has(current.document);
        return (overlaps && (same('coder') || same('values'))) || (mayHaveMoved && same('values'));
      }
      case 'links':
        return same('source') && same('target');
      default:
        return same('name');
    }
  }

  /** A deletion cascades, so a row that untouched rows refer to was renamed, not replaced. */
  private isStillUsed(kind: RowKind, key: Key): boolean {
    if (!this.used) {
      const used = (this.used = new Set());
      const collector = {
        of: (target: RowKind, reference: Key): Key => {
          used.add(`${target}:${reference}`);
          return reference;
        },
        holdsEntities: (variable: Key) => holdsEntities(this.rows.variables.get(variable)),
      };
      for (const user of ['variables', 'entities', 'documents', 'statements'] as const) {
        for (const each of this.unchanged[user])
          translate(user, this.rows[user].get(each) as Row<typeof user>, each, collector);
      }
    }
    return this.used.has(`${kind}:${key}`);
  }
}
