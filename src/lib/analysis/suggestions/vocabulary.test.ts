import { expect, test } from 'vitest';
import { applyEdit } from '$lib/model/changes/apply-edit';
import { addDocument, deleteDocuments } from '$lib/model/edits/documents';
import { setAttributeValue } from '$lib/model/edits/entities';
import { addStatement, setAnswers } from '$lib/model/edits/statements';
import { newProject } from '$lib/model/new-project';
import type { Project } from '$lib/model/project';
import { attributesOf } from '$lib/model/queries';
import {
  answersFor,
  entityNamed,
  statementNumbered,
  variableNamed,
} from '../../../../tests/support/projects';
import { CodingMemory } from './coding-memory';
import { Vocabulary } from './vocabulary';

const empty = newProject('Invented');
const CODED: [string, Record<string, string>][] = [
  [
    'Dry summers ruin the harvest.',
    { person: 'Speaker Alpha', organization: 'Farmers', concept: 'Store water' },
  ],
  [
    'Another harvest was lost to a dry year.',
    { person: 'Speaker Alpha', organization: 'Farmers', concept: 'Store water' },
  ],
  [
    'Salmon cannot pass a wall.',
    { person: 'Speaker Beta', organization: 'Ärztekammer', concept: 'Keep the river free' },
  ],
  [
    'Salmon stocks are falling.',
    { person: 'Speaker Alpha', organization: 'Farm Council', concept: 'Keep the river free' },
  ],
];

function projectWith(lead: string, passage: string, answers: Record<string, string> = {}) {
  return applyEdit(empty, (draft) => {
    const entries: [string, string, Record<string, string>][] = [
      ...CODED.map(([text, given]): [string, string, Record<string, string>] => ['', text, given]),
      [lead, passage, answers],
    ];
    for (const [before, text, given] of entries) {
      const { id } = addDocument(draft, { title: 'Report', date: 0, text: before + text });
      addStatement(draft, {
        document: id,
        statementType: variableNamed(empty, 'concept').statementType,
        start: before.length,
        stop: (before + text).length,
        answers: answersFor(empty, given),
      });
    }
  });
}

function memoryOf(project: Project, memory = new CodingMemory(project)) {
  Array.from(memory.follow(project));
  return memory;
}

function offers(project: Project, variable: string, typed?: string) {
  const vocabulary = new Vocabulary(project, variableNamed(project, variable));
  const browsed = vocabulary.browse(project, statementNumbered(project, 5), memoryOf(project));
  return (typed ? vocabulary.search(typed, browsed) : browsed).map(({ entity, reason }) =>
    reason ? `${entity.value}: ${reason}` : entity.value,
  );
}

test('typing ignores case and accents, and ranks by use', () => {
  const project = projectWith('', 'Nothing known.');
  expect(offers(project, 'organization', 'ARZ')).toEqual(['Ärztekammer']);
  expect(offers(project, 'organization', 'farm')).toEqual(['Farmers', 'Farm Council']);
  expect(offers(project, 'organization', '(')).toEqual([]);
});

test('a slip of the hand brings up the existing value', () => {
  expect(offers(projectWith('', 'Nothing known.'), 'organization', 'Framers')).toEqual([
    'Farmers: twin',
  ]);
});

test('a person’s usual organization comes first', () => {
  expect(
    offers(
      projectWith('', 'The Farm Council met.', { person: 'Speaker Alpha' }),
      'organization',
    ).slice(0, 2),
  ).toEqual(['Farmers: usual', 'Farm Council: inPassage']);
});

test('actors are found in and before the passage, by name, surname or alias, as whole words', () => {
  expect(offers(projectWith('Dr Beta stood up. ', 'The alphabet is long.'), 'person')).toEqual([
    'Speaker Beta: beforePassage',
    'Speaker Alpha',
  ]);
  const project = projectWith('', 'The doctors’ chamber objects.');
  const alias = attributesOf(project, variableNamed(project, 'organization').id)[1].id;
  const withAlias = applyEdit(project, (draft) =>
    setAttributeValue(draft, entityNamed(project, 'Ärztekammer').id, alias, 'AK; Doctors’ Chamber'),
  );
  expect(offers(withAlias, 'organization')[0]).toBe('Ärztekammer: inPassage');
});

test('the concept whose passages resemble this one comes first', () => {
  expect(offers(projectWith('', 'Where will salmon spawn?'), 'concept')[0]).toBe(
    'Keep the river free: resembles',
  );
  expect(offers(projectWith('', 'Harvests fail in dry years.'), 'concept')[0]).toBe(
    'Store water: resembles',
  );
});

test('following edits gives the same counts as starting afresh', () => {
  const project = projectWith('', 'Salmon again.');
  const edited = applyEdit(project, (draft) => {
    setAnswers(
      draft,
      statementNumbered(project, 5),
      answersFor(project, {
        person: 'Speaker Beta',
        organization: 'Farmers',
        concept: 'Store water',
      }),
    );
    deleteDocuments(draft, [statementNumbered(project, 3).document]);
  });
  const { uses, companions, resemblance } = memoryOf(edited, memoryOf(project));
  expect(memoryOf(edited)).toMatchObject({ uses, companions, resemblance });
  expect(uses.of(entityNamed(project, 'Farmers').id)).toBe(3);
});
