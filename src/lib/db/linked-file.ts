import type { Id } from '$lib/model/records';
import type { Database, LinkedFileRow } from './database';
import { noteBackup } from './projects';

export interface FileContent {
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly revision: number;
}

/** The user has just agreed to replace whatever the file holds. */
export async function linkFile(
  db: Database,
  project: Id,
  handle: FileSystemFileHandle,
): Promise<void> {
  const digests = [await digestOf(await handle.getFile())];
  await inTurn(project, () => db.linkedFiles.put({ project, handle, digests }));
}

export function unlinkFile(db: Database, project: Id): Promise<void> {
  return inTurn(project, () => db.linkedFiles.delete(project));
}

/** Says that this content of the file has been merged into the project, so that it may be replaced. */
export async function acceptContent(db: Database, project: Id, content: Blob): Promise<void> {
  const digests = [await digestOf(content)];
  await inTurn(project, () => db.linkedFiles.update(project, { digests, revision: undefined }));
}

/** Brings the file up to date. If anyone else has changed it, it is left alone and the answer is false. */
export function updateLinkedFile(
  db: Database,
  project: Id,
  write: () => Promise<FileContent>,
): Promise<boolean> {
  return inTurn(project, async () => {
    const link = await db.linkedFiles.get(project);
    if (!link) return true;
    const found = await ownDigest(link);
    if (found === undefined) return false;
    if (link.revision === (await db.projects.get(project))?.revision) return true;

    const { bytes, revision } = await write();
    const digest = await digestOf(new Blob([bytes]));
    // Noted first: after a crash in between, either content is known as ours.
    await db.linkedFiles.update(project, { digests: [found, digest] });
    // The browser writes to a second file, and puts it in place only on `close`.
    const stream = await link.handle.createWritable();
    try {
      await stream.write(bytes);
      if ((await ownDigest(link)) === undefined) return false;
      await stream.close();
    } finally {
      await stream.abort().catch(() => undefined);
    }
    await db.linkedFiles.update(project, { digests: [digest], revision });
    await noteBackup(db, project, revision);
    return true;
  });
}

/** By content: a synced folder changes a file's date, and an edit may leave its size as it was. */
async function ownDigest({ handle, digests }: LinkedFileRow): Promise<string | undefined> {
  const digest = await digestOf(await handle.getFile());
  return digests.includes(digest) ? digest : undefined;
}

async function digestOf(content: Blob): Promise<string> {
  const digest = await crypto.subtle.digest('SHA-256', await content.arrayBuffer());
  return btoa(String.fromCharCode(...new Uint8Array(digest)));
}

/** One tab at a time. */
async function inTurn<T>(project: Id, work: () => Promise<T>): Promise<T> {
  return navigator.locks.request(`dna-field:linked-file:${project}`, work);
}
