import { subjectOf, type Write } from '$lib/model/changes/change';
import { changedFields, fieldOf, withField } from '$lib/model/stamps/fields';
import { projectOf } from '$lib/model/project';
import { itemOf, type AnyRecord, type Item, type Kind } from '$lib/model/records';
import { stampDesktopEdits } from '$lib/model/stamps/stamping';

/** Collects a file's records, and stamps what was done to them since we wrote it. */
export class DesktopEdits {
  private readonly unchanged: Item[] = [];
  private readonly writes: Write[] = [];

  keep(item: Item): void {
    this.unchanged.push(item);
  }

  add(kind: Kind, after: AnyRecord): void {
    this.writes.push({ kind, after } as Write);
  }

  /** Carries the difference between two states of a row over to the record that it was written from. */
  edit(kind: Kind, record: AnyRecord, written: AnyRecord, now: AnyRecord): void {
    const after = changedFields(written, now).reduce(
      (result, path) => withField(result, path, fieldOf(now, path)),
      record,
    );
    if (after === record) this.keep(itemOf(kind, record));
    else this.writes.push({ kind, before: record, after } as Write);
  }

  remove(kind: Kind, before: AnyRecord): void {
    this.writes.push({ kind, before, after: { ...before, deleted: true } } as Write);
  }

  /** A record may come twice, and then the later one holds. */
  items(): Item[] {
    const { unchanged, writes } = this;
    const changed = writes.flatMap(({ kind, before }) => (before ? itemOf(kind, before) : []));
    const written = writes.length > 0 ? [...unchanged, ...changed] : [];
    const stamped = written.length > 0 ? stampDesktopEdits(projectOf(written), writes) : writes;
    return unchanged.concat(stamped.map((write) => itemOf(write.kind, subjectOf(write))));
  }
}
