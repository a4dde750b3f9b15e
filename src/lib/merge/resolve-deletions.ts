import { fieldOf, fieldsOf, withField } from '$lib/model/stamps/fields';
import { KINDS } from '$lib/model/kinds';
import type { AnyRecord, Id, Kind } from '$lib/model/records';
import {
  followRedirects,
  keyOfPath,
  kindOfValue,
  ownersOf,
  type Lookup,
} from '$lib/model/stamps/references';
import { hasLapsed, isBlank } from '$lib/model/stamps/stamps';
import { asWritten, mapsByKind, type Pool } from './pool';

/** True for deleted, an id for merged into that record, undefined for alive. */
export type DeletedState = true | Id | undefined;

/**
 * Which records live after a merge. A deletion gives way to an edit or a use that it did not know
 * of, and what went with the deleted record then comes back with it.
 */
export class Existence {
  private readonly gone = mapsByKind<DeletedState>();

  /** Finds records as deleted or alive as they will be after the merge. */
  readonly find: Lookup = (kind, id) => {
    const record = this.pool[kind].get(id);
    const state = this.of(kind, id);
    return record && fieldOf(record, 'deleted') !== state
      ? withField(record, 'deleted', state)
      : record;
  };

  constructor(private readonly pool: Pool) {
    const dependents = KINDS.flatMap((kind) => this.readDeletions(kind));
    const living = KINDS.map((kind) =>
      [...pool[kind].values()].filter(({ id }) => this.lives(kind, id)),
    );
    KINDS.forEach((kind, index) =>
      living[index].forEach((each) => this.reviveReferencesOf(kind, each)),
    );
    for (let waiting = dependents, before = Infinity; waiting.length < before;) {
      before = waiting.length;
      waiting = waiting.filter(([kind, record]) => !this.admit(kind, record));
    }
  }

  of(kind: Kind, id: Id): DeletedState {
    return this.gone[kind].get(id);
  }

  lives(kind: Kind, id: Id): boolean {
    return !this.gone[kind].has(id) && this.pool[kind].has(id);
  }

  /** The record that stands for this one. */
  follow(kind: Kind, id: Id): Id {
    return typeof this.of(kind, id) === 'string' ? followRedirects(kind, id, this.find) : id;
  }

  set(kind: Kind, id: Id, state: DeletedState): void {
    if (state === undefined) this.gone[kind].delete(id);
    else this.gone[kind].set(id, state);
  }

  /** Returns the records that live only if their owners do. They count as deleted for now. */
  private readDeletions(kind: Kind): [Kind, AnyRecord][] {
    const dependents: [Kind, AnyRecord][] = [];
    for (const record of this.pool[kind].values()) {
      const versions = record.stamp?.versions?.deleted;
      const winner = versions?.[0];
      let state = (
        versions ? (winner ? winner.value : true) : fieldOf(record, 'deleted')
      ) as DeletedState;
      if (typeof state === 'string' && !this.pool[kind].has(state)) state = true;
      if (isBlank(record)) state ??= true;
      if (state === undefined && (kind === 'doneMarks' || (winner && hasLapsed(winner)))) {
        dependents.push([kind, record]);
        state = true;
      }
      if (state !== undefined) this.set(kind, record.id, state);
    }
    for (const id of [...this.gone[kind].keys()]) {
      const survivor = this.survivorOfCircle(kind, id);
      if (!survivor) continue;
      this.set(kind, survivor.id, true);
      if (!isBlank(survivor)) dependents.push([kind, survivor]);
    }
    // What was merged into a record that cannot come back must be able to come back by itself.
    for (const id of [...this.gone[kind].keys()])
      if (!isBlank(this.pool[kind].get(id)) && this.leadsToBlank(kind, id))
        this.set(kind, id, true);
    return dependents;
  }

  /** Where two copies merged the same records in opposite directions, one of them must remain. */
  private survivorOfCircle(kind: Kind, start: Id): AnyRecord | undefined {
    const chain: Id[] = [];
    for (let id: DeletedState = start; typeof id === 'string'; id = this.of(kind, id)) {
      if (chain.includes(id)) {
        const circle = chain
          .slice(chain.indexOf(id))
          .sort()
          .map((each) => this.pool[kind].get(each));
        return circle.find((each) => !isBlank(each)) ?? circle[0];
      }
      chain.push(id);
    }
    return undefined;
  }

  private leadsToBlank(kind: Kind, id: Id): boolean {
    const next = this.of(kind, id);
    if (typeof next !== 'string' || !isBlank(this.pool[kind].get(next))) return false;
    return this.of(kind, next) === true || this.leadsToBlank(kind, next);
  }

  /** A blank tombstone has nothing to show, and neither has what it owns. */
  private canLive(kind: Kind, id: Id): boolean {
    const record = this.pool[kind].get(this.follow(kind, id));
    if (!record || isBlank(record)) return false;
    return ownersOf(kind, asWritten(record)).every((owner) => this.canLive(...owner));
  }

  private admit(kind: Kind, record: AnyRecord): boolean {
    const owners = ownersOf(kind, asWritten(record));
    if (!owners.every(([owner, id]) => this.lives(owner, this.follow(owner, id)))) return false;
    // It may have gone with a coder of whom this copy does not know that it was theirs.
    const coder = record.stamp?.versions?.deleted?.[0]?.coder;
    if (coder && this.of('coders', this.follow('coders', coder)) === true) return false;
    if (kind === 'documents' && this.pool.texts.get(record.id)?.omitted) return false;
    this.revive(kind, record.id);
    return true;
  }

  private revive(kind: Kind, wanted: Id): void {
    if (!this.gone[kind].has(wanted)) return;
    const id = this.follow(kind, wanted);
    const record = this.pool[kind].get(id);
    if (!record || !this.canLive(kind, id) || !this.gone[kind].delete(id)) return;
    this.reviveReferencesOf(kind, record);
  }

  private reviveReferencesOf(kind: Kind, shown: AnyRecord): void {
    const record = asWritten(shown);
    for (const [owner, id] of ownersOf(kind, record)) this.revive(owner, id);
    if (kind === 'documents') this.revive('texts', record.id);
    if (kind !== 'statements' && kind !== 'entities') return;
    for (const [path, value] of fieldsOf(record)) {
      const key = keyOfPath(path);
      const winner = record.stamp?.versions?.[path]?.[0];
      if ((!key && path !== 'parent') || (winner && hasLapsed(winner))) continue;
      if (key) this.revive(...key);
      const target = typeof value === 'string' && kindOfValue(kind, path, this.find);
      if (target) this.revive(target, value);
    }
  }
}
