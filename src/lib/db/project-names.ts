import { applyEdit } from '$lib/model/changes/apply-edit';
import { draftChange } from '$lib/model/changes/draft';
import { setSetting } from '$lib/model/edits/settings';
import { adminOf, NAME_SETTING } from '$lib/model/queries';
import type { Id } from '$lib/model/records';
import type { Database } from './database';
import { loadProject } from './load';
import { ProjectStore } from './project-store';
import { addProject } from './projects';

/** For a project that is not open: the name goes through the write path like any edit. */
export async function renameProject(db: Database, id: Id, name: string): Promise<void> {
  const stored = await loadProject(db, id, { withoutTexts: true });
  const admin = adminOf(stored.project).id;
  const { change } = draftChange(stored.project, admin, 'Rename the project', (draft) =>
    setSetting(draft, NAME_SETTING, name),
  );
  if (change.writes.length === 0) return;
  const store = new ProjectStore(db, id, stored);
  store.commit(change, admin);
  await store.flush();
  store.close();
  if (store.unsaved > 0) throw store.failure;
}

/** The copy stays in the family, so it can be merged back. */
export async function duplicateProject(db: Database, id: Id, name: string): Promise<Id> {
  const { project } = await loadProject(db, id);
  return addProject(
    db,
    applyEdit(project, (draft) => setSetting(draft, NAME_SETTING, name)),
  );
}
