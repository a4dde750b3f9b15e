import type { TableFormat } from '$lib/formats/tables/write-table';
import { UserError } from '$lib/model/errors';
import type { Statement } from '$lib/model/records';
import { workbenchWorker } from '$lib/workers/workbench';
import type { Session } from '../shell/session.svelte';

export async function exportStatements(
  session: Session,
  statements: readonly Statement[],
  format: TableFormat,
): Promise<Blob> {
  // The worker reads what is stored, so it would leave out the latest edits without a word.
  if (!(await session.flush()))
    throw new UserError('Your latest changes are not saved yet. Export again once they are.');
  const ids = statements.map(({ id }) => id);
  const worker = workbenchWorker();
  return worker
    .call((api) => api.exportStatements(session.viewpoint, ids, format))
    .finally(() => worker.stop());
}
