import { expose } from 'comlink';
import { Database } from '$lib/db/database';
import { eraseFormerContent } from '$lib/db/erase';
import { ProjectReader, type Viewpoint } from '$lib/db/project-reader';
import { erasableIn, type Erasable } from '$lib/merge/erasure/erase';
import type { Copy } from '$lib/merge/merge';
import { planMerge, type Plan } from '$lib/merge/review/preview';
import { settleChange, type ConflictChoice } from '$lib/merge/review/settle';
import type { Change } from '$lib/model/changes/change';
import type { Project } from '$lib/model/project';
import type { Coder, Id } from '$lib/model/records';

const db = new Database();
const reader = new ProjectReader(db);
const whole = ({ project }: Viewpoint): Promise<Project> =>
  reader.read({ project, coder: undefined });

const api = {
  plan: async (viewpoint: Viewpoint, other: Copy, declined: string[] = []): Promise<Plan> =>
    planMerge(await whole(viewpoint), other, viewpoint.coder, declined),

  settle: async (
    viewpoint: Viewpoint,
    decisions: ConflictChoice[],
    coder: Coder,
  ): Promise<Change> => settleChange(await whole(viewpoint), decisions, coder),

  erasable: async (viewpoint: Viewpoint): Promise<Erasable> => erasableIn(await whole(viewpoint)),

  erase: ({ project }: Viewpoint, coder: Id): Promise<void> =>
    eraseFormerContent(db, project, coder),
};

export type MergeApi = typeof api;
expose(api);
