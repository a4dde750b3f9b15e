import type { Draft } from '../changes/draft';
import { setSetting } from '../edits/settings';
import { derivedId } from '../ids';
import type { Project } from '../project';

/** Prefix of the settings that record ignored findings, so that the choice travels with the file. */
const ACCEPTED = 'accepted:';

export interface Finding {
  /** The same in every copy of the project, for as long as the finding itself is the same. */
  readonly key: string;
}

export function findingKey(...parts: readonly (string | number)[]): string {
  return ACCEPTED + derivedId(...parts);
}

export function isAccepted(project: Pick<Project, 'settings'>, { key }: Finding): boolean {
  return project.settings.has(key);
}

export function acceptFinding(draft: Draft, { key }: Finding): void {
  setSetting(draft, key, 'yes');
}

export function reopenFindings(draft: Draft): void {
  draft.removeWhere('settings', ({ id }) => id.startsWith(ACCEPTED));
}
