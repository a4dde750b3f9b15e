import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  answersFor,
  entityNamed,
  smallProject,
  statementNumbered,
  variableNamed,
} from '../../../../tests/support/projects';
import { applyEdit } from '../changes/apply-edit';
import { allStatements, findRecord, type Project } from '../project';
import { attributesOf, entitiesOf } from '../queries';
import { DATA_TYPES } from '../records';
import { faultsOf } from '../changes/rules';
import { answerOf, DEFAULT_VALUES } from '../values';
import {
  addEntities,
  clearEntities,
  ensureEntity,
  mergeEntities,
  removeUnusedEntities,
  renameEntity,
  setAttributeValue,
} from './entities';
import { recodeStatements } from './recode';
import { addStatement } from './statements';
import {
  addStatementType,
  addVariable,
  deleteAttribute,
  deleteStatementType,
  deleteVariable,
  renameVariable,
} from './types';

const start = smallProject();
const organization = variableNamed(start, 'organization');
const [farmers, anglers] = ['Farmers', 'Anglers'].map((name) => entityNamed(start, name).id);
const [type, alias] = attributesOf(start, organization.id).map(({ id }) => id);
const column = (project: Project, name: string) =>
  allStatements(project).map((each) => answerOf(project, each, variableNamed(project, name)));

describe('entities', () => {
  test('a rename shows in every statement, and a taken or blank name is refused', () => {
    const rename = (value: string) =>
      applyEdit(start, (draft) => renameEntity(draft, farmers, value));
    expect(column(rename('Growers'), 'organization')).toEqual(['Growers', 'Anglers']);
    expect(() => rename('Anglers')).toThrow('exists already');
    expect(() => rename(' ')).toThrow('needs a name');
  });

  test('a merge moves statements, fills gaps only, and leaves a redirect', () => {
    const merged = applyEdit(start, (draft) => {
      setAttributeValue(draft, farmers, type, 'Business');
      setAttributeValue(draft, farmers, alias, 'F');
      setAttributeValue(draft, anglers, type, 'NGO');
      mergeEntities(draft, [farmers, anglers], anglers, { keepNames: true });
    });
    expect(column(merged, 'organization')).toEqual(['Anglers', 'Anglers']);
    expect(merged.entities.get(anglers)?.attributes).toEqual({
      [type]: 'NGO',
      [alias]: 'Farmers; F',
    });
    expect(findRecord(merged, 'entities', { id: farmers })).toMatchObject({
      deleted: true,
      redirect: anglers,
    });
  });

  test('entities of two variables do not merge', () => {
    const concept = entityNamed(start, 'Build the dam').id;
    expect(() => applyEdit(start, (draft) => mergeEntities(draft, [farmers], concept))).toThrow(
      'one variable',
    );
  });

  test('merging within any family tree leaves no cycle and no lost parent', () => {
    const node = fc.nat(6);
    fc.assert(
      fc.property(
        fc.array(node, { minLength: 7, maxLength: 7 }),
        fc.uniqueArray(node),
        node,
        (parents, sources, target) => {
          const ids: string[] = [];
          const tree = applyEdit(start, (draft) =>
            parents.forEach((parent, index) => {
              const entity = ensureEntity(draft, organization.id, `Node ${index}`);
              draft.update('entities', entity, { parent: ids[parent] ?? null });
              ids.push(entity.id);
            }),
          );
          const merged = applyEdit(tree, (draft) =>
            mergeEntities(
              draft,
              sources.map((each) => ids[each]),
              ids[target],
            ),
          );
          expect(faultsOf(merged)).toEqual([]);
        },
      ),
      { numRuns: 400 },
    );
  });

  test('a name is added once, and removed while no statement uses it', () => {
    const added = applyEdit(start, (draft) => {
      expect(addEntities(draft, organization.id, ['Umbrella', 'Farmers', 'Umbrella'])).toBe(1);
    });
    const cleaned = applyEdit(added, (draft) => removeUnusedEntities(draft, added.entities.keys()));
    expect(entitiesOf(cleaned, organization.id).map(({ value }) => value)).toEqual([
      'Farmers',
      'Anglers',
    ]);
  });

  test('a cleared entity leaves its statements empty', () => {
    const cleared = applyEdit(start, (draft) => clearEntities(draft, organization.id, [farmers]));
    expect(column(cleared, 'organization')).toEqual(['', 'Anglers']);
    expect(cleared.entities.has(farmers)).toBe(false);
  });
});

describe('types in use', () => {
  const answers = { 'short text': 'cost', 'long text': 'A\nnote', boolean: false, integer: -3 };

  test.each(DATA_TYPES)('add a %s variable, recode by it, rename and delete it', (dataType) => {
    const added = applyEdit(start, (draft) =>
      addVariable(draft, organization.statementType, 'extra', dataType),
    );
    const { id } = variableNamed(added, 'extra');
    expect(column(added, 'extra')).toEqual([DEFAULT_VALUES[dataType], DEFAULT_VALUES[dataType]]);

    const recoded = applyEdit(added, (draft) => {
      recodeStatements(draft, [statementNumbered(added, 2)], id, answers[dataType]);
      renameVariable(draft, id, 'more');
    });
    expect(column(recoded, 'more')).toEqual([DEFAULT_VALUES[dataType], answers[dataType]]);

    const deleted = applyEdit(recoded, (draft) => deleteVariable(draft, id));
    expect(faultsOf(deleted)).toEqual([]);
    expect(allStatements(deleted).map(({ values }) => values)).toEqual(
      allStatements(start).map(({ values }) => values),
    );
  });

  test('recoding passes over statements of other types', () => {
    const note = variableNamed(start, 'note');
    const mixed = applyEdit(start, (draft) =>
      addStatement(draft, {
        ...statementNumbered(start, 1),
        statementType: note.statementType,
        answers: answersFor(start, { note: 'Kept' }),
      }),
    );
    const recoded = applyEdit(mixed, (draft) =>
      recodeStatements(draft, allStatements(mixed), organization.id, 'All'),
    );
    expect(statementNumbered(recoded, 3)).toBe(statementNumbered(mixed, 3));
    expect(answerOf(recoded, statementNumbered(recoded, 2), organization)).toBe('All');
  });

  test('a deleted attribute takes its values along', () => {
    const filled = applyEdit(start, (draft) => setAttributeValue(draft, farmers, type, 'Business'));
    expect(
      applyEdit(filled, (draft) => deleteAttribute(draft, type)).entities.get(farmers)?.attributes,
    ).toEqual({});
  });

  test('a deleted type takes its statements, variables and entities along', () => {
    const deleted = applyEdit(start, (draft) =>
      deleteStatementType(draft, organization.statementType),
    );
    expect([deleted.statements.size, deleted.entities.size, deleted.variables.size]).toEqual([
      0, 0, 7,
    ]);
  });

  test('two types or two variables of a type cannot share a name', () => {
    expect(() =>
      applyEdit(start, (draft) => addStatementType(draft, 'Annotation', '#000000')),
    ).toThrow('exists already');
    expect(() =>
      applyEdit(start, (draft) => renameVariable(draft, organization.id, 'person')),
    ).toThrow('exists already');
  });
});
