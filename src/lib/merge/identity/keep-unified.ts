/*
 * Records that two copies added under one name are one only for as long as they share that name. A
 * file holds no former names, so a join alone would part them again when a rename arrives. The copy
 * that still knows of both writes a merge of the two, which travels like any other.
 */
import { subjectOf } from '$lib/model/changes/change';
import { Draft } from '$lib/model/changes/draft';
import { groupBy } from '$lib/model/collections';
import { mergeEntities } from '$lib/model/edits/entities';
import { projectOf } from '$lib/model/project';
import { itemOf, type Entity, type Id } from '$lib/model/records';
import { isFolded } from '$lib/model/stamps/folded';
import { followRedirects } from '$lib/model/stamps/references';
import { stampWrites } from '$lib/model/stamps/stamping';
import { isBlank, type Dot } from '$lib/model/stamps/stamps';
import { itemsIn, lookupIn, recordsOf, writeExistence, type Pool } from '../pool';
import { reconcile } from '../reconcile';
import { renamesOf, writtenNameOf } from './unify-by-name';

type Pair = [source: Id, target: Id];

/** `copies` are the pools that were joined into `merged`, the device's own first. */
export function keepUnified(merged: Pool, copies: readonly Pool[], nextDot: () => Dot): void {
  if (copies.flatMap((copy) => rejoinCodebook(merged, copy, nextDot)).length > 0) reconcile(merged);

  const [own, ...others] = copies;
  const pairs = [
    ...copies.flatMap((copy) => partedEntities(merged, copy)),
    ...others.flatMap((other) => underFormerNames(merged, own, other)),
  ];
  if (pairs.length === 0) return;
  const project = projectOf(itemsIn(merged));
  const draft = new Draft(project, '');
  const heirOf = (id: Id): Entity | undefined =>
    draft.find('entities', {
      id: followRedirects('entities', id, (_, each) => draft.find('entities', { id: each })),
    });
  for (const pair of pairs) {
    const [source, target] = pair.map(heirOf);
    if (
      source &&
      target &&
      !source.deleted &&
      !target.deleted &&
      source.variable === target.variable
    )
      mergeEntities(draft, [source.id], target.id);
  }
  const { writes } = draft.toChange('');
  if (writes.length === 0) return;
  for (const write of stampWrites(project, writes, nextDot()))
    recordsOf(merged, write.kind).set(subjectOf(write).id, subjectOf(write));
  reconcile(merged);
}

/** A late rename of the absorbed type or variable stays beside the merge, and so is a conflict. */
function rejoinCodebook(merged: Pool, copy: Pool, nextDot: () => Dot): Id[] {
  return (['statementTypes', 'variables'] as const).flatMap((kind) =>
    [...copy[kind].values()].filter(isFolded).flatMap((twin) => {
      const heir = followRedirects(kind, twin.redirect ?? '', lookupIn(merged));
      const [now, heirNow] = [twin.id, heir].map((id) => merged[kind].get(id));
      if (!now || now.deleted || !heirNow || heirNow.deleted || heir === twin.id) return [];
      const isRenamed = writtenNameOf(kind, now) !== writtenNameOf(kind, twin);
      writeExistence(merged, itemOf(kind, now), { dot: nextDot(), value: heir }, isRenamed);
      return twin.id;
    }),
  );
}

/** Entities that a copy shows as one, of which some have now been given one new name. */
function partedEntities(merged: Pool, copy: Pool): Pair[] {
  const twins = groupBy(
    [...copy.entities.values()].filter(isFolded),
    ({ redirect }) => redirect ?? '',
  );
  return [...twins].flatMap(([heir, folded]) => {
    const name = writtenNameOf('entities', folded[0]);
    const members = [heir, ...folded.map(({ id }) => id)]
      .flatMap((id) => merged.entities.get(id) ?? [])
      .filter((each) => !each.deleted || isFolded(each));
    const renamed = members.filter((each) => writtenNameOf('entities', each) !== name);
    const names = new Set(renamed.map((each) => writtenNameOf('entities', each)));
    return names.size === 1 ? members.map(({ id }): Pair => [id, renamed[0].id]) : [];
  });
}

/** Entities that the other copy added under a name which one of ours had, before it knew of ours. */
function underFormerNames(merged: Pool, own: Pool, other: Pool): Pair[] {
  const variableOf = (entity: Entity): Id =>
    followRedirects('variables', entity.variable, lookupIn(merged));
  const former = new Map<string, Id>();
  const current = new Set<string>();
  for (const entity of own.entities.values()) {
    if (!entity.deleted) current.add(`${variableOf(entity)}:${entity.value}`);
    if (other.entities.has(entity.id) || isBlank(entity) || (entity.deleted && !entity.redirect))
      continue;
    for (const name of [
      ...(entity.stamp?.formerNames ?? []),
      ...(entity.redirect ? [entity.value] : []),
    ])
      former.set(`${variableOf(entity)}:${name}`, entity.id);
  }
  return [...other.entities.values()].flatMap((entity): Pair[] => {
    if (entity.deleted || own.entities.has(entity.id) || renamesOf('entities', entity).length > 0)
      return [];
    const key = `${variableOf(entity)}:${entity.value}`;
    const target = former.get(key);
    return target && !current.has(key) ? [[entity.id, target]] : [];
  });
}
