import { isLive, subjectOf, type Write } from './changes/change';
import { KINDS } from './kinds';
import { itemOf, type Id, type Item, type Kind, type Records, type Statement } from './records';

export type FlatKind = Exclude<Kind, 'statements'>;

/**
 * A project's live records, as plain immutable data that can be posted to a worker. An edit gives
 * a new project that shares every collection it did not touch. The maps are in no fixed order.
 */
export type Project = { readonly [K in FlatKind]: ReadonlyMap<Id, Records[K]> } & {
  /** By document id, in reading order. Documents without statements have no entry. */
  readonly statements: ReadonlyMap<Id, readonly Statement[]>;
  /** By `recordKey`. */
  readonly tombstones: ReadonlyMap<string, Item>;
  /** The highest row number given so far. Numbers of deleted records are not given again. */
  readonly lastNumber: Readonly<Partial<Record<Kind, number>>>;
};

/** Enough to find a record: its id and, for a statement, its document. */
export type Ref<K extends Kind> = K extends 'statements' ? StatementRef : { readonly id: Id };
export type StatementRef = Pick<Statement, 'id' | 'document'>;

export function recordKey(kind: Kind, id: Id): string {
  return `${kind}:${id}`;
}

export function emptyProject(): Project {
  const collections = Object.fromEntries(KINDS.map((kind) => [kind, new Map()]));
  return { ...collections, tombstones: new Map(), lastNumber: {} } as unknown as Project;
}

/** Builds a project from live records and tombstones. */
export function projectOf(items: Iterable<Item>): Project {
  return applyWrites(
    emptyProject(),
    Array.from(items, ({ kind, record }) => ({ kind, after: record }) as Write),
  );
}

export function liveRecords<K extends Kind>(project: Project, kind: K): Records[K][] {
  const records =
    kind === 'statements' ? allStatements(project) : [...project[kind as FlatKind].values()];
  return records as Records[K][];
}

/** Every live record, then every tombstone. */
export function* itemsOf(project: Project): Generator<Item> {
  for (const kind of KINDS)
    for (const record of liveRecords(project, kind)) yield itemOf(kind, record);
  yield* project.tombstones.values();
}

export function allStatements(project: Pick<Project, 'statements'>): Statement[] {
  const all: Statement[] = [];
  for (const statements of project.statements.values())
    for (const statement of statements) all.push(statement);
  return all;
}

export function statementsIn(
  project: Pick<Project, 'statements'>,
  document: Id,
): readonly Statement[] {
  return project.statements.get(document) ?? [];
}

export function findLive<K extends Kind>(
  project: Project,
  kind: K,
  ref: Ref<K>,
): Records[K] | undefined {
  const record =
    kind === 'statements'
      ? statementsIn(project, (ref as StatementRef).document).find(({ id }) => id === ref.id)
      : project[kind as FlatKind].get(ref.id);
  return record as Records[K] | undefined;
}

/** The live record or its tombstone. */
export function findRecord<K extends Kind>(
  project: Project,
  kind: K,
  ref: Ref<K>,
): Records[K] | undefined {
  return (
    findLive(project, kind, ref) ??
    (project.tombstones.get(recordKey(kind, ref.id))?.record as Records[K] | undefined)
  );
}

export function byReadingOrder(a: Statement, b: Statement): number {
  return a.start - b.start || a.stop - b.stop || a.number - b.number;
}

/** Puts each write's `after` in place, with no checks. Edits go through `prepareChange`. */
export function applyWrites(project: Project, writes: Iterable<Write>): Project {
  const copies: Partial<Record<keyof Project, Map<string, unknown>>> = {};
  const copyOf = (name: Kind | 'tombstones'): Map<string, unknown> =>
    (copies[name] ??= new Map<string, unknown>(project[name]));
  const lastNumber = { ...project.lastNumber };
  const touchedDocuments = new Map<Id, Map<Id, Statement>>();

  const collectionFor = (write: Write): Map<Id, unknown> => {
    if (write.kind !== 'statements') return copyOf(write.kind);
    const documentId = subjectOf(write).document;
    let statements = touchedDocuments.get(documentId);
    if (!statements) {
      statements = new Map(statementsIn(project, documentId).map((each) => [each.id, each]));
      touchedDocuments.set(documentId, statements);
    }
    return statements;
  };

  for (const write of writes) {
    const { kind, after } = write;
    const { id } = subjectOf(write);
    if (after && 'number' in after)
      lastNumber[kind] = Math.max(lastNumber[kind] ?? 0, after.number);
    if (isLive(after)) collectionFor(write).set(id, after);
    else collectionFor(write).delete(id);

    const tombstones = copies.tombstones ?? project.tombstones;
    if (after?.deleted) copyOf('tombstones').set(recordKey(kind, id), { kind, record: after });
    else if (tombstones.size > 0 && tombstones.has(recordKey(kind, id)))
      copyOf('tombstones').delete(recordKey(kind, id));
  }
  for (const [documentId, statements] of touchedDocuments) {
    if (statements.size === 0) copyOf('statements').delete(documentId);
    else copyOf('statements').set(documentId, [...statements.values()].sort(byReadingOrder));
  }
  return { ...project, ...copies, lastNumber } as Project;
}
