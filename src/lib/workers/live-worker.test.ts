import { expose } from 'comlink';
import { afterEach, expect, it, vi } from 'vitest';
import { LiveWorker } from './live-worker';

const VIEWPOINT = { project: 'p', coder: undefined };
const CANCELLED = { name: 'AbortError' };
afterEach(() => vi.useRealTimers());

/** A worker on a message channel, whose jobs end when the test says so. */
function setUp() {
  const begun: string[] = [];
  const finishers = new Map<string, () => void>();
  const api = {
    open: async () => undefined,
    job: (name: string) =>
      new Promise<string>((resolve) => {
        begun.push(name);
        finishers.set(name, () => resolve(name));
      }),
  };
  const spawn = vi.fn(() => {
    const { port1, port2 } = new MessageChannel();
    expose(api, port1);
    return Object.assign(port2, { terminate: () => port2.close() }) as unknown as Worker;
  });
  const worker = new LiveWorker<typeof api>(spawn);
  const whenBegun = (name: string, times = 1) =>
    vi.waitFor(() => expect(begun.filter((each) => each === name)).toHaveLength(times), {
      interval: 1,
      timeout: 60_000,
    });
  const live = (name: string) =>
    worker.live(VIEWPOINT, (remote) => remote.job(name)).catch((error) => error);
  return {
    worker,
    spawn,
    begun,
    whenBegun,
    live,
    finish: (name: string) => finishers.get(name)!(),
  };
}

it('a newer request cancels older ones, and those that wait are never begun', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
  const { worker, spawn, begun, whenBegun, live, finish } = setUp();
  const first = live('first');
  await whenBegun('first');
  const [second, third] = [live('second'), live('third')];
  finish('first');
  expect(await first).toMatchObject(CANCELLED);
  await whenBegun('third');
  finish('third');
  expect([await second, await third]).toMatchObject([CANCELLED, 'third']);
  expect(begun).toEqual(['first', 'third']);
  expect(spawn).toHaveBeenCalledTimes(1);
  worker.stop();
});

it('long work is ended with its worker, and work beside it is asked for again', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
  const { worker, spawn, whenBegun, live, finish } = setUp();
  const endless = live('endless');
  const beside = worker.patiently((remote) => remote.job('beside'));
  await whenBegun('endless');
  const newer = live('newer');
  await vi.advanceTimersByTimeAsync(600);
  await whenBegun('newer');
  await whenBegun('beside', 2);
  finish('newer');
  finish('beside');
  expect([await endless, await newer, await beside]).toMatchObject([CANCELLED, 'newer', 'beside']);
  expect(spawn).toHaveBeenCalledTimes(2);
  worker.stop();
});
