import 'fake-indexeddb/auto';
import { afterAll, expect, it } from 'vitest';
import { Database } from '$lib/db/database';
import { loadProject } from '$lib/db/load';
import { ProjectStore } from '$lib/db/project-store';
import { addProject } from '$lib/db/projects';
import { draftChange } from '$lib/model/changes/draft';
import { UserError } from '$lib/model/errors';
import { adminOf } from '$lib/model/queries';
import { computeNetworks } from '$lib/network/compute';
import type { NetworkOptions } from '$lib/network/options/options';
import { parseOptions } from '$lib/network/options/parse-options';
import { sliceOf } from '$lib/network/slice';
import { presetProject } from '../../../bench/presets';
import { entityNamed } from '../../../tests/support/projects';
import { workerFrom } from '../../../tests/support/workers';
import type { NetworkApi } from './network.worker';
import { WorkerClient } from './worker-client';

const db = new Database();
const id = await addProject(db, presetProject('usual'));
const store = new ProjectStore(db, id, await loadProject(db, id));
const worker = new WorkerClient<NetworkApi>(await workerFrom(() => import('./network.worker')));
afterAll(() => [worker.stop(), store.close()]);

const ask = (options: NetworkOptions, slice = 0) =>
  worker.call((api) => api.slice({ viewpoint: { project: id, coder: undefined }, options, slice }));

async function recolour(colour: string) {
  const admin = adminOf(store.project).id;
  const { change } = draftChange(store.project, admin, 'Recolour', (draft) =>
    draft.update('entities', entityNamed(store.project, 'Ärztekammer'), { colour }),
  );
  store.commit(change, admin);
  await store.flush();
}

it.each<Partial<NetworkOptions>>([
  { networkType: 'onemode', period: 'month' },
  { networkType: 'twomode', period: 'month', qualifierAggregation: 'combine' },
  { networkType: 'twomode', variable2: 'source', variable2Document: true, isolates: true },
  { networkType: 'eventlist' },
])('each slice arrives as the engine gave it, also after an edit: %j', async (given) => {
  const options = parseOptions(given);
  for (const colour of ['#123456', '#654321']) {
    await recolour(colour);
    const result = computeNetworks(store.project, options);
    for (const slice of [1, 30, 0])
      expect(await ask(options, slice)).toEqual(sliceOf(result, slice));
  }
});

it('options that the engine refuses arrive as an error for the user', async () => {
  const refused = ask(parseOptions({ variable1: 'nobody' }));
  await expect(refused).rejects.toBeInstanceOf(UserError);
  await expect(refused).rejects.toThrow('nobody');
});
