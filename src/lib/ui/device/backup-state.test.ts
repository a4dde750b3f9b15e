import { expect, test } from 'vitest';
import { changesSinceBackup, isBackupDue, shouldRemind } from './backup-state';

const DAY = 86_400_000;
const after = (changes: number) => ({
  createdAt: 0,
  revision: 40 + changes,
  backup: { at: 10 * DAY, revision: 40 },
});

test('changes count from the last backup, or else from the start', () => {
  expect([after(7), { createdAt: 0, revision: 5 }].map(changesSinceBackup)).toEqual([7, 5]);
});

test.each([
  [0, 400, false],
  [99, 12.9, false],
  [100, 10, true],
  [1, 13, true],
  [1, -700, true],
])('with %i changes on day %d, a backup from day 10 is due: %s', (changes, day, due) => {
  expect(isBackupDue(after(changes), day * DAY)).toBe(due);
});

test('a reminder comes at most once a day', () => {
  expect([20.5, 21].map((day) => shouldRemind(after(1), day * DAY, 20 * DAY))).toEqual([
    false,
    true,
  ]);
});
