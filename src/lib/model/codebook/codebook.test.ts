import { expect, test } from 'vitest';
import {
  coderNamed,
  entityNamed,
  smallProject,
  statementNumbered,
  variableNamed,
} from '../../../../tests/support/projects';
import { code, meet, twoCopies } from '../../../../tests/support/teams/pair';
import { applyEdit } from '../changes/apply-edit';
import { isChosenColour } from '../colours';
import {
  addEntities,
  ensureEntity,
  mergeEntities,
  moveEntities,
  removeUnusedEntities,
  setAttributeValue,
} from '../edits/entities';
import { splitOff } from '../edits/recode';
import { allStatements, type Project } from '../project';
import { attributesOf, entitiesOf } from '../queries';
import { NO_FILTER, type Condition } from '../statement-table/filter';
import { filterStatements } from '../statement-table/rows';
import { finish } from '../steps';
import { addExample, entryOf, setEntry } from './entries';
import { entityTree } from './groups';

const start = smallProject();
const organization = variableNamed(start, 'organization').id;
const [farmers, anglers] = ['Farmers', 'Anglers'].map((name) => entityNamed(start, name).id);
const entry = (project: Project, name: string) => entryOf(project, entityNamed(project, name));
const outline = (project: Project, variable = organization) =>
  entityTree(project, variable).map(
    ({ entity, depth, own, total }) => `${'-'.repeat(depth)}${entity.value} ${own}/${total}`,
  );
const grouped = applyEdit(start, (draft) => {
  const [rural, land, idle] = ['Rural', 'Land', 'Idle'].map(
    (name) => ensureEntity(draft, organization, name).id,
  );
  moveEntities(draft, [farmers], land);
  moveEntities(draft, [land, farmers, anglers, idle], rural);
});

test('counts add up the tree, and a member that moves with its group stays in it', () => {
  expect(outline(grouped)).toEqual([
    'Rural 0/2',
    '-Anglers 1/1',
    '-Idle 0/0',
    '-Land 0/1',
    '--Farmers 1/1',
  ]);
  expect(() =>
    applyEdit(grouped, (draft) => moveEntities(draft, [entityNamed(grouped, 'Rural').id], farmers)),
  ).toThrow('its own ancestor');
});

test('removing unused entities spares every group above one in use', () => {
  const cleaned = applyEdit(grouped, (draft) =>
    removeUnusedEntities(draft, grouped.entities.keys()),
  );
  expect(outline(cleaned)).toEqual(['Rural 0/2', '-Anglers 1/1', '-Land 0/1', '--Farmers 1/1']);
});

test('a partial copy removes nothing as unused', () => {
  const partial = applyEdit(grouped, (draft) =>
    draft.add('assignments', {
      coder: coderNamed(start, 'Coder A').id,
      ...{ documents: [], common: [], brief: '', due: null, assistance: 'all', created: 0 },
      ...{ sent: null, returned: null, received: {} },
    }),
  );
  const cleaned = applyEdit(partial, (draft) =>
    removeUnusedEntities(draft, partial.entities.keys()),
  );
  expect(outline(cleaned)).toEqual(outline(grouped));
});

test('statements are filtered by group, by attribute and by origin', () => {
  const [type] = attributesOf(start, organization);
  const project = applyEdit(grouped, (draft) => {
    setAttributeValue(draft, anglers, type.id, 'NGO');
    draft.update('statements', statementNumbered(start, 1), { proposal: 'changed' });
  });
  const found = (column: string, test: Condition['test'], value: string) => {
    const filter = { ...NO_FILTER, conditions: [{ column, test, value }] };
    return finish(filterStatements(project, allStatements(project), filter)).map(
      ({ number }) => number,
    );
  };
  expect(found(organization, 'within', entityNamed(project, 'Rural').id)).toEqual([1, 2]);
  expect(found(organization, 'within', entityNamed(project, 'Land').id)).toEqual([1]);
  expect(found(type.id, 'is', 'NGO')).toEqual([2]);
  expect(found(type.id, 'is', '')).toEqual([1]);
  expect(['manual', 'taken', 'changed'].map((each) => found('origin', 'is', each))).toEqual([
    [2],
    [],
    [1],
  ]);
});

test('a merge keeps old names as aliases when asked, and else no trace of them', () => {
  const described = applyEdit(start, (draft) => {
    setEntry(draft, farmers, { definition: 'Growers', aliases: ['Venn, Ada'] });
    addExample(draft, farmers, 'We back\nthe dam.');
    addExample(draft, anglers, 'We fish.');
  });
  expect(entry(described, 'Farmers').aliases).toEqual(['Venn, Ada']);
  const merged = (keepNames: boolean) =>
    entry(
      applyEdit(described, (draft) => mergeEntities(draft, [farmers], anglers, { keepNames })),
      'Anglers',
    );
  const common = { definition: 'Growers', rules: '', examples: ['We fish.', 'We back the dam.'] };
  expect(merged(true)).toEqual({ ...common, aliases: ['Farmers', 'Venn, Ada'] });
  expect(merged(false)).toEqual({ ...common, aliases: [] });
});

test('two coders who each write a first definition get one Definition attribute', () => {
  const [a, b] = twoCopies(start);
  a.edit((draft) => setEntry(draft, farmers, { definition: 'Growers' }));
  b.edit((draft) => setEntry(draft, anglers, { definition: 'Fishers' }));
  const project = meet(a, b);
  expect(['Farmers', 'Anglers'].map((name) => entry(project, name).definition)).toEqual([
    'Growers',
    'Fishers',
  ]);
});

test('a split moves one statement at a time, and groups new names under the old', () => {
  const { id, variable } = entityNamed(start, 'Build the dam');
  const split = applyEdit(start, (draft) =>
    splitOff(draft, statementNumbered(start, 2), id, 'Build it higher', { asGroup: true }),
  );
  expect(outline(split, variable)).toEqual(['Build the dam 1/2', '-Build it higher 1/1']);
});

test('new entities get distinct colours, which cause no conflict between copies', () => {
  const names = Array.from({ length: 100 }, (_, index) => `Group ${index}`);
  const many = applyEdit(start, (draft) => addEntities(draft, organization, names));
  const colours = entitiesOf(many, organization).map(({ colour }) => colour);
  expect(new Set(colours).size).toBe(102);
  expect(colours).not.toContain('#000000');
  expect(colours.filter(isChosenColour)).toEqual([]);

  const [a, b] = twoCopies(start);
  code(a, 'Farmers', { organization: 'Millers' });
  code(a, 'Anglers', { organization: 'Boaters' });
  code(b, 'Anglers', { organization: 'Boaters' });
  meet(a, b);
  expect(a.conflicts).toEqual([]);
});
