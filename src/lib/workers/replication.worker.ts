import { expose } from 'comlink';
import { Database } from '$lib/db/database';
import { ProjectReader, type Viewpoint } from '$lib/db/project-reader';
import type { Replication } from '$lib/formats/replication/bundle';
import { replicate, type ReplicationRequest } from '$lib/formats/replication/replicate';
import { throttled, type OnProgress } from '$lib/model/progress';

const api = {
  async replicate(
    viewpoint: Viewpoint,
    request: ReplicationRequest,
    report: OnProgress,
  ): Promise<Replication> {
    const project = await new ProjectReader(new Database()).read(viewpoint);
    return replicate(project, request, throttled(report));
  },
};

export type ReplicationApi = typeof api;
expose(api);
