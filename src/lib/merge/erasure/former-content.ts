/*
 * What was deleted, renamed or cut stays on the device, and never goes into a file. Every dot stays
 * when its value goes, so a copy without the content still merges with one that has it.
 */
import type { Write } from '$lib/model/changes/change';
import { originalsOfFormat1 } from '$lib/model/double-coding/originals';
import { rulesOf } from '$lib/model/kinds';
import { applyWrites, itemsOf, recordKey, type Project } from '$lib/model/project';
import type { AnyRecord, Item, Kind } from '$lib/model/records';
import {
  fieldOf,
  sameValue,
  splitPath,
  withEntry,
  withField,
  type FieldPath,
  type FieldValue,
} from '$lib/model/stamps/fields';
import { isFolded } from '$lib/model/stamps/folded';
import {
  followedPath,
  followRedirects,
  kindOfValue,
  type Lookup,
} from '$lib/model/stamps/references';
import { hasLapsed, isBlank, joinSeen, type Version } from '$lib/model/stamps/stamps';
import { keyOfText, pathsOf, stampOf, versionsOf, withVersions } from '$lib/model/stamps/versions';
import { conflictsOf, lookupInProject, type Conflict } from '../review/conflicts';
import { FormerNodeNames } from './former-node-names';
import { withFormerTextsAliased } from './text-aliases';
import { nameFieldOf, writtenNameOf } from '../identity/unify-by-name';

/** The project as a file may hold it. Open conflicts keep their versions, so that they can be settled. */
export function withoutFormerContent(project: Project): Project {
  return withFormerTextsAliased(applyWrites(project, formerContentWrites(project)));
}

/** For a file that is sent: without the versions that open conflicts hold beside what is shown. */
export function withoutOtherVersions(project: Project): Project {
  return applyWrites(project, formerContentWrites(project, []));
}

/** The open conflicts that hold words which the project does not show. */
export function conflictsWithOtherVersions(project: Project): Conflict[] {
  const find = lookupInProject(project);
  return conflictsOf(project).filter(
    (conflict) =>
      tombstonesIn(conflict, find).length > 0 ||
      conflict.options
        .slice(1)
        .some(({ value }) => isWords(conflict.item.kind, conflict.path, value, find)),
  );
}

/** The writes that take former content out, except what the given conflicts need. They stamp nothing. */
export function formerContentWrites(
  project: Project,
  conflicts: readonly Conflict[] = conflictsOf(project),
): Write[] {
  const redaction = new Redaction(project, conflicts);
  // Format 1 kept a settled coding only as a tombstone, and agreement still counts it.
  const writes = originalsOfFormat1(project).map(({ kind, record }): Write => ({
    kind,
    after: record,
  }));
  for (const item of itemsOf(project)) {
    const after = redaction.of(item);
    if (after !== item.record)
      writes.push({ kind: item.kind, before: item.record, after } as Write);
  }
  return writes;
}

/** Later merges take the former content out of a marked record again. */
export function markedErased(record: AnyRecord): AnyRecord {
  return { ...record, stamp: { ...stampOf(record), erased: true } };
}

class Redaction {
  private readonly find: Lookup;
  /** The options of open conflicts, by record and field. */
  private readonly options = new Map<string, FieldValue[]>();
  private readonly tombstonesInConflict = new Set<AnyRecord>();
  private readonly nodeNames: FormerNodeNames;

  constructor(project: Project, conflicts: readonly Conflict[]) {
    this.find = lookupInProject(project);
    this.nodeNames = new FormerNodeNames(project);
    for (const conflict of conflicts) {
      const { item, path, options } = conflict;
      this.options.set(
        `${recordKey(item.kind, item.record.id)}:${path}`,
        options.map(({ value }) => value),
      );
      for (const record of tombstonesIn(conflict, this.find)) this.tombstonesInConflict.add(record);
    }
  }

  /** The record itself where it holds nothing former. */
  of(item: Item): AnyRecord {
    const { kind, record } = item;
    const { blanks } = rulesOf(kind);
    if (!blanks || isBlank(record)) return withoutDeviceNotes(record);
    if (isFolded(record)) {
      const heir = this.find(kind, followRedirects(kind, record.id, this.find)) ?? record;
      return this.withShownOnly(item, heir, pathsOf(record));
    }
    if (record.deleted && !this.tombstonesInConflict.has(record)) return blankOf(record, blanks);
    const result = this.withShownOnly(item, record, Object.keys(record.stamp?.versions ?? {}));
    return kind === 'networks' ? this.nodeNames.removedFrom(result as typeof record) : result;
  }

  /** Withholds the words that `shown` neither shows nor has in an open conflict. */
  private withShownOnly(
    { kind, record }: Item,
    shown: AnyRecord,
    paths: Iterable<FieldPath>,
  ): AnyRecord {
    const registers = new Map<FieldPath, Version[]>();
    let result = record;
    for (const path of paths) {
      const shownAt = followedPath(path, this.find);
      const kept = [
        path === nameFieldOf(kind) && 'number' in shown
          ? writtenNameOf(kind, shown)
          : fieldOf(shown, shownAt),
        ...(this.options.get(`${recordKey(kind, shown.id)}:${shownAt}`) ?? []),
      ];
      const isFormer = (value: FieldValue): boolean =>
        isWords(kind, path, value, this.find) && !kept.some((each) => sameValue(each, value));
      const versions = versionsOf(record, path);
      // A folded record goes on showing the name that it had when it was folded.
      const showsFormer = record !== shown && isFormer(fieldOf(record, path));
      if (showsFormer) result = withField(result, path, path.includes('.') ? undefined : kept[0]);
      if (showsFormer || versions.some(({ value }) => isFormer(value)))
        registers.set(
          path,
          versions.map((each) => (isFormer(each.value) ? withheld(kind, each) : each)),
        );
    }
    return withoutDeviceNotes(
      registers.size > 0 ? withVersions(result, stampOf(record), registers) : record,
    );
  }
}

/** The deleted or merged records whose names a conflict offers. */
function tombstonesIn(
  { item, path, nature, options, absorbed = [] }: Conflict,
  find: Lookup,
): AnyRecord[] {
  if (nature === 'merge') return [item.record];
  const target = kindOfValue(item.kind, path, find);
  const named = options.flatMap(
    ({ value }) => (target && typeof value === 'string' && find(target, value)) || [],
  );
  return [...absorbed, ...named.filter(({ deleted }) => deleted)];
}

/** Whether a value could hold a name or a passage, as ids, numbers and colours cannot. */
function isWords(kind: Kind, path: FieldPath, value: FieldValue, find: Lookup): boolean {
  if (!value || !(splitPath(path)[0] in (rulesOf(kind).blanks ?? {}))) return false;
  if (typeof value === 'string') return !kindOfValue(kind, path, find);
  return kind === 'networks' && typeof value === 'object';
}

/** A text leaves its key, by which spans that were written on it are still placed. */
function withheld(kind: Kind, { value, source, ...version }: Version): Version {
  return kind === 'texts'
    ? { ...version, value: { omitted: keyOfText(value) } }
    : { ...version, withheld: true };
}

function blankOf(record: AnyRecord, blanks: object): AnyRecord {
  const { seen, seenDeleted, made, aliases } = stampOf(record);
  const stamp = {
    seen: {},
    seenDeleted: joinSeen(seen, seenDeleted),
    blank: true,
    ...(made && { made }),
    ...(aliases && { aliases }),
  } as const;
  const emptied = Object.entries(blanks).reduce(
    (each, [name, blank]) => withEntry(each, name, blank),
    record,
  );
  const passedTo = record.stamp?.fields?.coder && 'coder' in record && { coder: record.coder };
  const existence = versionsOf(record, 'deleted').map((each) =>
    hasLapsed(each) ? { ...each, ...passedTo } : each,
  );
  return withVersions(emptied, stamp, new Map([['deleted', existence]]));
}

function withoutDeviceNotes(record: AnyRecord): AnyRecord {
  if (!record.stamp?.formerNames && !record.stamp?.erased) return record;
  const { formerNames, erased, ...stamp } = record.stamp;
  return { ...record, stamp };
}
