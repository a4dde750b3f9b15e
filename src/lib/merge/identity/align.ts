import { groupBy } from '$lib/model/collections';
import { canonicalText } from '$lib/model/stamps/fields';
import { KINDS } from '$lib/model/kinds';
import { itemOf, type Id, type Kind, type Records, type Statement } from '$lib/model/records';
import { ownersOf } from '$lib/model/stamps/references';
import { isBlank } from '$lib/model/stamps/stamps';
import { spanMap, type SpanMap } from '$lib/model/text/text-diff';
import { stampOf } from '$lib/model/stamps/versions';
import { CONVINCING_COUNT, CONVINCING_SHARE, DocumentMatcher } from './match-documents';
import { nameIn } from './unify-by-name';
import { itemsIn, lookupIn, mapsByKind, poolFrom, recordsOf, type Pool } from '../pool';
import { withIds, type NewId } from './with-ids';

/** What a record is recognised by. `id` gives our id for any record that it refers to. */
type Key<K extends Kind> = (record: Records[K], id: NewId, pool: Pool) => unknown;

/**
 * Rows from the desktop get their ids from their content, so a row that was edited there before its
 * file first came here has another id, and so has an article that both copies added. This gives
 * `theirs` our ids for such records. It remembers
 * their ids as aliases, so that the two are still known to be one after further edits.
 */
export function aligned(theirs: Pool, ours: Pool): Pool {
  const alignment = new Alignment(theirs, ours);
  alignment.pairAll();
  return alignment.result();
}

class Alignment {
  private readonly pairs = mapsByKind<Id>();
  private readonly ourId: NewId = (kind, id) => this.pairs[kind].get(id) ?? id;

  constructor(
    private readonly theirs: Pool,
    private readonly ours: Pool,
  ) {}

  pairAll(): void {
    for (const kind of KINDS) this.pairAliases(kind);
    const documents = new DocumentMatcher(this.theirs, this.ours, this.ourId);
    for (const { key, confirm } of documents.rules()) this.pair('documents', key, confirm);
    for (const kind of ['coders', 'statementTypes', 'variables'] as const) {
      this.pairByName(kind);
      this.pair(
        kind,
        (record, id) => [ownersOf(kind, record).map((owner) => id(...owner)), record.number],
        (a, b) => this.wasRenamed(kind, a.id, b.id),
      );
    }
    this.pairByName('attributes');
    this.pairByName('entities');
    this.pairStatements();
    this.pair('links', ({ between, source, target }, id) => [
      id(between, source),
      id(between, target),
    ]);
  }

  result(): Pool {
    if (KINDS.every((kind) => this.pairs[kind].size === 0)) return this.theirs;
    const find = lookupIn(this.theirs);
    const pool = poolFrom([...itemsIn(this.theirs)].map((item) => withIds(item, this.ourId, find)));
    for (const kind of KINDS) {
      for (const [alias, id] of this.pairs[kind]) {
        const record = pool[kind].get(id);
        if (!record) continue;
        const stamp = stampOf(record);
        const aliases = [alias, ...(stamp.aliases ?? [])].filter((each) => each !== id);
        recordsOf(pool, kind).set(id, { ...record, stamp: { ...stamp, aliases } });
      }
    }
    return pool;
  }

  /** The records that only one side holds, theirs and then ours: all documents, and other rows from the desktop. */
  private singles<K extends Kind>(kind: K): [Records[K][], Records[K][]] {
    const taken = new Set(this.pairs[kind].values());
    const only = (pool: Pool, other: Pool, paired: { has(id: Id): boolean }): Records[K][] =>
      [...(pool[kind].values() as Iterable<Records[K]>)]
        .filter(
          ({ id, stamp }) =>
            (kind === 'documents' || !stamp?.made) && !other[kind].has(id) && !paired.has(id),
        )
        .sort((a, b) => ('number' in a && 'number' in b ? a.number - b.number : 0));
    const theirs = only(this.theirs, this.ours, this.pairs[kind]);
    return [theirs, theirs.length > 0 ? only(this.ours, this.theirs, taken) : []];
  }

  /** Pairs records with equal keys in their order. */
  private pair<K extends Kind>(
    kind: K,
    key: Key<K>,
    confirm: (theirs: Records[K], ours: Records[K]) => boolean = () => true,
  ): void {
    // A blank statement still has its place. Other blank tombstones have nothing to be known by.
    const [theirs, ours] = this.singles(kind).map((records) =>
      records.filter((each) => kind === 'statements' || !isBlank(each)),
    );
    if (ours.length === 0) return;
    const waiting = groupBy(ours, (each) => canonicalText(key(each, (_, id) => id, this.ours)));
    for (const record of theirs) {
      const alike = waiting.get(canonicalText(key(record, this.ourId, this.theirs))) ?? [];
      const index = alike.findIndex((each) => confirm(record, each));
      if (index >= 0) this.pairs[kind].set(record.id, alike.splice(index, 1)[0].id);
    }
  }

  private pairAliases(kind: Kind): void {
    const [theirs, ours] = this.singles(kind);
    const known = new Map(
      ours.flatMap(({ id, stamp }) => [id, ...(stamp?.aliases ?? [])].map((name) => [name, id])),
    );
    const taken = new Set<Id>();
    for (const { id, stamp } of theirs) {
      const own = [id, ...(stamp?.aliases ?? [])].map((name) => known.get(name)).find(Boolean);
      if (!own || taken.has(own)) continue;
      taken.add(own);
      this.pairs[kind].set(id, own);
    }
  }

  private pairByName(kind: Kind): void {
    this.pair(kind, (record, id) => [
      ownersOf(kind, record).map((owner) => id(...owner)),
      nameIn(itemOf(kind, record)),
      'dataType' in record && record.dataType,
    ]);
  }

  private pairStatements(): void {
    const owners: Key<'statements'> = (each, id) =>
      ownersOf('statements', each).map((owner) => id(...owner));
    const place: Key<'statements'> = (each, id, pool) => [
      owners(each, id, pool),
      each.start,
      each.stop,
    ];
    const values: Key<'statements'> = (each, id, pool) =>
      (withIds({ kind: 'statements', record: each }, id, lookupIn(pool)).record as Statement)
        .values;
    const maps = new Map<Id, SpanMap>();
    const overlaps = (theirs: Statement, ours: Statement): boolean => {
      const from = this.theirs.texts.get(theirs.document)?.text ?? '';
      const map =
        maps.get(ours.document) ?? spanMap(from, this.ours.texts.get(ours.document)?.text ?? '');
      maps.set(ours.document, map);
      return [theirs, map(theirs)].some(
        (span) => span && span.start < ours.stop && ours.start < span.stop,
      );
    };
    this.pair('statements', (...given) => [place(...given), given[0].number]);
    // Where a document's statements kept their numbers, an equal one under another was coded anew.
    const kept = [...this.theirs.statements.keys()].flatMap(
      (id) => this.ours.statements.get(id) ?? [],
    );
    const keptNumbers = new Set(kept.map((each) => each.document));
    const content: Key<'statements'> = (...given) => [place(...given), values(...given)];
    const earlier = this.pairs.statements.size;
    this.pair('statements', content, (_, ours) => !keptNumbers.has(ours.document));
    // Unless the whole project was numbered anew, as by an import: then some numbers stay by chance.
    if (this.pairs.statements.size - earlier > Math.max(CONVINCING_COUNT, kept.length + earlier))
      this.pair('statements', content);
    this.pair('statements', (...given) => [owners(...given), given[0].number], overlaps);
  }

  /** Two rows of one number are one that was renamed if they hold the same statements. */
  private wasRenamed(
    kind: 'coders' | 'statementTypes' | 'variables',
    theirs: Id,
    ours: Id,
  ): boolean {
    const marks = (pool: Pool, id: Id, ourId: NewId): string[] =>
      [...pool.statements.values()].flatMap((each) => {
        const value = each.values[id];
        const holds =
          kind === 'variables'
            ? value !== undefined
            : [each.coder, each.statementType].includes(id);
        const answer = pool.entities.get(value as Id)?.value ?? value;
        const mark = [
          ourId('documents', each.document),
          each.start,
          each.stop,
          each.number,
          answer,
        ];
        return holds ? mark.join() : [];
      });
    if (this.theirs.variables.get(theirs)?.dataType !== this.ours.variables.get(ours)?.dataType)
      return false;
    const own = new Set(marks(this.ours, ours, (_, id) => id));
    const other = marks(this.theirs, theirs, this.ourId);
    const common = other.filter((mark) => own.has(mark)).length;
    return (
      common >= Math.max(CONVINCING_COUNT, CONVINCING_SHARE * Math.min(own.size, other.length))
    );
  }
}
