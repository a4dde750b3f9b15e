import { saveDna } from '../../../src/lib/formats/dna/write/save';
import { readProjectFile } from '../../../src/lib/formats/project-file';
import { conflictsOf } from '../../../src/lib/merge/review/conflicts';
import { erasureOf } from '../../../src/lib/merge/erasure/erase';
import { mergeChange, type MergeOptions } from '../../../src/lib/merge/merge';
import { settleChange, type ConflictChoice } from '../../../src/lib/merge/review/settle';
import { invert, type Change } from '../../../src/lib/model/changes/change';
import { Draft, type Edit } from '../../../src/lib/model/changes/draft';
import { canonicalText } from '../../../src/lib/model/stamps/fields';
import { newId } from '../../../src/lib/model/ids';
import { prepareChange } from '../../../src/lib/model/changes/prepare';
import { applyWrites, itemsOf, type Project } from '../../../src/lib/model/project';
import { adminOf } from '../../../src/lib/model/queries';
import { rebase } from '../../../src/lib/model/changes/rebase';
import type { Id } from '../../../src/lib/model/records';
import { Replica } from '../../../src/lib/model/stamps/stamps';

/** One person's copy, with the write path and undo of the app but no database. */
export class Member {
  private replica: Replica;
  private done: Change[] = [];

  constructor(
    public project: Project,
    readonly name = 'copy',
    private coderId?: Id,
    private makeId: () => Id = newId,
  ) {
    this.replica = new Replica(makeId());
  }

  get coder() {
    return this.project.coders.get(this.coderId ?? '') ?? adminOf(this.project);
  }

  get conflicts() {
    return conflictsOf(this.project);
  }

  edit(edit: Edit) {
    const draft = new Draft(this.project, this.coder.id, this.makeId);
    edit(draft);
    return this.step(draft.toChange('Edit'));
  }

  merge(other: { project: Project; name: string }, declined?: MergeOptions['declined']) {
    const options = { declined, coder: this.coder.id, replica: new Replica(this.makeId()) };
    return this.step(mergeChange(this, other, options));
  }

  settle(decisions: ConflictChoice[]) {
    return this.step(settleChange(this.project, decisions, this.coder, new Replica(this.makeId())));
  }

  /** Like Erase for good, it leaves nothing to undo. */
  erase() {
    this.reopen(applyWrites(this.project, erasureOf(this.project)));
  }

  undo() {
    const change = this.done.pop();
    return change && this.commit(rebase(this.project, { ...invert(change), replaying: true }));
  }

  /** Closes the project and goes on with what a file holds. */
  reopen(project: Project) {
    this.project = project;
    this.replica = new Replica(this.makeId());
    this.done = [];
  }

  private step(change: Change) {
    const committed = this.commit(change);
    if (committed.writes.length > 0) this.done.push(committed);
    return committed;
  }

  private commit(change: Change) {
    if (change.verbatim) this.replica = new Replica(this.makeId());
    const prepared = prepareChange(this.project, change, this.coder.id, this.replica.nextDot());
    this.project = prepared.project;
    return prepared.change;
  }
}

export const bytesOf = async (project: Project) => (await saveDna(project)).bytes;

export async function projectIn(bytes: Uint8Array, name = 'file') {
  const { project, repairs } = await readProjectFile(bytes, { name, allowOmittedTexts: true });
  const damage = repairs.find((repair) => repair.includes('damaged'));
  if (damage) throw new Error(damage);
  return project;
}

/** Each merges the other's copy as it was before either did. */
export function exchange(a: Member, b: Member) {
  const [first, second] = [{ ...a }, { ...b }];
  a.merge(second);
  b.merge(first);
}

/** All that people can see of a project but its name, as sorted lines. */
export function contentOf(project: Project, { numbers = true } = {}) {
  const records = [...itemsOf(project)].flatMap(({ kind, record }) => {
    if (record.deleted || (kind === 'settings' && record.id === 'name')) return [];
    const { stamp, ...shown } = record;
    return `${kind} ${canonicalText(numbers ? shown : { ...shown, number: 0 })}`;
  });
  const conflicts = conflictsOf(project).map(
    ({ key, options }) => `conflict ${key} ${canonicalText(options.map(({ value }) => value))}`,
  );
  return [...records, ...conflicts].sort();
}

/** The copy as it arrives in a file. */
export async function mailed({ project, name }: { project: Project; name: string }) {
  return { project: await projectIn(await bytesOf(project)), name };
}

/** Those of the words that are somewhere in the bytes. */
export function foundIn(bytes: Uint8Array, ...words: string[]) {
  const buffer = Buffer.from(bytes);
  return words.filter((word) => buffer.includes(word) || buffer.includes(word, 0, 'utf16le'));
}
