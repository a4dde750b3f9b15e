import { groupBy } from '$lib/model/collections';
import { recordKey } from '$lib/model/project';
import { ADMIN_NUMBER } from '$lib/model/queries';
import { KINDS, KIND_RULES } from '$lib/model/kinds';
import { itemOf, type AnyRecord, type Id, type Item, type Kind } from '$lib/model/records';
import type { FieldPath } from '$lib/model/stamps/fields';
import { isOriginal, type Dot } from '$lib/model/stamps/stamps';
import { versionsOf } from '$lib/model/stamps/versions';
import { ownersOf } from '$lib/model/stamps/references';
import { uniqueNameOf } from '$lib/model/changes/rules';
import { compareText } from '$lib/model/text/words';
import type { Existence } from '../resolve-deletions';
import { asWritten, type Pool } from '../pool';

/** Owners first: once two variables are one, so are their entities of the same name. */
const NAMED_KINDS = KINDS.filter((kind) => KIND_RULES[kind].merges === 'by name');

export interface Unified {
  /** The records that were folded into each remaining one, by its `recordKey`. */
  readonly folded: ReadonlyMap<string, readonly AnyRecord[]>;
  /** By `recordKey`: of the records that share a name and cannot be one, all but one get a number. */
  readonly numberedNames: ReadonlyMap<string, string>;
}

const NAME_FIELDS: Partial<Record<Kind, FieldPath>> = {
  statementTypes: 'label',
  entities: 'value',
  highlighters: 'pattern',
};

export function nameFieldOf(kind: Kind): FieldPath {
  return NAME_FIELDS[kind] ?? 'name';
}

/** The name that was written last, which a record shows with a number if another has it too. */
export function writtenNameOf(kind: Kind, record: AnyRecord): string {
  return nameIn(itemOf(kind, asWritten(record)));
}

export function nameIn(item: Item): string {
  if (item.kind === 'coders') return item.record.name;
  return item.kind === 'statementTypes' ? item.record.label : (uniqueNameOf(item)?.[1] ?? '');
}

/** Makes one record of the live records that have the same name, and notes that in `existence`. */
export function unifyByName(pool: Pool, existence: Existence): Unified {
  const folded = new Map<string, AnyRecord[]>();
  const numberedNames = new Map<string, string>();
  for (const kind of NAMED_KINDS) {
    const all = [...pool[kind].values()].sort(bySeniority(kind));
    const lives = ({ id }: { id: Id }): boolean => existence.lives(kind, id);
    // Another copy may have recognised two of these as one desktop row.
    for (const { id, stamp } of all) {
      for (const alias of stamp?.aliases ?? [])
        if (alias !== id && lives({ id }) && lives({ id: alias })) existence.set(kind, alias, id);
    }
    const groups = groupBy(all.filter(lives), (shown) => {
      const record = asWritten(shown);
      const scope = ownersOf(kind, record).map((owner) => existence.follow(...owner));
      return `${scope}:${nameIn(itemOf(kind, record))}`;
    });
    const taken = new Set(groups.keys());
    for (const [key, group] of groups) {
      const alike = groupBy(group, (each) => ('dataType' in each ? each.dataType : ''));
      for (const [senior, ...juniors] of [...alike.values()].flatMap((each) =>
        apartIfRenamed(kind, each),
      )) {
        // A desktop file may well hold two coders or types of one name.
        const mayRepeat = kind === 'coders' || kind === 'statementTypes';
        const twins = juniors.filter(({ stamp }) => !mayRepeat || stamp?.made);
        for (const { id } of twins) existence.set(kind, id, senior.id);
        if (twins.length > 0) folded.set(recordKey(kind, senior.id), twins);
        if (senior === group[0]) continue;
        let suffix = 2;
        while (taken.has(`${key} (${suffix})`)) suffix++;
        taken.add(`${key} (${suffix})`);
        numberedNames.set(recordKey(kind, senior.id), `${writtenNameOf(kind, senior)} (${suffix})`);
      }
    }
  }
  return { folded, numberedNames };
}

/**
 * Records that were each renamed to this name were different things before, so only a person may
 * make them one. Those that were added under it are taken for the first of them.
 */
function apartIfRenamed(kind: Kind, records: readonly AnyRecord[]): AnyRecord[][] {
  if (records.length === 1 || kind === 'highlighters') return [[...records]];
  const groups: { records: AnyRecord[]; renames: Dot[] }[] = [{ records: [], renames: [] }];
  for (const record of records) {
    const renames = renamesOf(kind, record);
    const home =
      renames.length === 0 || groups[0].renames.length === 0
        ? groups[0]
        : groups.find((group) => group.renames.some((dot) => renames.includes(dot)));
    home?.records.push(record);
    home?.renames.push(...renames);
    if (!home) groups.push({ records: [record], renames });
  }
  return groups.map((group) => group.records);
}

/** The writes that gave a record its present name, unless it has had that from the start. */
export function renamesOf(kind: Kind, record: AnyRecord): Dot[] {
  const versions = versionsOf(record, nameFieldOf(kind));
  return versions.flatMap(({ dot, value }) =>
    value === versions[0].value && dot !== record.stamp?.made && !isOriginal(dot) ? dot : [],
  );
}

function bySeniority(kind: Kind): (a: AnyRecord, b: AnyRecord) => number {
  const rank = (record: AnyRecord): number => {
    if (kind === 'coders' && 'number' in record && record.number === ADMIN_NUMBER) return 0;
    return record.stamp?.made ? 2 : 1;
  };
  return (a, b) => rank(a) - rank(b) || compareText(a.id, b.id);
}
