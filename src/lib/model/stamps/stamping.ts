import { isLive, subjectOf, type Write } from '../changes/change';
import { canonicalText, changedFields, fieldOf, sameValue, type FieldPath } from './fields';
import { foldedInto, foldedRecords, pathsBehind } from './folded';
import { derivedId } from '../ids';
import { findRecord, recordKey, type FlatKind, type Project } from '../project';
import type { AnyRecord, DocumentText, Entity, Id, Kind, Statement } from '../records';
import { eachInSteps, finish, type Steps } from '../steps';
import { followedValue, keyOfPath, kindOfValue, ownersOf, type Lookup } from './references';
import {
  DESKTOP,
  hasLapsed,
  hasSeen,
  isUnknown,
  signed,
  withFormerName,
  withSeen,
  type Dot,
  type Stamp,
  type Version,
} from './stamps';
import {
  historyOf,
  placeOf,
  withStep,
  withTextAlias,
  writtenOn,
  type WrittenSpan,
} from '../text/text-history';
import { inWinningOrder, stampOf, versionOf, versionsOf, withVersions } from './versions';

/*
 * Only what someone chose gets a dot. What merely follows from it (a span that moves with its text,
 * a value that follows a merged entity, a statement that goes with its document) keeps the version
 * that it had, and a merge works it out again. So consequences never conflict with others' edits.
 */

type Rewrite = (versions: readonly Version[]) => readonly Version[];
type DotOf = (write: Write, path: FieldPath) => Dot;

const keep: Rewrite = (versions) => versions;

/** The writes with their stamps, and any further writes that only stamp. */
export function stampWrites(project: Project, writes: readonly Write[], dot: Dot): Write[] {
  return finish(stampInSteps(project, writes, dot));
}

export function* stampInSteps(
  project: Project,
  writes: readonly Write[],
  dot: Dot,
): Steps<Write[]> {
  const stamping = new Stamping(project, writes, () => dot);
  yield* stamping.begin();
  stamping.confirmFoldedCodebook(dot);
  return yield* stamping.run();
}

/**
 * For what desktop DNA did to a file that we wrote. The dots come from the content, so that all who
 * open the file see the same edits. New rows stay unstamped, like any row from the desktop.
 */
export function stampDesktopEdits(written: Project, writes: readonly Write[]): Write[] {
  const dotOf: DotOf = ({ before, after }, path) => {
    const paths = path === 'deleted' && before && after ? changedFields(before, after) : [path];
    const values = paths.sort().map((each) => canonicalText(after && fieldOf(after, each)));
    const hash = derivedId(canonicalText(before?.stamp), path, ...paths, ...values);
    return signed(`${hash}:1`, DESKTOP);
  };
  const stamping = new Stamping(written, writes, dotOf, true);
  finish(stamping.begin());
  return finish(stamping.run());
}

class Stamping {
  private readonly writes = new Map<string, Write>();
  private readonly was: Lookup = (kind, id) => findRecord(this.project, kind as FlatKind, { id });
  private readonly now: Lookup = (kind, id) =>
    this.writes.get(recordKey(kind, id))?.after ?? this.was(kind, id);

  constructor(
    private readonly project: Project,
    private readonly wanted: readonly Write[],
    private readonly dotOf: DotOf,
    private readonly onDesktop = false,
  ) {}

  begin(): Steps {
    return eachInSteps(this.wanted, (write) => {
      const { before, after } = write;
      // An undo brings an old stamp along, but stamps only ever move forwards.
      const restamped = before && after && { ...after, stamp: stampToWriteOn(before, after) };
      this.put(restamped ? ({ ...write, after: restamped } as Write) : write);
    });
  }

  *run(): Steps<Write[]> {
    // Spans are written on the text as this change leaves it.
    const texts = this.wanted.filter(({ kind }) => kind === 'texts');
    const others = this.wanted.filter(({ kind }) => kind !== 'texts');
    yield* eachInSteps([...texts, ...others], (write) => {
      if (write.before && write.after) this.update(write, write.before, write.after);
      else if (write.after) this.create(write, write.after);
    });
    return [...this.writes.values()];
  }

  /** Once someone works with folded types or variables, a late rename must not part them again. */
  confirmFoldedCodebook(dot: Dot): void {
    for (const items of foldedRecords(this.project).values()) {
      for (const { kind, record } of items) {
        if (kind === 'statementTypes' || kind === 'variables')
          this.rewrite(kind, record, 'deleted', () => [versionOf(dot, record.redirect)]);
      }
    }
  }

  private create(write: Write, record: AnyRecord): void {
    const dot = this.dotOf(write, 'deleted');
    const stamp = { seen: withSeen({}, [dot]), made: dot };
    if (write.kind === 'texts' && !this.onDesktop)
      this.put({
        ...write,
        after: { ...subjectOf(write), stamp: withTextAlias(stamp, subjectOf(write)) },
      });
    else if (!this.onDesktop) this.put({ ...write, after: { ...record, stamp } } as Write);
    if (write.kind !== 'statements') return;
    const span = this.writtenSpan(record as Statement);
    if (span.on) this.rewrite('statements', record, 'span', ([{ dot }]) => [versionOf(dot, span)]);
  }

  private update(write: Write, before: AnyRecord, after: AnyRecord): void {
    const { kind, settles = [] } = write;
    const twins = foldedInto(this.project, kind, before);
    let edited = false;
    for (const path of new Set([...changedFields(before, after), ...settles])) {
      if (path === 'number' || path === 'deleted') continue;
      let rewrite = settles.includes(path) ? undefined : this.consequence(write, path, twins);
      if (!rewrite) {
        const isPassage = kind === 'statements' && path === 'span';
        const value = isPassage ? this.writtenSpan(after as Statement) : fieldOf(after, path);
        // Nobody can overwrite a version that they were never shown.
        rewrite = (all) => [versionOf(this.dotOf(write, path), value), ...all.filter(isUnknown)];
        edited = true;
      }
      for (const record of [before, ...twins])
        for (const each of pathsBehind(record, path, this.was))
          this.rewrite(kind, record, each, rewrite);
      if (kind === 'texts' && path === 'text') this.noteTextEdit(write as Write<'texts'>);
      if (kind === 'entities' && path === 'value') this.noteRename(before as Entity);
    }

    if (settles.includes('deleted') || fieldOf(before, 'deleted') !== fieldOf(after, 'deleted')) {
      this.changeExistence(write, before, after, twins);
    } else if (edited && !write.follows && isLive(after)) {
      // An edit also says "this record exists", so that it conflicts with a deletion elsewhere.
      // A deletion that it is in conflict with already stays until someone settles that.
      const life = { dot: this.dotOf(write, 'deleted') };
      this.rewrite(kind, before, 'deleted', (all) => [life, ...all.filter(({ value }) => value)]);
    }
  }

  private changeExistence(
    write: Write,
    before: AnyRecord,
    after: AnyRecord,
    twins: readonly AnyRecord[],
  ): void {
    const { kind } = write;
    const dot = this.dotOf(write, 'deleted');
    const isOrphan = (find: Lookup): boolean =>
      ownersOf(kind, before).some((owner) => isGone(find(...owner)));
    const versions = versionsOf(before, 'deleted');

    if (fieldOf(after, 'deleted') === true && isOrphan(this.now)) {
      const lapse = lapsing(true, dot, ({ value }) => value === undefined);
      for (const record of [before, ...twins]) this.rewrite(kind, record, 'deleted', lapse);
    } else if (isLive(after) && isOrphan(this.was) && versions[0] && versions.every(hasLapsed)) {
      this.rewrite(kind, before, 'deleted', lapsing(false, dot));
    } else {
      this.rewrite(kind, before, 'deleted', () => [versionOf(dot, fieldOf(after, 'deleted'))]);
      for (const twin of isLive(after) ? [] : twins)
        this.rewrite(kind, twin, 'deleted', () => [versionOf(dot, before.id)]);
    }
  }

  /** How a field's versions change if its new value only follows from the rest of the change. */
  private consequence(write: Write, path: FieldPath, twins: AnyRecord[]): Rewrite | undefined {
    const { kind } = write;
    const [before, after] = [write.before, write.after] as [AnyRecord, AnyRecord];
    const [old, value] = [fieldOf(before, path), fieldOf(after, path)];
    const registers = [before, ...twins].flatMap((record) =>
      pathsBehind(record, path, this.was).flatMap((each) => versionsOf(record, each)),
    );
    if (path === 'span' && kind === 'statements') {
      const text = this.now('texts', (after as Statement).document) as DocumentText;
      const moved = (): boolean =>
        sameValue(placeOf(text, registers[0].value as WrittenSpan).span, value);
      return write.follows && (after.deleted || moved()) ? keep : undefined;
    }

    const key = keyOfPath(path);
    const target = kindOfValue(kind, path, this.now);
    if (!key && !target) return undefined;
    const leadsTo = (wanted: unknown, find: Lookup) => (version: Version) =>
      followedValue(kind, path, version.value, find) === wanted ||
      (!target && sameValue(version.value, wanted));
    const dot = this.dotOf(write, path);
    if (value === undefined || value === null) {
      if (key && isGone(this.now(...key))) return lapsing(true, dot, (each) => 'value' in each);
      const wasDeleted = target && isGone(this.now(target, old as Id));
      return wasDeleted ? lapsing(true, dot, leadsTo(old, this.was)) : undefined;
    }
    const matches = registers.filter(leadsTo(value, this.now));
    if (matches.length === 0) return undefined;
    if (old === undefined || old === null)
      return matches.every(hasLapsed) ? lapsing(false, dot, leadsTo(value, this.now)) : undefined;
    return matches.some(leadsTo(old, this.was)) ? keep : undefined;
  }

  private noteTextEdit({ before, after, settles }: Write<'texts'>): void {
    if (!before || !after || settles) return;
    const write = this.writes.get(recordKey('texts', after.id)) as Write<'texts'>;
    const stamped = subjectOf(write);
    const history = withStep(historyOf(before), fieldOf(before, 'text'), fieldOf(after, 'text'));
    // Everyone who opens a file must get the same stamps for what the desktop did to it.
    const stamp = this.onDesktop ? stampOf(stamped) : withTextAlias(stampOf(stamped), stamped);
    this.put({ ...write, after: { ...stamped, stamp: { ...stamp, history } } });
  }

  private noteRename({ id, value }: Entity): void {
    const write = this.writes.get(recordKey('entities', id)) as Write<'entities'>;
    const renamed = subjectOf(write);
    this.put({ ...write, after: { ...renamed, stamp: withFormerName(stampOf(renamed), value) } });
  }

  private writtenSpan(statement: Statement): WrittenSpan {
    return writtenOn(this.now('texts', statement.document) as DocumentText | undefined, statement);
  }

  /** `before` is the record whose own values are still the ones that were written. */
  private rewrite(kind: Kind, before: AnyRecord, path: FieldPath, rewrite: Rewrite): void {
    const write =
      this.writes.get(recordKey(kind, before.id)) ??
      ({ kind, before, after: before, follows: true } as Write);
    const shown = subjectOf(write);
    const stamp = stampOf(shown);
    const old = stamp.versions?.[path] ?? versionsOf(write.before ?? shown, path);
    const versions = inWinningOrder(path, rewrite(old));
    const overwritten = old.filter(({ dot }) => !versions.some((each) => each.dot === dot));
    const written = versions.filter(({ dot }) => !old.some((each) => each.dot === dot));
    const seen = withSeen(
      stamp.seen,
      [...overwritten, ...written]
        .map(({ dot }) => dot)
        .filter((dot) => !hasSeen(stamp, path, dot)),
    );
    const after = withVersions(shown, { ...stamp, seen }, new Map([[path, versions]]));
    this.put({ ...write, after } as Write);
  }

  private put(write: Write): void {
    this.writes.set(recordKey(write.kind, subjectOf(write).id), write);
  }
}

/** A record that is added again under the id of a blank tombstone replaces all that it held. */
function stampToWriteOn(before: AnyRecord, after: AnyRecord): Stamp {
  const stamp = stampOf(before);
  if (!stamp.blank || after.stamp) return stamp;
  const { blank, erased, seenDeleted = {}, ...rest } = stamp;
  return { ...rest, seen: seenDeleted };
}

/** Deleted, and not merged into another. */
function isGone(record: AnyRecord | undefined): boolean {
  return record?.deleted === true && record.redirect === undefined;
}

function lapsing(lapse: boolean, cause: Dot, test?: (version: Version) => boolean): Rewrite {
  return (versions) =>
    versions.map((version) =>
      hasLapsed(version) !== lapse && (test?.(version) ?? true)
        ? { ...version, lapses: (version.lapses ?? 0) + 1, cause }
        : version,
    );
}
