import type { Project } from '$lib/model/project';
import type { Id } from '$lib/model/records';
import { isAssistanceOff } from '$lib/model/team/assignments';

export const ASSISTANCE_SETTING = 'assistance';

export function isAssisted(project: Pick<Project, 'settings'>): boolean {
  return project.settings.get(ASSISTANCE_SETTING)?.value !== 'off';
}

/** Whether a coder gets proposals in a document: the project and their assignments must allow it. */
export function isAssistedIn(project: Project, coder: Id, document: Id): boolean {
  return isAssisted(project) && !isAssistanceOff(project, coder, document);
}

export function assistedDocuments(project: Project, coder: Id): Id[] {
  return [...project.documents.keys()].filter((id) => isAssistedIn(project, coder, id));
}
