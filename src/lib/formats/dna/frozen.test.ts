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
import { conflictsOf } from '$lib/merge/conflicts';
import { projectOf } from '$lib/model/project';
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
