import { fieldOf, sameValue, type FieldPath, type FieldValue } from '$lib/model/stamps/fields';
import { foldedInto, isFolded } from '$lib/model/stamps/folded';
import { findRecord, liveRecords, type FlatKind, type Project } from '$lib/model/project';
import { KINDS, KIND_RULES, QUIET_FIELDS } from '$lib/model/kinds';
import {
  itemOf,
  type AnyRecord,
  type Id,
  type Item,
  type Kind,
  type Statement,
} from '$lib/model/records';
import {
  followedPath,
  followRedirects,
  kindOfValue,
  ownersOf,
  type Lookup,
} from '$lib/model/stamps/references';
import { authorOf, hasLapsed, isBlank, type Version } from '$lib/model/stamps/stamps';
import { placeOf, type WrittenSpan } from '$lib/model/text/text-history';
import { versionsOf } from '$lib/model/stamps/versions';
import { candidatesOf, refersToLiving } from '../candidates';
import { wordsOf } from '../texts';
import { nameFieldOf, renamesOf, writtenNameOf } from '../identity/unify-by-name';

/** One way to settle a conflict. */
export interface Option {
  /** For `deleted`: undefined keeps the record, true deletes it, an id merges it into that one. */
  readonly value: FieldValue;
  /** A coder's id or `DESKTOP`, where that is known. */
  readonly author?: Id;
  readonly source?: string;
}

export interface Conflict {
  /** The same in every copy. */
  readonly key: string;
  readonly item: Item;
  readonly path: FieldPath;
  /**
   * `use`: deleted in one copy, and used but not edited in another. `passage`: its words are gone.
   * `namesake`: it and another record were each renamed to one name.
   */
  readonly nature: 'edits' | 'deletion' | 'use' | 'merge' | 'passage' | 'namesake';
  /** Variables or types that became this one, and that a copy which did not know that has renamed. */
  readonly absorbed?: readonly AnyRecord[];
  /** The first is the provisional winner, which the project shows until someone settles it. */
  readonly options: readonly Option[];
}

export function lookupInProject(project: Project): Lookup {
  return (kind, id) => findRecord(project, kind as FlatKind, { id });
}

/** The open conflicts, owners before what they own. Pass what a coder may see, to show no more. */
export function conflictsOf(project: Project): Conflict[] {
  const conflicts: Conflict[] = [];
  for (const kind of KINDS.filter((each) => KIND_RULES[each].merges !== 'quietly')) {
    const records = [
      ...liveRecords(project, kind).filter((each) => mayConflict(project, kind, each)),
      ...(kind === 'entities' || kind === 'coders' ? mergedAway(project, kind) : []),
    ];
    records.sort((a, b) => ('number' in a && 'number' in b ? a.number - b.number : 0));
    for (const record of records) conflicts.push(...conflictsIn(project, itemOf(kind, record)));
  }
  return conflicts;
}

function mayConflict(project: Project, kind: Kind, record: AnyRecord): boolean {
  for (const [path, versions] of Object.entries(record.stamp?.versions ?? {})) {
    if (versions.length > 1 || path === 'deleted' || path === nameFieldOf(kind)) return true;
    if (followedPath(path, lookupInProject(project)) !== path) return true;
  }
  if (kind === 'statements')
    return project.texts.get((record as Statement).document)?.stamp?.history !== undefined;
  return foldedInto(project, kind, record).length + renamedLate(project, kind, record).length > 0;
}

function mergedAway(project: Project, kind: Kind): AnyRecord[] {
  return [...project.tombstones.values()].flatMap((item) =>
    item.kind === kind &&
    item.record.redirect &&
    item.record.stamp?.versions &&
    !isBlank(item.record)
      ? item.record
      : [],
  );
}

function renamedLate(project: Project, kind: Kind, heir: AnyRecord): AnyRecord[] {
  if (kind !== 'variables' && kind !== 'statementTypes') return [];
  return mergedAway(project, kind).filter(
    (each) =>
      !isFolded(each) &&
      followRedirects(kind, each.id, lookupInProject(project)) === heir.id &&
      versionsOf(each, 'deleted').some(isLife) &&
      renamesOf(kind, each).length > 0 &&
      writtenNameOf(kind, each) !== writtenNameOf(kind, heir),
  );
}

function isLife(version: Version): boolean {
  return version.value === undefined && !hasLapsed(version);
}

/** The record that shows the name which this one was given too, if the two could be one. */
function namesakeOf(project: Project, { kind, record }: Item): AnyRecord | undefined {
  if (KIND_RULES[kind].merges !== 'by name') return undefined;
  const name = writtenNameOf(kind, record);
  if (name === fieldOf(record, nameFieldOf(kind))) return undefined;
  const scopeOf = (each: AnyRecord): unknown => [ownersOf(kind, each), fieldOf(each, 'dataType')];
  return liveRecords(project, kind).find(
    (each) =>
      fieldOf(each, nameFieldOf(kind)) === name && sameValue(scopeOf(each), scopeOf(record)),
  );
}

function* conflictsIn(project: Project, item: Item): Generator<Conflict> {
  const { kind, record } = item;
  const find = lookupInProject(project);
  const conflict = (path: FieldPath, nature: Conflict['nature'], options: Option[]): Conflict => ({
    key: `${kind}:${record.id}:${nature}:${path}`,
    item,
    path,
    nature,
    options,
  });

  const states = record.stamp?.versions?.deleted ?? [];
  const life = states.find(isLife);
  if (record.deleted) {
    const merges = states.flatMap((each) =>
      typeof each.value === 'string'
        ? { ...each, value: followRedirects(kind, each.value, find) }
        : [],
    );
    const usable = merges.filter((each) => refersToLiving(kind, 'deleted', each, find));
    const options = optionsOf([...usable, ...(life ? [life] : [])]);
    if (usable.length > 0 && options.length > 1) yield conflict('deleted', 'merge', options);
    return;
  }
  const deletion = states.find(({ value }) => value === true);
  if (deletion && kind !== 'texts') {
    const options = [life ? optionOf(life) : { value: undefined }, optionOf(deletion)];
    yield conflict('deleted', life ? 'deletion' : 'use', options);
  }

  const namesake = namesakeOf(project, item);
  if (namesake)
    yield conflict('deleted', 'namesake', [{ value: undefined }, { value: namesake.id }]);

  const twins = foldedInto(project, kind, record);
  const absorbed = renamedLate(project, kind, record);
  for (const [path, all] of candidatesOf(kind, [record, ...twins], find)) {
    if (QUIET_FIELDS.has(path) || (path === 'colour' && twins.length > 0)) continue;
    let versions = all.filter((each) => isWorthShowing(kind, path, each, find));
    const text = kind === 'statements' && path === 'span' && project.texts.get(record.document);
    if (text) {
      const places = versions.map((each) => placeOf(text, each.value as WrittenSpan));
      versions = versions.map((each, index) => ({ ...each, value: { ...places[index].span } }));
      if (places[0]?.lost)
        yield conflict('deleted', 'passage', [{ value: undefined }, { value: true }]);
    }
    const rivals = path === nameFieldOf(kind) ? absorbed : [];
    versions.push(...rivals.map((each) => versionsOf(each, path)[0]));
    if (kind === 'texts') versions = distinctTexts(versions);
    if (kind === 'documents') versions = withoutFirstEntries(path, versions, record);
    const options = optionsOf(versions);
    if (options.length > 1)
      yield { ...conflict(path, 'edits', options), ...(rivals.length > 0 && { absorbed: rivals }) };
  }
}

function isWorthShowing(kind: Kind, path: FieldPath, version: Version, find: Lookup): boolean {
  if (path === 'text') return typeof version.value === 'string';
  const target = typeof version.value === 'string' && kindOfValue(kind, path, find);
  if (target && isBlank(find(target, version.value as Id))) return false;
  return !path.startsWith('restrictions.') || refersToLiving(kind, path, version, find);
}

/** Texts that differ only in white space are no conflict. */
function distinctTexts(versions: readonly Version[]): Version[] {
  const words = versions.map(({ value }) => wordsOf(value as string));
  return versions.filter((_, index) => words.indexOf(words[index]) === index);
}

/** Of an article that two coders added: who was first, and a detail that one left empty, do not matter. */
function withoutFirstEntries(path: FieldPath, versions: Version[], record: AnyRecord): Version[] {
  if (!record.stamp?.aliases) return versions;
  return versions.filter(({ value }, index) => index === 0 || (path !== 'coder' && value !== ''));
}

function optionOf({ value, dot, source }: Version): Option {
  return { value, author: authorOf(dot), source };
}

function optionsOf(versions: readonly Version[]): Option[] {
  return versions
    .filter(
      ({ value }, index) => versions.findIndex((each) => sameValue(each.value, value)) === index,
    )
    .map(optionOf);
}
