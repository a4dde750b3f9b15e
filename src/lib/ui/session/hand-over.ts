import type { Stored } from '$lib/db/load';
import type { Project } from '$lib/model/project';
import type { Id } from '$lib/model/records';

let waiting: { readonly id: Id; readonly project: Project } | undefined;

/** Spares a project that has just been added the reading back from the database. */
export function handOver(id: Id, project: Project): void {
  waiting = { id, project };
}

export function takeOver(id: Id): Stored | undefined {
  const stored = waiting?.id === id ? { project: waiting.project, revision: 0 } : undefined;
  waiting = undefined;
  return stored;
}
