import { expose, transfer } from 'comlink';
import { expect, it, onTestFinished } from 'vitest';
import { presetProject } from '../../../bench/presets';
import { entityNamed } from '../../../tests/support/projects';
import { applyEdit } from '$lib/model/changes/apply-edit';
import type { NetworkOptions } from '$lib/network/options/options';
import { buffersOf, packSlice, type AtHand } from '$lib/network/packed-slice';
import { parseOptions } from '$lib/network/options/parse-options';
import { ResultCache, sliceOf } from '$lib/network/slice';
import { NetworkClient, type NetworkRequest } from './network';
import { whileReading } from './spare-matrix';

const first = presetProject('usual');
const REVISIONS = [
  first,
  applyEdit(first, (draft) =>
    draft.update('entities', entityNamed(first, 'Ärztekammer'), { colour: '#123456' }),
  ),
];
const MONTHS = { networkType: 'onemode', period: 'month' } as const;

function connect() {
  const results = new ResultCache();
  const api = {
    open: () => undefined,
    slice({ viewpoint, options, slice = 0 }: NetworkRequest, atHand: AtHand) {
      const packed = packSlice(results.get(REVISIONS[viewpoint.revision!], options), slice, atHand);
      return transfer(packed, buffersOf(packed) as ArrayBuffer[]);
    },
  };
  const client = new NetworkClient(() => {
    const { port1, port2 } = new MessageChannel();
    expose(api, port1);
    return Object.assign(port2, { terminate: () => port2.close() }) as unknown as Worker;
  });
  onTestFinished(() => client.stop());
  return (options: Partial<NetworkOptions>, slice: number, revision = 0) =>
    client.live({
      viewpoint: { project: 'p', coder: undefined, revision },
      options: parseOptions(options),
      slice,
    });
}

const direct = (options: Partial<NetworkOptions>, slice: number, revision = 0) =>
  sliceOf(new ResultCache().get(REVISIONS[revision], parseOptions(options)), slice);

it.each<Partial<NetworkOptions>>([
  MONTHS,
  { networkType: 'twomode', period: 'month', qualifierAggregation: 'combine' },
  { networkType: 'twomode', variable2: 'source', variable2Document: true, isolates: true },
  { networkType: 'eventlist' },
])('each slice arrives as the engine gave it, also after an edit: %j', async (options) => {
  const live = connect();
  for (const revision of [0, 1]) {
    for (const slice of [1, 30, 0])
      expect(await live(options, slice, revision)).toEqual(direct(options, slice, revision));
  }
});

it('takes back the matrix of a replaced result, but not of one on show or being read', async () => {
  const live = connect();
  const read = (await live(MONTHS, 1)).network!;
  const replaced = await whileReading(read, async () => {
    const { network } = await live(MONTHS, 2);
    const shown = await live(MONTHS, 3);
    await live(MONTHS, 4);
    expect(shown).toEqual(direct(MONTHS, 3));
    return network!;
  });
  expect(read).toEqual(direct(MONTHS, 1).network);
  expect(replaced.values).toHaveLength(0);
});
