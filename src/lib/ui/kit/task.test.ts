import { expect, it, vi } from 'vitest';
import { Task } from './task.svelte';

function pending(task: Task<string>) {
  const run = {};
  const result = task.run(
    (signal, report) =>
      new Promise((finish, fail) => Object.assign(run, { signal, report, finish, fail })),
  );
  return Object.assign(run, { result });
}

it('a newer run replaces an older one, whose progress, result and failure then count for nothing', async () => {
  const onerror = vi.fn();
  const task = new Task<string>(onerror);
  const [first, second, third] = [pending(task), pending(task), pending(task)];
  third.report(0.5, 'Third');
  first.report(0.9, 'First');
  first.finish('first');
  second.fail(new Error('Second'));
  expect(await Promise.all([first.result, second.result])).toEqual([undefined, undefined]);
  expect([first.signal.aborted, task.busy, task.fraction, task.label]).toEqual([
    true,
    true,
    0.5,
    'Third',
  ]);
  third.finish('third');
  expect([await third.result, task.value, task.status]).toEqual(['third', 'third', 'idle']);
  expect(onerror).not.toHaveBeenCalled();
});

it('a failure is kept and reported, and cancelling is none', async () => {
  const onerror = vi.fn();
  const task = new Task<string>(onerror);
  const error = new Error('Broken');
  await task.run(() => Promise.reject(error));
  expect([task.status, task.error, onerror.mock.calls]).toEqual(['failed', error, [[error]]]);

  const run = pending(task);
  task.cancel();
  run.finish('late');
  expect([await run.result, run.signal.aborted, task.status, task.error]).toEqual([
    undefined,
    true,
    'cancelled',
    undefined,
  ]);
});
