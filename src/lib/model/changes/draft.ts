import { isLive, subjectOf, type Change, type Write } from './change';
import { UserError } from '../errors';
import { changedFields } from '../stamps/fields';
import { newId } from '../ids';
import {
  findRecord,
  liveRecords,
  recordKey,
  statementsIn,
  type FlatKind,
  type Project,
  type Ref,
} from '../project';
import { NUMBERED_KINDS, nounOf } from '../kinds';
import type { Entity, Fields, Id, Kind, Records, Statement } from '../records';

/** An edit describes itself to a draft. It reads the project and changes nothing else. */
export type Edit<T = unknown> = (draft: Draft) => T;

export interface WriteOptions {
  readonly follows?: true;
}

/** Collects the writes of one change. Its look-ups see the writes made so far. */
export class Draft {
  private readonly writes = new Map<string, Write>();
  private readonly lastNumber: Partial<Record<Kind, number>>;
  private readonly addedStatements = new Map<Id, Statement[]>();
  private entitiesByName?: Map<string, Entity>;
  private hasLookedUp = false;

  constructor(
    /** The project as it was before this change. */
    readonly project: Project,
    /** Who is making the change. */
    readonly coder: Id,
    private readonly makeId: () => Id = newId,
  ) {
    this.lastNumber = { ...project.lastNumber };
  }

  /** The live record or its tombstone. */
  find<K extends Kind>(kind: K, ref: Ref<K>): Records[K] | undefined {
    const write = this.writes.get(recordKey(kind, ref.id));
    return write ? (write.after as Records[K]) : findRecord(this.project, kind, ref);
  }

  get<K extends Kind>(kind: K, ref: Ref<K>): Records[K] {
    const record = this.find(kind, ref);
    if (!isLive(record))
      throw new UserError(`That ${nounOf(kind)} has been deleted in the meantime.`);
    return record;
  }

  all<K extends Kind>(kind: K): Records[K][] {
    const written = new Map<Id, Records[K]>();
    for (const write of this.writes.values()) {
      if (write.kind === kind) written.set(subjectOf(write).id, write.after as Records[K]);
    }
    const untouched = liveRecords(this.project, kind).filter(({ id }) => !written.has(id));
    return untouched.concat([...written.values()].filter(isLive));
  }

  statementsIn(document: Id): Statement[] {
    return [...statementsIn(this.project, document), ...(this.addedStatements.get(document) ?? [])]
      .map(
        (statement) =>
          (this.writes.get(recordKey('statements', statement.id))?.after ?? statement) as Statement,
      )
      .filter(isLive);
  }

  entityNamed(variable: Id, value: string): Entity | undefined {
    // One look-up is quicker without an index, and a coder's answer makes only one.
    if (!this.hasLookedUp && this.writes.size === 0) {
      this.hasLookedUp = true;
      for (const entity of this.project.entities.values())
        if (entity.value === value && entity.variable === variable) return entity;
      return undefined;
    }
    this.entitiesByName ??= new Map(
      this.all('entities').map((entity) => [nameKey(entity), entity]),
    );
    return this.entitiesByName.get(nameKey({ variable, value }));
  }

  nextNumber(kind: Kind): number {
    return (this.lastNumber[kind] ?? 0) + 1;
  }

  add<K extends Kind>(
    kind: K,
    fields: Fields<K>,
    id: Id = this.makeId(),
    options?: WriteOptions,
  ): Records[K] {
    const number = NUMBERED_KINDS.has(kind) ? { number: this.nextNumber(kind) } : {};
    return this.put(kind, { ...fields, ...number, id } as Records[K], options);
  }

  update<K extends Kind>(
    kind: K,
    ref: Ref<K>,
    patch: Partial<Fields<K>>,
    options?: WriteOptions,
  ): Records[K] {
    return this.put(kind, { ...this.get(kind, ref), ...patch }, options);
  }

  /** Leaves a tombstone. What refers to the record is the caller's to deal with. */
  remove<K extends Kind>(
    kind: K,
    ref: Ref<K>,
    options?: WriteOptions & { readonly redirect?: Id },
  ): void {
    const redirect = options?.redirect ? { redirect: options.redirect } : {};
    this.put(kind, { ...this.get(kind, ref), deleted: true, ...redirect }, options);
  }

  removeWhere<K extends FlatKind>(
    kind: K,
    test: (record: Records[K]) => boolean,
    options?: WriteOptions,
  ): void {
    for (const record of this.all(kind))
      if (test(record)) this.put(kind, { ...record, deleted: true }, options);
  }

  put<K extends Kind>(kind: K, after: Records[K], options?: WriteOptions): Records[K] {
    const key = recordKey(kind, after.id);
    const earlier = this.writes.get(key);
    const before = earlier
      ? earlier.before
      : findRecord(this.project, kind, after as unknown as Ref<K>);
    const follows = options?.follows && (!earlier || earlier.follows) ? { follows: true } : {};
    const write = { kind, before, after, ...follows } as Write;
    this.index(write, earlier);
    this.writes.set(key, write);
    return after;
  }

  /** The change so far, without writes that come to nothing. */
  toChange(label: string): Change {
    const writes = [...this.writes.values()].filter(({ before, after }) =>
      before && after ? changedFields(before, after).length > 0 : isLive(after),
    );
    return { label, writes };
  }

  private index(write: Write, earlier: Write | undefined): void {
    const record = subjectOf(write);
    if ('number' in record)
      this.lastNumber[write.kind] = Math.max(this.nextNumber(write.kind) - 1, record.number);
    if (write.kind === 'statements' && !earlier && !isLive(write.before)) {
      const statement = subjectOf(write);
      const added = this.addedStatements.get(statement.document) ?? [];
      added.push(statement);
      this.addedStatements.set(statement.document, added);
    }
    if (write.kind === 'entities' && this.entitiesByName) {
      const previous = (earlier?.after ?? write.before) as Entity | undefined;
      if (previous && this.entitiesByName.get(nameKey(previous))?.id === previous.id) {
        this.entitiesByName.delete(nameKey(previous));
      }
      if (isLive(write.after)) this.entitiesByName.set(nameKey(write.after), write.after);
    }
  }
}

function nameKey({ variable, value }: Pick<Entity, 'variable' | 'value'>): string {
  return `${variable}:${value}`;
}

export function draftChange<T>(
  project: Project,
  coder: Id,
  label: string,
  edit: Edit<T>,
): { change: Change; result: T } {
  const draft = new Draft(project, coder);
  const result = edit(draft);
  return { change: draft.toChange(label), result };
}
