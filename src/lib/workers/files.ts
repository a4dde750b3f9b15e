import { proxy, type Remote } from 'comlink';
import type { SavedFile } from '$lib/formats/dna/write/save';
import type { Project } from '$lib/model/project';
import type { Id } from '$lib/model/records';
import { filesWorker } from './clients';
import type { FilesApi } from './files.worker';
import { Assembly, sendProject } from './project-pieces';

/** The project that a worker has opened. */
export async function projectFrom(api: Remote<FilesApi>): Promise<Project> {
  const assembly = new Assembly();
  await api.give(proxy((piece) => void assembly.add(piece)));
  return assembly.project;
}

/** A `.dna` file of a project in memory. It needs no database. */
export function fileOfProject(project: Project, signal?: AbortSignal): Promise<SavedFile> {
  return withProject(project, (api) => api.save(), signal);
}

export function qdpxOfProject(project: Project, signal?: AbortSignal): Promise<SavedFile['bytes']> {
  return withProject(project, (api) => api.saveQdpx(), signal);
}

/** A `.dna` file of a project as it is stored, with the revision that it holds. */
export function fileOfStored(
  id: Id,
  signal?: AbortSignal,
): Promise<SavedFile & { readonly revision: number }> {
  return filesWorker().once((api) => api.saveStored(id), signal);
}

function withProject<T>(
  project: Project,
  work: (api: Remote<FilesApi>) => Promise<T>,
  signal?: AbortSignal,
): Promise<T> {
  return filesWorker().once(async (api) => {
    await sendProject(project, (piece) => api.take(piece));
    return work(api);
  }, signal);
}
