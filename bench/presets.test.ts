import { expect, test } from 'vitest';
import { allStatements } from '$lib/model/project';
import { quoteOf } from '$lib/model/queries';
import { faultsOf } from '$lib/model/changes/rules';
import { presetProject } from './presets';

test('the usual preset is a valid project of its size, and the same every time', () => {
  const project = presetProject('usual');
  const statements = allStatements(project);
  expect([project.documents.size, statements.length]).toEqual([1000, 10_000]);
  expect(faultsOf(project)).toEqual([]);
  expect(quoteOf(project, statements[0])).toMatch(/^\S.* (backs|rejects) measure \d+\.$/);
  expect(allStatements(presetProject('usual')).at(-1)).toEqual(statements.at(-1));
});
