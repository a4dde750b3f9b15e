import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { History } from '../../../tests/support/teams/history';
import { EDITS } from '../../../tests/support/teams/random-edits';

/** `HISTORIES=1-2000 npx vitest run histories` runs the long version. */
const [first, last = first] = (process.env.HISTORIES ?? '1-14').split('-').map(Number);
const seeds = Array.from({ length: last - first + 1 }, (_, index) => first + index);
/** These found faults in merging desktop edits, blank tombstones and erased records. */
const TELLING_SEEDS = process.env.HISTORIES ? [] : [290, 302, 305, 337, 381, 400, 697, 2000];
const happened = new Set<string>();

beforeAll(() => void vi.useFakeTimers({ toFake: ['Date'] }));
afterAll(() => void vi.useRealTimers().restoreAllMocks());

test.each([...seeds, ...TELLING_SEEDS])(
  'five copies end equal and lose no statement, history %i',
  async (seed) => {
    const history = new History(seed);
    await history.run();
    for (const name of history.counts.keys()) happened.add(name);
  },
);

// Guards against histories that pass because nothing happens in them.
test.runIf(!process.env.HISTORIES || seeds.length >= 100)(
  'the histories hold every kind of edit',
  () => {
    const steps = [
      'merge',
      'desktop',
      'undo',
      'undo merge or decision',
      'settle edits',
      'settle use',
      'quote checked',
      'decline',
      'erase',
      'withhold',
    ];
    expect([...Object.keys(EDITS), ...steps].filter((name) => !happened.has(name))).toEqual([]);
  },
);
