import type { Draft } from '../changes/draft';
import { UserError } from '../errors';
import type { Assignment, Id, WallTime } from '../records';
import { assignmentsOf, COMPLETE_SETTING, isPartialCopy } from '../team/assignments';
import { changesBy } from '../team/progress';
import type { Share } from '../team/split';
import { setSetting } from './settings';

/** What the lead asks of the coder, beyond the documents. */
export type Terms = Pick<Assignment, 'brief' | 'due' | 'assistance'>;

export function assign(
  draft: Draft,
  shares: readonly Share[],
  terms: Terms,
  created: WallTime,
): Assignment[] {
  const { project } = draft;
  if (!isPartialCopy(project)) setSetting(draft, COMPLETE_SETTING, 'yes');
  return shares.map((share) => {
    const { name } = draft.get('coders', { id: share.coder });
    if (share.documents.length === 0)
      throw new UserError(`${name} would get no document. Nothing was changed.`);
    const received = changesBy(project, share.coder);
    return draft.add('assignments', {
      ...share,
      ...terms,
      created,
      sent: null,
      returned: null,
      received,
    });
  });
}

export function markSent(draft: Draft, assignments: readonly Id[], sent: WallTime): void {
  for (const id of assignments) draft.update('assignments', { id }, { sent });
}

/** The coder dates their assignments just before making a reply, which carries the date to the lead. */
export function markReturned(draft: Draft, returned: WallTime): void {
  for (const each of assignmentsOf(draft.project, draft.coder))
    draft.update('assignments', each, { returned });
}
