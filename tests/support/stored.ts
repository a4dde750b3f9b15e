import 'fake-indexeddb/auto';
import { onTestFinished } from 'vitest';
import { Database } from '../../src/lib/db/database';
import { loadProject } from '../../src/lib/db/load';
import { ProjectStore } from '../../src/lib/db/project-store';
import { addProject } from '../../src/lib/db/projects';
import type { Change } from '../../src/lib/model/changes/change';
import { draftChange, type Edit } from '../../src/lib/model/changes/draft';
import { newId } from '../../src/lib/model/ids';
import type { Project } from '../../src/lib/model/project';
import { adminOf } from '../../src/lib/model/queries';

/** A project in a database of its own. Each call of `open` is a tab. */
export async function storeProject(project: Project) {
  const db = new Database(newId());
  const id = await addProject(db, project);
  const dropped: Change[] = [];
  const open = async () => {
    const store = new ProjectStore(db, id, await loadProject(db, id), {
      changed: () => {},
      dropped: (change) => dropped.push(change),
    });
    onTestFinished(() => store.close());
    return store;
  };
  return { db, id, open, dropped, stored: async () => (await loadProject(db, id)).project };
}

export function edit(store: ProjectStore, work: Edit) {
  const admin = adminOf(store.project).id;
  return store.commit(draftChange(store.project, admin, 'Edit', work).change, admin);
}

/** Every row of every table, by table name. */
export async function dump(db: Database) {
  return Object.fromEntries(
    await Promise.all(db.tables.map(async (table) => [table.name, await table.toArray()] as const)),
  );
}
