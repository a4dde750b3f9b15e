import { goto } from '$app/navigation';
import type { ProjectRow } from '$lib/db/database';
import { addProject } from '$lib/db/projects';
import { restoreProject, TRASH_DAYS, trashProject } from '$lib/db/trash';
import { filesWorker } from '$lib/workers/clients';
import { questions } from '../kit/questions.svelte';
import { toasts } from '../kit/toasts.svelte';
import { db } from '../session/database';
import { screenLink } from '../session/links';

export async function createProject(): Promise<void> {
  const name = await questions.askText({
    title: 'New project',
    label: 'Project name',
    action: 'Create project',
  });
  if (!name) return;
  const { newProject } = await import('$lib/model/new-project');
  await goto(screenLink('code', await addProject(db, newProject(name))));
}

export async function openExample(): Promise<void> {
  const { exampleProject } = await import('$lib/formats/example/example-project');
  await goto(screenLink('code', await addProject(db, exampleProject())));
}

export async function rename({ id, name }: ProjectRow): Promise<void> {
  const question = { title: 'Rename the project', label: 'Project name', action: 'Rename' };
  const wanted = await questions.askText({ ...question, value: name });
  if (wanted) await filesWorker().once((api) => api.rename(id, wanted));
}

export async function duplicate({ id, name }: ProjectRow): Promise<void> {
  const question = {
    title: 'Duplicate the project',
    text: 'A duplicate stays a copy of this project, and merging them carries deletions over. For a template, choose “New study from this codebook”.',
    label: 'Name of the copy',
    action: 'Duplicate',
  };
  const wanted = await questions.askText({ ...question, value: `${name} (copy)` });
  if (!wanted) return;
  toasts.show('Making the copy…');
  await filesWorker().once((api) => api.duplicate(id, wanted));
  toasts.show(`“${wanted}” is ready.`);
}

export async function remove({ id, name }: ProjectRow): Promise<void> {
  const isSure = await questions.confirm({
    title: 'Delete the project?',
    text: `“${name}” can be brought back from “Recently deleted” for ${TRASH_DAYS} days. Files that you saved are not touched.`,
    action: 'Delete',
    danger: true,
  });
  if (!isSure) return;
  await trashProject(db, id);
  toasts.show(`Deleted “${name}”.`, { label: 'Undo', run: () => attempt(restoreProject(db, id)) });
}

export function attempt(work: Promise<unknown>): void {
  work.catch((error) => toasts.showError(error));
}
