import { expose, transfer } from 'comlink';
import { Database } from '$lib/db/database';
import { ProjectReader, type Viewpoint } from '$lib/db/project-reader';
import type { Parcel, ParcelOrder } from '$lib/formats/outgoing-file';
import type { Copy } from '$lib/merge/merge';
import { planMerge, type Plan } from '$lib/merge/preview';
import { settleChange, type ConflictChoice } from '$lib/merge/settle';
import type { Change } from '$lib/model/changes/change';
import type { Project } from '$lib/model/project';
import type { Coder } from '$lib/model/records';

const reader = new ProjectReader(new Database());
const whole = ({ project }: Viewpoint): Promise<Project> =>
  reader.read({ project, coder: undefined });

const api = {
  plan: async (viewpoint: Viewpoint, other: Copy): Promise<Plan> =>
    planMerge(await whole(viewpoint), other, viewpoint.coder),

  settle: async (
    viewpoint: Viewpoint,
    decisions: ConflictChoice[],
    coder: Coder,
  ): Promise<Change> => settleChange(await whole(viewpoint), decisions, coder),

  async pack(viewpoint: Viewpoint, order: ParcelOrder): Promise<Parcel> {
    const { packParcel } = await import('$lib/formats/outgoing-file');
    const parcel = await packParcel(await whole(viewpoint), viewpoint.coder, order);
    return transfer(parcel, [parcel.bytes.buffer]);
  },
};

export type MergeApi = typeof api;
expose(api);
