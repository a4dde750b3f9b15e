import type { TableFormat } from '$lib/formats/tables/write-table';
import type { Statement } from '$lib/model/records';
import { workbenchWorker } from '$lib/workers/workbench';
import { storedFirst } from '../session/stored-first';
import type { Session } from '../session/session.svelte';

export async function exportStatements(
  session: Session,
  statements: readonly Statement[],
  format: TableFormat,
): Promise<Blob> {
  await storedFirst(session);
  const ids = statements.map(({ id }) => id);
  const worker = workbenchWorker();
  return worker
    .call((api) => api.exportStatements(session.viewpoint, ids, format))
    .finally(() => worker.stop());
}
