/*
 * How disagreements were settled. Decisions are settings, so that they are undone, saved and merged
 * like everything else. A statement that lost is deleted, but marked: the measures go on counting
 * it, since they describe how the coders worked apart, which settling must not improve.
 */
import type { Draft } from '$lib/model/changes/draft';
import { restoreStatements } from '$lib/model/edits/restore';
import { setSetting } from '$lib/model/edits/settings';
import { deleteStatements } from '$lib/model/edits/statements';
import { derivedId } from '$lib/model/ids';
import { recordKey, type Project } from '$lib/model/project';
import type { Id, Statement } from '$lib/model/records';
import { compareText } from '$lib/model/text/words';

function droppedKey(statement: Statement): string {
  return `agreement:dropped:${statement.id}`;
}

/** Made from the values too, so that a statement that is recoded later comes up again. */
function keptKey(statements: readonly Statement[]): string {
  const codings = statements.map(({ id, values }) =>
    JSON.stringify([id, Object.entries(values).sort(([a], [b]) => compareText(a, b))]),
  );
  return `agreement:kept:${derivedId(...codings.sort())}`;
}

/** Keeps the `kept` among the statements of a disagreement, and deletes the others. */
export function settle(
  draft: Draft,
  statements: readonly Statement[],
  kept: readonly Statement[],
): void {
  const dropped = statements.filter(({ id }) => !kept.some((each) => each.id === id));
  deleteStatements(draft, dropped);
  for (const statement of dropped) setSetting(draft, droppedKey(statement), 'yes');
  if (dropped.length === 0) setSetting(draft, keptKey(statements), 'yes');
}

/** Takes a decision back, and brings back what it deleted. */
export function reopen(draft: Draft, statements: readonly Statement[]): void {
  restoreStatements(draft, statements);
  const keys = new Set([keptKey(statements), ...statements.map(droppedKey)]);
  draft.removeWhere('settings', ({ id }) => keys.has(id));
}

/** Gives a test that costs nothing in a project where nothing was ever kept. */
export function settledTest({ settings }: Project): (statements: readonly Statement[]) => boolean {
  const anyKept = [...settings.keys()].some((key) => key.startsWith('agreement:kept:'));
  return (statements) =>
    statements.some(({ deleted }) => deleted) || (anyKept && settings.has(keptKey(statements)));
}

/** The tombstones of statements that lost, with their values following entities merged since. */
export function droppedStatements(project: Project): Statement[] {
  return [...project.tombstones.values()].flatMap(({ kind, record }) => {
    if (kind !== 'statements' || !project.settings.has(droppedKey(record))) return [];
    const values = Object.entries(record.values).map(([variable, value]) => [
      variable,
      project.variables.get(variable)?.dataType === 'short text'
        ? heirOf(project, String(value))
        : value,
    ]);
    return [{ ...record, values: Object.fromEntries(values) }];
  });
}

function heirOf({ tombstones }: Project, entity: Id): Id {
  const passed = new Set<Id>();
  let heir = entity;
  while (!passed.has(heir)) {
    passed.add(heir);
    heir = tombstones.get(recordKey('entities', heir))?.record.redirect ?? heir;
  }
  return heir;
}
