import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { loadDna } from '../../../../tests/support/dna';
import { fixturePath } from '../../../../tests/support/paths';
import {
  coderNamed,
  documentNumbered,
  entityNamed,
  statementNumbered,
} from '../../../../tests/support/projects';
import { conflictsOf } from '$lib/merge/review/conflicts';
import { itemsOf, projectOf } from '$lib/model/project';
import { FAMILY_SETTING } from '$lib/model/queries';
import { readProjectFile } from '../project-file';

// Users hold files like these. If a test here fails, mend the code and never the expectation.

it('reads a file of format 1 with its stamps, tombstones, whole title and conflict', async () => {
  const { project, repairs } = await readProjectFile(readFileSync(fixturePath('format-1.dna')));
  expect(repairs).toEqual([]);
  expect(project).toEqual(
    projectOf(JSON.parse(readFileSync(fixturePath('format-1.json'), 'utf8'))),
  );
  expect(conflictsOf(project)).toHaveLength(1);
});

it('reads a file of format 2 with every kind of record, blank tombstones and withheld versions', async () => {
  const { project, repairs } = await readProjectFile(readFileSync(fixturePath('format-2.dna')));
  const json = readFileSync(fixturePath('format-2.json'), 'utf8');
  expect([project, repairs]).toEqual([projectOf(JSON.parse(json)), []]);
  expect(new Set([...itemsOf(project)].map(({ kind }) => kind)).size).toBe(19);
  const parts = ['blank', 'withheld', 'textAliases', 'proposal', 'turns', 'recognised'];
  expect(parts.filter((part) => !json.includes(`"${part}"`))).toEqual([]);
  expect(conflictsOf(project).map(({ path }) => path)).toEqual(['value']);
});

it('derives the same ids from a desktop file as every earlier release', async () => {
  const project = await loadDna(fixturePath('events.dna'));
  expect([
    project.settings.get(FAMILY_SETTING)?.value,
    coderNamed(project, 'Coder 1').id,
    entityNamed(project, 'Speaker 1').id,
    documentNumbered(project, 1).id,
    statementNumbered(project, 1).id,
  ]).toEqual([
    't4ylijv5xj5sfda7',
    'z67xddbb4wva6j4w',
    'xkp2a7hdmb6dffzg',
    'ycpnf5ltmb3o3xdt',
    'zmfjl2jkxvrboace',
  ]);
});
