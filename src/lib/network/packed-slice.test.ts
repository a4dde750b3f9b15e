import { expect, it } from 'vitest';
import { presetProject } from '../../../bench/presets';
import { entityNamed } from '../../../tests/support/projects';
import { applyEdit } from '$lib/model/apply-edit';
import type { NetworkOptions } from './options';
import { buffersOf, packSlice, SliceUnpacker } from './packed-slice';
import { parseOptions } from './parse-options';
import { ResultCache, sliceOf } from './slice';

const CASES: Partial<NetworkOptions>[] = [
  { networkType: 'onemode', period: 'month' },
  { networkType: 'twomode', period: 'month', qualifierAggregation: 'combine' },
  { networkType: 'twomode', variable2: 'source', variable2Document: true, isolates: true },
  { networkType: 'eventlist' },
];

it('carries each slice to another thread unchanged, also after an edit', () => {
  const before = presetProject('usual');
  const after = applyEdit(before, (draft) =>
    draft.update('entities', entityNamed(before, 'Ärztekammer'), { colour: '#123456' }),
  );
  const [results, unpacker] = [new ResultCache(), new SliceUnpacker()];
  for (const options of CASES) {
    for (const project of [before, after]) {
      const result = results.get(project, parseOptions(options));
      for (const index of [1, 30]) {
        const packed = packSlice(result, index);
        const posted = structuredClone(packed, { transfer: buffersOf(packed) });
        expect(unpacker.unpack(posted)).toEqual(sliceOf(result, index));
      }
    }
  }
  const colours = [before, after].map((project) => {
    const { rows } = unpacker.unpack(packSlice(results.get(project, parseOptions({})))).network!;
    return rows.details[rows.labels.indexOf('Ärztekammer')].colour;
  });
  expect(colours).toEqual([entityNamed(before, 'Ärztekammer').colour, '#123456']);
});
