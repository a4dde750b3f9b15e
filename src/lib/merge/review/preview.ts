import { isLive, subjectOf, type Change, type Write } from '$lib/model/changes/change';
import { isFolded } from '$lib/model/stamps/folded';
import { changedFields } from '$lib/model/stamps/fields';
import { isBlank } from '$lib/model/stamps/stamps';
import { applyWrites, findRecord, type Project } from '$lib/model/project';
import { nameOf, quoteOf } from '$lib/model/queries';
import { itemOf, type Coder, type Colour, type Id, type Kind } from '$lib/model/records';
import { compareText, excerpt } from '$lib/model/text/words';
import { visibleTo } from '$lib/model/access/visibility';
import { conflictsOf, lookupInProject } from './conflicts';
import type { Deletion } from '../decline-deletions';
import { describeConflict, labelOf, titleOf, type Description } from './describe';
import { describeDeletions, type DeletionReport } from './describe-deletions';
import { mergeInto, type Copy } from '../merge';
import { visibleChanges, type FieldChange } from './visible-changes';

export type Action = 'added' | 'changed' | 'deleted';
export const ACTIONS: readonly Action[] = ['added', 'changed', 'deleted'];

/** The row numbers of one coder's statements, as they are after the merge. */
export type CoderChanges = Readonly<Record<Action, number[]>> & {
  readonly coder: Id;
  readonly name: string;
  readonly colour: Colour;
};

/** The names of the records of one kind. */
export type KindChanges = Readonly<Record<Action, string[]>> & { readonly kind: Kind };

export interface ChangedRecord {
  readonly title: string;
  /** A statement's passage. Empty for other records. */
  readonly quote: string;
  readonly fields: readonly FieldChange[];
}

/** What a merge does, as far as one coder may see it. */
export interface Preview {
  readonly statements: readonly CoderChanges[];
  readonly others: readonly KindChanges[];
  /** Every record that is counted as changed. */
  readonly changed: readonly ChangedRecord[];
  /** The records of the file that are taken for records of this copy, each in a sentence. */
  readonly recognised: readonly string[];
  /** Those that the merge opens. */
  readonly conflicts: readonly Description[];
  /** How many open conflicts the other copy has settled. */
  readonly settled: number;
  /** How many of this copy's documents and statements get another row number. */
  readonly renumbered: number;
  /** How many changes are to work that the coder may not view. */
  readonly hidden: number;
}

export interface Plan {
  readonly change: Change;
  readonly preview: Preview;
  /** All that the file would delete, whether declined or not. */
  readonly deletions: DeletionReport;
}

const QUOTE_LENGTH = 160;
const UNLISTED_KINDS = new Set<Kind>(['settings', 'links', 'dismissals', 'originals']);

export function planMerge(
  whole: Project,
  other: Copy,
  coder: Id | undefined,
  declined: readonly Deletion['key'][] = [],
): Plan {
  const own = { project: whole, name: nameOf(whole) };
  const { result: change, deletions } = mergeInto(own, other, { coder, declined });
  return {
    change,
    preview: previewOf(whole, change, coder),
    deletions: describeDeletions(visibleTo(whole, coder), deletions),
  };
}

export function previewOf(whole: Project, change: Change, coder: Id | undefined): Preview {
  const [before, after] = [whole, applyWrites(whole, change.writes)].map((each) =>
    visibleTo(each, coder),
  );
  const statements = new Map<Id, CoderChanges>();
  const others = new Map<Kind, KindChanges>();
  const changed: ChangedRecord[] = [];
  let [renumbered, hidden] = [0, 0];
  // A namesake that takes the place of one of our records is nothing new either.
  const heirs = new Set(
    change.writes.flatMap(({ before, after }) =>
      isLive(before) && after && isFolded(after) ? after.redirect : [],
    ),
  );

  for (const write of change.writes) {
    const { kind } = write;
    const action = !write.before && heirs.has(subjectOf(write).id) ? undefined : actionOf(write);
    const record = subjectOf(write);
    if (isRenumbered(write)) renumbered++;
    if (!action || UNLISTED_KINDS.has(kind)) continue;
    if (kind === 'texts' && action !== 'changed') continue;
    if (!findRecord(after, kind, record)) {
      hidden++;
      continue;
    }
    if (action === 'changed') {
      const fields = visibleChanges(kind, [before, after], [write.before ?? record, record]);
      if (fields.length === 0) continue;
      const quote =
        write.kind === 'statements' ? excerpt(quoteOf(after, subjectOf(write)), QUOTE_LENGTH) : '';
      changed.push({ title: titleOf(after, itemOf(kind, record)), quote, fields });
    }
    if (write.kind === 'statements') {
      const { coder: owner, number } = subjectOf(write);
      const { name, colour } = lookupInProject(after)('coders', owner) as Coder;
      const row = statements.get(owner) ?? { coder: owner, name, colour, ...noChanges() };
      statements.set(owner, row);
      row[action].push(number);
    } else {
      const row = others.get(kind) ?? { kind, ...noChanges() };
      others.set(kind, row);
      row[action].push(changeLabel(before, after, write));
    }
  }

  const [open, earlier] = [conflictsOf(after), new Set(conflictsOf(before).map(({ key }) => key))];
  const opened = open.filter(({ key }) => !earlier.has(key));
  return {
    statements: [...statements.values()].sort((a, b) => compareText(a.name, b.name)),
    others: [...others.values()],
    changed,
    recognised: change.writes.flatMap((write) => recognitionIn(after, write)),
    conflicts: opened.map((conflict) => describeConflict(after, conflict)),
    settled: earlier.size - (open.length - opened.length),
    renumbered,
    hidden,
  };
}

export function showsNothing(preview: Preview): boolean {
  const { statements, others, recognised, conflicts, settled, renumbered, hidden } = preview;
  return (
    [statements, others, recognised, conflicts].every(({ length }) => length === 0) &&
    settled + renumbered + hidden === 0
  );
}

function noChanges(): Record<Action, never[]> {
  return { added: [], changed: [], deleted: [] };
}

function actionOf({ before, after }: Write): Action | undefined {
  if (!isLive(before)) return isLive(after) ? 'added' : undefined;
  // A record that is folded into its namesake stays, for all that anyone can see.
  if (!isLive(after)) return after && isFolded(after) ? undefined : 'deleted';
  return changedFields(before, after).some((path) => path !== 'number') ? 'changed' : undefined;
}

function recognitionIn(project: Project, { kind, before, after }: Write): string[] {
  if (kind === 'documents' && isLive(before) && isLive(after) && project.documents.has(after.id)) {
    const isAdded =
      after.stamp?.made !== undefined &&
      after.stamp.aliases?.length !== before.stamp?.aliases?.length;
    return isAdded
      ? [
          `“${labelOf(project, { kind, record: after })}” was added in both copies, and is kept once.`,
        ]
      : [];
  }
  if (kind !== 'entities' || before || !after?.redirect || isBlank(after) || isFolded(after))
    return [];
  const heir = project.entities.get(after.redirect);
  return heir ? [`“${after.value}” in the file is taken for “${heir.value}”.`] : [];
}

function isRenumbered({ kind, before, after }: Write): boolean {
  if (kind !== 'statements' && kind !== 'documents') return false;
  return isLive(before) && isLive(after) && before.number !== after.number;
}

function changeLabel(before: Project, after: Project, write: Write): string {
  const { kind } = write;
  const record = subjectOf(write);
  const name = labelOf(after, itemOf(kind, record));
  const heir = record.redirect && lookupInProject(after)(kind, record.redirect);
  if (heir) return `${name} → ${labelOf(after, itemOf(kind, heir))}`;
  const old = isLive(write.before) ? labelOf(before, itemOf(kind, write.before)) : name;
  return old === name || kind === 'texts' || kind === 'doneMarks' ? name : `${old} → ${name}`;
}
