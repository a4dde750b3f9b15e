import { expose } from 'comlink';
import { afterEach, beforeEach, expect, it, onTestFinished, vi } from 'vitest';
import { WorkerClient } from './worker-client';

const CANCELLED = { name: 'AbortError' };
beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] }));
afterEach(() => vi.useRealTimers());

/** A worker on a message channel, whose jobs end when the test says so. */
function setUp() {
  const begun: string[] = [];
  const finishers = new Map<string, () => void>();
  const api = {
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
  const worker = new WorkerClient<typeof api>(spawn);
  onTestFinished(() => worker.stop());
  const start = (name: string) => {
    const controller = new AbortController();
    const result = worker.call((remote) => remote.job(name), controller.signal);
    return { cancel: () => controller.abort(), result: result.catch((error) => error) };
  };
  const whenBegun = async (name: string) => {
    while (!begun.includes(name)) await new Promise(setImmediate);
  };
  const finish = (name: string) => whenBegun(name).then(() => finishers.get(name)!());
  return { worker, spawn, begun, start, whenBegun, finish };
}

it('short work that is cancelled keeps its worker, and a cancelled call that waits is never begun', async () => {
  const { spawn, begun, start, whenBegun, finish } = setUp();
  expect(spawn).not.toHaveBeenCalled();
  const [first, second, third] = ['first', 'second', 'third'].map(start);
  await whenBegun('first');
  first.cancel();
  second.cancel();
  expect([await first.result, await second.result]).toMatchObject([CANCELLED, CANCELLED]);
  await finish('first');
  await finish('third');
  expect(await third.result).toBe('third');
  expect(begun).toEqual(['first', 'third']);
  expect(spawn).toHaveBeenCalledTimes(1);
});

it('long work that is cancelled ends its worker, and the next call gets a new one', async () => {
  const { spawn, start, whenBegun, finish } = setUp();
  const [endless, next] = ['endless', 'next'].map(start);
  await whenBegun('endless');
  endless.cancel();
  await vi.advanceTimersByTimeAsync(600);
  await finish('next');
  expect([await endless.result, await next.result]).toMatchObject([CANCELLED, 'next']);
  expect(spawn).toHaveBeenCalledTimes(2);
});

it('a crash fails the call under way, and no other', async () => {
  const { spawn, start, whenBegun, finish } = setUp();
  const [crashing, next] = ['crashing', 'next'].map(start);
  await whenBegun('crashing');
  spawn.mock.results[0].value.dispatchEvent(Object.assign(new Event('error'), { message: 'Gone' }));
  await finish('next');
  expect([await crashing.result, await next.result]).toMatchObject([{ message: 'Gone' }, 'next']);
});

it('stopping cancels the calls that wait too, and later ones work', async () => {
  const { worker, begun, start, whenBegun, finish } = setUp();
  const [running, waiting] = ['running', 'waiting'].map(start);
  await whenBegun('running');
  worker.stop();
  const later = start('later');
  await finish('later');
  expect([await running.result, await waiting.result]).toMatchObject([CANCELLED, CANCELLED]);
  expect(await later.result).toBe('later');
  expect(begun).toEqual(['running', 'later']);
});
