import { canonicalText, sameValue, withField, type FieldPath } from '$lib/model/stamps/fields';
import { NAME_SETTING } from '$lib/model/queries';
import { KINDS } from '$lib/model/kinds';
import type { AnyRecord, DocumentText, Entity, Kind } from '$lib/model/records';
import { keyOfPath } from '$lib/model/stamps/references';
import {
  hasSeen,
  isBlank,
  isOriginal,
  isUnknown,
  joinSeen,
  withFormerName,
  type Stamp,
  type Version,
} from '$lib/model/stamps/stamps';
import {
  inWinningOrder,
  pathsOf,
  stampOf,
  versionsOf,
  withVersions,
} from '$lib/model/stamps/versions';
import { compareText } from '$lib/model/text/words';
import { recordsOf, type Side } from './pool';
import { resolveAliases } from './erasure/text-aliases';
import { joinTexts, shareTexts } from './texts';

/*
 * The merge is a state-based CRDT (Shapiro, Preguiça, Baquero and Zawirski, 2011). Each field is a
 * multi-value register, with a version vector per record: a version stays unless the other copy has
 * seen it and overwritten it. So the join is commutative, associative and idempotent.
 */

/** Adds what `theirs` knows to `ours`. A record that only one of them holds is never a deletion. */
export function joinInto(ours: Side, theirs: Side): void {
  resolveAliases(ours.pool, theirs.pool);
  shareTexts(ours.pool, theirs.pool);
  const joined: [Kind, AnyRecord][] = [];
  for (const kind of KINDS) {
    for (const other of theirs.pool[kind].values()) {
      const own = ours.pool[kind].get(other.id);
      // People tell their copies apart by name, so each keeps its own.
      const isName = kind === 'settings' && other.id === NAME_SETTING;
      if (!own) joined.push([kind, other]);
      else if (!isName && !sameValue(own, other)) {
        const [a, b] = [withHigherNumber(own, other), withHigherNumber(inPlaceOf(own, other), own)];
        joined.push([kind, sameValue(a, b) ? a : joinRecords(kind, a, b, ours, theirs)]);
      }
    }
  }
  for (const [kind, record] of joined) recordsOf(ours.pool, kind).set(record.id, record);
}

/** A statement never changes its document, also where two copies took different ones for the same. */
function inPlaceOf(own: AnyRecord, other: AnyRecord): AnyRecord {
  return 'values' in own && 'values' in other && own.document !== other.document
    ? { ...other, document: own.document }
    : other;
}

function withHigherNumber(record: AnyRecord, other: AnyRecord): AnyRecord {
  return 'number' in record && 'number' in other && other.number > record.number
    ? { ...record, number: other.number }
    : record;
}

function joinRecords(
  kind: Kind,
  own: AnyRecord,
  other: AnyRecord,
  ours: Side,
  theirs: Side,
): AnyRecord {
  // A blank tombstone says nothing about any field but `deleted`.
  const informed = [own, other].filter((each) => !isBlank(each));
  const isBetweenEquals = informed.length === 2;
  const paths = isBetweenEquals ? new Set([...pathsOf(own), ...pathsOf(other)]) : ['deleted'];
  const registers = new Map<FieldPath, Version[]>();
  let record = informed[0] ?? own;
  for (const path of paths) {
    const versions = joinVersions(path, held(own, path, ours), held(other, path, theirs));
    registers.set(path, versions);
    const [winner] = versions;
    if (winner && !(isUnknown(winner) && !path.includes('.')))
      record = withField(record, path, winner.value);
  }
  let stamp = joinStamps(stampOf(own), stampOf(other));
  if (!isBetweenEquals) {
    const { made, ...knowledge } = stamp;
    const { seenDeleted, ...kept } = stampOf(informed[0] ?? own);
    stamp = { ...kept, ...knowledge };
  } else if (kind === 'entities' && (own as Entity).value !== (record as Entity).value) {
    stamp = withFormerName(stamp, (own as Entity).value);
  }
  const joined = withVersions(record, stamp, registers);
  return kind === 'texts' && isBetweenEquals
    ? joinTexts(joined as DocumentText, own as DocumentText, other as DocumentText)
    : joined;
}

interface Held {
  readonly versions: readonly Version[];
  readonly stamp: Stamp | undefined;
  readonly source: string;
}

function held(record: AnyRecord, path: FieldPath, { pool, name }: Side): Held {
  const key = keyOfPath(path);
  // A desktop copy that lacks a variable has not left it empty.
  const lacksKey = key !== undefined && !pool[key[0]].has(key[1]);
  const versions = versionsOf(record, path).filter(({ dot }) => !lacksKey || !isOriginal(dot));
  return { versions, stamp: record.stamp, source: name };
}

function joinVersions(path: FieldPath, own: Held, other: Held): Version[] {
  const survivors = (side: Held, rival: Held): Version[] =>
    side.versions.filter(
      ({ dot }) =>
        rival.versions.some((each) => each.dot === dot) || !hasSeen(rival.stamp, path, dot),
    );
  const [ours, theirs] = [survivors(own, other), survivors(other, own)];
  const all = [...ours, ...theirs];
  const disputed = all.some(({ value }) => !sameValue(value, all[0].value));
  const joined: Version[] = [];
  for (const version of all.length > 0 ? all : [...own.versions, ...other.versions]) {
    const isSame = ({ dot, value, withheld }: Version): boolean =>
      dot === version.dot && (withheld || version.withheld || sameValue(value, version.value));
    if (joined.some(isSame)) continue;
    const [a, b] = [own.versions.find(isSame), other.versions.find(isSame)];
    if (a && b) joined.push(joinVersion(a, b));
    else if (!disputed || version.source !== undefined) joined.push(version);
    else joined.push({ ...version, source: (a ? own : other).source });
  }
  return inWinningOrder(path, joined);
}

function joinVersion(a: Version, b: Version): Version {
  const later = (a.lapses ?? 0) - (b.lapses ?? 0) || Number((a.cause ?? '') > (b.cause ?? ''));
  const { value, withheld, ...rest } = later > 0 ? a : b;
  const [fuller] = [a, b].sort(
    (x, y) =>
      Number(x.withheld ?? false) - Number(y.withheld ?? false) ||
      (x.withheld ? compareText(canonicalText(y.value), canonicalText(x.value)) : 0),
  );
  const [source, coder] = [least(a.source, b.source), least(a.coder, b.coder)];
  return {
    ...rest,
    ...(fuller.value === undefined ? {} : { value: fuller.value }),
    ...(fuller.withheld && { withheld: true }),
    ...(source === undefined ? {} : { source }),
    ...(coder && { coder }),
  };
}

function joinStamps(a: Stamp, b: Stamp): Stamp {
  const seen = joinSeen(a.seen, b.seen);
  const beyondSeen = Object.entries(joinSeen(a.seenDeleted, b.seenDeleted)).filter(
    ([replica, counter]) => counter > (seen[replica] ?? 0),
  );
  const made = least(a.made, b.made);
  const aliases = [...new Set([...(a.aliases ?? []), ...(b.aliases ?? [])])].sort();
  return {
    seen,
    ...(beyondSeen.length > 0 && { seenDeleted: Object.fromEntries(beyondSeen) }),
    ...(made && { made }),
    ...(aliases.length > 0 && { aliases }),
    ...((a.textAliases ?? b.textAliases) && {
      textAliases: { ...a.textAliases, ...b.textAliases },
    }),
    ...(a.formerNames && { formerNames: a.formerNames }),
  };
}

function least<T extends string>(a: T | undefined, b: T | undefined): T | undefined {
  return a === undefined || (b !== undefined && b < a) ? b : a;
}
