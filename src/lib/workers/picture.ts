import type { PictureApi } from './picture.worker';
import { WorkerClient } from './worker-client';

export function pictureClient(): WorkerClient<PictureApi> {
  return new WorkerClient(
    () => new Worker(new URL('./picture.worker.ts', import.meta.url), { type: 'module' }),
  );
}
