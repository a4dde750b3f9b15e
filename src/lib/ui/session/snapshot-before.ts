import { messageOf } from '$lib/model/errors';
import { storageWorker } from '$lib/workers/clients';
import { questions } from '../kit/questions.svelte';
import type { Session } from './session.svelte';

/** Call it just before a merge or an import is applied, and go on only if it says so. */
export async function snapshotBefore(
  session: Session,
  reason: 'merge' | 'import',
): Promise<boolean> {
  try {
    await session.flush();
    if (session.whole.documents.size > 0 || session.revision > 0)
      await storageWorker().once((api) => api.takeSnapshot(session.id, reason));
    return true;
  } catch (error) {
    return questions.confirm({
      title: 'No snapshot could be kept',
      text: `Nothing has been changed yet, and you can still undo the ${reason} afterwards. The cause: ${messageOf(error)}`,
      action: `Go on with the ${reason}`,
    });
  }
}
