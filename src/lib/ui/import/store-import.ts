import { addProject } from '$lib/db/projects';
import { describePlan, storePlan, type Plan } from '$lib/formats/import/plan';
import { applyEdit } from '$lib/model/changes/apply-edit';
import { setSetting } from '$lib/model/edits/settings';
import type { Project } from '$lib/model/project';
import { NAME_SETTING } from '$lib/model/queries';
import type { Id } from '$lib/model/records';
import { snapshotBefore } from '../session/snapshot-before';
import { toasts } from '../kit/toasts.svelte';
import { db } from '../session/database';
import type { Session } from '../session/session.svelte';

export interface Imported {
  readonly project: Id;
  /** The documents that were added. */
  readonly documents: Id[];
}

/** One undo step. Undefined if it was refused, of which the user has been told. */
export async function importInto(session: Session, plan: Plan): Promise<Imported | undefined> {
  if (!(await snapshotBefore(session, 'import'))) return undefined;
  const summary = describePlan(plan);
  const done = await session.edit(`Import ${summary}`, (draft) => storePlan(draft, plan), {
    importing: true,
    announce: `Imported ${summary}.`,
  });
  return done && { project: session.id, documents: done.result };
}

/** `blank` is the new project that the plan was made for. */
export async function importAsNew(blank: Project, name: string, plan: Plan): Promise<Imported> {
  let documents: Id[] = [];
  const filled = applyEdit(blank, (draft) => {
    setSetting(draft, NAME_SETTING, name);
    documents = storePlan(draft, plan);
  });
  const project = await addProject(db, filled);
  toasts.show(`Imported ${describePlan(plan)}.`);
  return { project, documents };
}
