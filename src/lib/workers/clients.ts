// A client for each worker. The bundler finds a worker only if its address is spelled out like this.
import type { AgreementApi } from './agreement.worker';
import type { AnalysisApi } from './analysis.worker';
import type { AssistApi } from './assist.worker';
import type { FilesApi } from './files.worker';
import type { ImportApi } from './import.worker';
import type { MergeApi } from './merge.worker';
import type { ExportApi } from './network-export.worker';
import type { NetworkApi } from './network.worker';
import type { PasswordApi } from './password.worker';
import type { PictureApi } from './picture.worker';
import type { RegexApi } from './regex.worker';
import type { ReplicationApi } from './replication.worker';
import type { SendingApi } from './sending.worker';
import type { StorageApi } from './storage.worker';
import type { CodebookApi } from './codebook.worker';
import { WorkerClient } from './worker-client';

export const agreementWorker = (): WorkerClient<AgreementApi> =>
  new WorkerClient(
    () => new Worker(new URL('./agreement.worker.ts', import.meta.url), { type: 'module' }),
  );

export const analysisWorker = (): WorkerClient<AnalysisApi> =>
  new WorkerClient(
    () => new Worker(new URL('./analysis.worker.ts', import.meta.url), { type: 'module' }),
  );

/** Use it with `once`: SQLite never gives its memory back. */
export const filesWorker = (): WorkerClient<FilesApi> =>
  new WorkerClient(
    () => new Worker(new URL('./files.worker.ts', import.meta.url), { type: 'module' }),
  );

export const importWorker = (): WorkerClient<ImportApi> =>
  new WorkerClient(
    () => new Worker(new URL('./import.worker.ts', import.meta.url), { type: 'module' }),
  );

export const mergeWorker = (): WorkerClient<MergeApi> =>
  new WorkerClient(
    () => new Worker(new URL('./merge.worker.ts', import.meta.url), { type: 'module' }),
  );

export const networkExportWorker = (): WorkerClient<ExportApi> =>
  new WorkerClient(
    () => new Worker(new URL('./network-export.worker.ts', import.meta.url), { type: 'module' }),
  );

export const networkWorker = (): WorkerClient<NetworkApi> =>
  new WorkerClient(
    () => new Worker(new URL('./network.worker.ts', import.meta.url), { type: 'module' }),
  );

export const passwordWorker = (): WorkerClient<PasswordApi> =>
  new WorkerClient(
    () => new Worker(new URL('./password.worker.ts', import.meta.url), { type: 'module' }),
  );

export const pictureWorker = (): WorkerClient<PictureApi> =>
  new WorkerClient(
    () => new Worker(new URL('./picture.worker.ts', import.meta.url), { type: 'module' }),
  );

export const regexWorker = (): WorkerClient<RegexApi> =>
  new WorkerClient(
    () => new Worker(new URL('./regex.worker.ts', import.meta.url), { type: 'module' }),
  );

export const storageWorker = (): WorkerClient<StorageApi> =>
  new WorkerClient(
    () => new Worker(new URL('./storage.worker.ts', import.meta.url), { type: 'module' }),
  );

export const codebookWorker = (): WorkerClient<CodebookApi> =>
  new WorkerClient(
    () => new Worker(new URL('./codebook.worker.ts', import.meta.url), { type: 'module' }),
  );

export const assistWorker = (): WorkerClient<AssistApi> =>
  new WorkerClient(
    () => new Worker(new URL('./assist.worker.ts', import.meta.url), { type: 'module' }),
  );

export const sendingWorker = (): WorkerClient<SendingApi> =>
  new WorkerClient(
    () => new Worker(new URL('./sending.worker.ts', import.meta.url), { type: 'module' }),
  );
export const replicationWorker = (): WorkerClient<ReplicationApi> =>
  new WorkerClient(
    () => new Worker(new URL('./replication.worker.ts', import.meta.url), { type: 'module' }),
  );
