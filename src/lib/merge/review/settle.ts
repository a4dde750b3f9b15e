import { isLive, subjectOf, type Change, type Write } from '$lib/model/changes/change';
import { UserError } from '$lib/model/errors';
import { fieldsOf, withField, type FieldPath, type FieldValue } from '$lib/model/stamps/fields';
import { checkPermissions } from '$lib/model/access/permissions';
import { recordKey, type Project } from '$lib/model/project';
import { KINDS } from '$lib/model/kinds';
import type { AnyRecord, Coder, Id, Kind } from '$lib/model/records';
import { keyOfPath, kindOfValue, ownersOf, type Lookup } from '$lib/model/stamps/references';
import { stampWrites } from '$lib/model/stamps/stamping';
import { Replica, signed } from '$lib/model/stamps/stamps';
import { counted } from '$lib/model/text/words';
import { conflictsOf, type Conflict } from './conflicts';
import { writesBetween } from '../merge';
import { lookupIn, poolOf, recordsOf, type Pool } from '../pool';
import { reconcile } from '../reconcile';
import { nameFieldOf } from '../identity/unify-by-name';

/** The value of the option that was chosen for a conflict. */
export interface ConflictChoice {
  readonly key: Conflict['key'];
  readonly value: FieldValue;
}

/**
 * Writes each decision over the versions that were in conflict, so that it travels like any edit.
 * The change is verbatim: undoing it opens the conflicts again.
 */
export function settleChange(
  project: Project,
  decisions: readonly ConflictChoice[],
  coder: Coder,
  replica: Replica = new Replica(),
): Change {
  const label = `Settle ${counted(decisions.length, 'conflict')}`;
  const open = new Map(conflictsOf(project).map((conflict) => [conflict.key, conflict]));
  const before = poolOf(project);
  const settlement = new Settlement(before);
  for (const { key, value } of decisions) {
    const conflict = open.get(key);
    if (!conflict)
      throw new UserError('That conflict has been settled in the meantime. Nothing was changed.');
    settlement.decide(conflict, value);
  }
  const writes = settlement.withConsequences();
  checkPermissions(project, coder, { label, writes });

  const after = poolOf(project);
  for (const write of stampWrites(project, writes, signed(replica.nextDot(), coder.id)))
    recordsOf(after, write.kind).set(subjectOf(write).id, subjectOf(write));
  reconcile(after);
  return { label, writes: writesBetween(before, after), verbatim: true };
}

class Settlement {
  private readonly writes = new Map<string, Write>();
  private readonly find: Lookup = (kind, id) =>
    this.writes.get(recordKey(kind, id))?.after ?? this.pool[kind].get(id);

  constructor(private readonly pool: Pool) {}

  decide({ item: { kind, record }, path, nature, absorbed }: Conflict, value: FieldValue): void {
    if (nature === 'namesake' && value === undefined)
      return this.write(kind, record.id, nameFieldOf(kind));
    for (const { id } of absorbed ?? []) this.write(kind, id, 'deleted', undefined, true);
    if (nature === 'passage' && value === undefined) return this.write(kind, record.id, 'span');
    this.write(kind, record.id, path, { value });
    // The entity or coder of the version that lost may have been removed since, as unused.
    const target = typeof value === 'string' && kindOfValue(kind, path, lookupIn(this.pool));
    if (target && !isLive(this.pool[target].get(value)))
      this.write(target, value, 'deleted', { value: undefined }, true);
  }

  /** What a deleted record owns goes with it, and fields that name it are emptied. */
  withConsequences(): Write[] {
    const isDeleted = (kind: Kind, id: Id): boolean => {
      const record = this.writes.get(recordKey(kind, id))?.after;
      return record?.deleted === true && !record.redirect;
    };
    for (const kind of [...this.writes.values()].some(({ after }) => after?.deleted) ? KINDS : []) {
      for (const { id } of this.pool[kind].values()) {
        const record = this.find(kind, id);
        if (!isLive(record)) continue;
        if (ownersOf(kind, record).some((owner) => isDeleted(...owner))) {
          this.follow(kind, record, 'deleted', true);
          continue;
        }
        for (const [path, value] of fieldsOf(record)) {
          const key = keyOfPath(path);
          const target = typeof value === 'string' && kindOfValue(kind, path, this.find);
          if ((key && isDeleted(...key)) || (target && isDeleted(target, value)))
            this.follow(kind, record, path, path === 'parent' ? null : undefined);
        }
      }
    }
    return [...this.writes.values()];
  }

  private write(
    kind: Kind,
    id: Id,
    path: FieldPath,
    to?: { value: FieldValue },
    follows?: true,
  ): void {
    const before = this.pool[kind].get(id);
    const earlier = this.writes.get(recordKey(kind, id));
    const record = earlier?.after ?? before;
    if (!record) return;
    const after = to ? withField(record, path, to.value) : record;
    const settles = [...(earlier?.settles ?? []), path];
    this.writes.set(recordKey(kind, id), { kind, before, after, settles, follows } as Write);
  }

  private follow(kind: Kind, record: AnyRecord, path: FieldPath, value: FieldValue): void {
    const key = recordKey(kind, record.id);
    // Deleting someone's statements takes the permission to, whatever the reason.
    const follows = kind === 'statements' && path === 'deleted' ? undefined : true;
    const write = this.writes.get(key) ?? { kind, before: record, after: record, follows };
    const settles = 'settles' in write ? write.settles?.filter((each) => each !== path) : undefined;
    const after = withField(write.after ?? record, path, value);
    this.writes.set(key, { ...write, after, settles } as Write);
  }
}
