import { UserError } from '$lib/model/errors';
import type { Id } from '$lib/model/records';
import type { Database, ProjectRow } from './database';
import { FORMAT } from './migrations';

/** In whatever format the project is stored. */
export async function anyProjectRow(db: Database, id: Id): Promise<ProjectRow> {
  const row = await db.projects.get(id);
  if (!row)
    throw new UserError('This project is not on this device. Open its file from the start page.');
  return row;
}

/** Every read and write begins with this, so that an old tab never touches rows it would misread. */
export async function projectRow(db: Database, id: Id): Promise<ProjectRow> {
  const row = await anyProjectRow(db, id);
  refuseNewerFormat(row);
  return row;
}

export function refuseNewerFormat({ format }: ProjectRow): void {
  if (format > FORMAT) {
    throw new UserError(
      'This project is stored by a newer version of DNA Field than the one in this window. ' +
        'The stored project is unharmed. Update the app to go on.',
    );
  }
}
