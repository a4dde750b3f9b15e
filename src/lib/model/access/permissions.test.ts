import { describe, expect, test } from 'vitest';
import {
  coderNamed,
  documentNumbered,
  entityNamed,
  smallProject,
  statementNumbered,
  variableNamed,
} from '../../../../tests/support/projects';
import { applyEdit } from '../changes/apply-edit';
import { invert } from '../changes/change';
import { listDeletions } from '../changes/deletions';
import { draftChange, type Edit } from '../changes/draft';
import {
  addCoder,
  joinTeam,
  removeCoder,
  renameCoder,
  setPermissions,
  setRight,
} from '../edits/coders';
import { addDocument, deleteDocuments, setDone } from '../edits/documents';
import { renameEntity } from '../edits/entities';
import { reassignStatements } from '../edits/recode';
import { setSetting } from '../edits/settings';
import { deleteStatements, duplicateStatement, setAnswers } from '../edits/statements';
import { addVariable } from '../edits/types';
import { JOINING_SETTING, PERMISSION_WORDS } from './permissions';
import { prepareChange } from '../changes/prepare';
import { allStatements, type Project } from '../project';
import { isDone } from '../queries';
import type { Permission } from '../records';
import { roleNameOf, ROLES } from './roles';
import { GUEST_ID, visibleTo } from './visibility';

const small = smallProject();
const [admin, a, b] = ['Admin', 'Coder A', 'Coder B'].map((name) => coderNamed(small, name).id);
const start = applyEdit(small, (draft) =>
  addDocument(draft, { title: 'Own', date: 0, text: 'Own', coder: a }),
);
const [shared, own] = [1, 2].map((number) => documentNumbered(start, number));
const [ofA, ofB] = [1, 2].map((number) => statementNumbered(start, number));
const concept = variableNamed(start, 'concept');

const without = (permission: Permission) =>
  applyEdit(start, (draft) => setPermissions(draft, a, { [permission]: false }));
const numbers = (project: Project) => allStatements(project).map(({ number }) => number);
const newDocument: Edit = (draft) => addDocument(draft, { title: 'New', date: 0, text: 'New' });

describe('the write path', () => {
  const needs: Record<Exclude<Permission, `view${string}`>, Edit> = {
    addDocuments: newDocument,
    importDocuments: newDocument,
    editDocuments: (draft) => draft.update('texts', own, { text: 'Other' }),
    deleteDocuments: (draft) => deleteDocuments(draft, [own.id]),
    addStatements: (draft) => duplicateStatement(draft, ofA),
    editStatements: (draft) => setAnswers(draft, ofA, { [concept.id]: 'New' }),
    deleteStatements: (draft) => deleteStatements(draft, [ofA]),
    editAttributes: (draft) => renameEntity(draft, entityNamed(start, 'Farmers').id, 'Growers'),
    editRegex: (draft) => draft.add('highlighters', { pattern: 'dam', colour: '#000000' }),
    editStatementTypes: (draft) => addVariable(draft, concept.statementType, 'new', 'short text'),
    editCoders: (draft) => addCoder(draft, 'Coder C'),
    editCoderRelations: (draft) => setRight(draft, b, a, 'viewStatements', false),
    editOthersDocuments: (draft) => draft.update('documents', shared, { title: 'Other' }),
    editOthersStatements: (draft) => reassignStatements(draft, [ofB], a),
  };
  const allows = (project: Project, action: keyof typeof needs) => {
    const { change } = draftChange(project, a, '', needs[action]);
    const importing = action === 'importDocuments' ? ({ importing: true } as const) : {};
    return () => prepareChange(project, { ...change, ...importing }, a, 'test:1');
  };
  const actions = Object.keys(needs) as (keyof typeof needs)[];

  test.each(actions)('withholding %s refuses that, and nothing unrelated', (permission) => {
    const project = without(permission);
    expect(allows(project, permission)).toThrow(`may not ${PERMISSION_WORDS[permission]}`);
    for (const other of actions.filter(
      (each) => each.replace('Others', '') !== permission && each !== permission,
    ))
      expect(allows(project, other)).not.toThrow();
  });

  test('a relation withholds the work of one coder only', () => {
    const project = applyEdit(start, (draft) => setRight(draft, a, b, 'editStatements', false));
    expect(() => applyEdit(project, (draft) => deleteStatements(draft, [ofB]), a)).toThrow(
      'may not',
    );
    expect(() => applyEdit(project, (draft) => deleteDocuments(draft, [shared.id]), a)).toThrow(
      'may not',
    );
    expect(numbers(applyEdit(project, (draft) => deleteStatements(draft, [ofA]), b))).toEqual([2]);
    const lifted = applyEdit(project, (draft) => setRight(draft, a, b, 'editStatements', true));
    expect(lifted.coders.get(a)?.restrictions).toEqual({});
  });

  test('nobody deletes work that they cannot see', () => {
    expect(() =>
      applyEdit(without('viewOthersStatements'), (draft) => deleteDocuments(draft, [shared.id]), a),
    ).toThrow('may not view');
  });

  test('a coder who may not delete can still undo their own addition', () => {
    const project = without('deleteStatements');
    const added = prepareChange(
      project,
      draftChange(project, a, '', needs.addStatements).change,
      a,
      'test:1',
    );
    const undone = prepareChange(
      added.project,
      { ...invert(added.change), replaying: true },
      a,
      'test:2',
    );
    expect(numbers(undone.project)).toEqual([1, 2]);
  });

  test('everyone may rename themselves, and only the administrator changes the administrator', () => {
    const renamed = applyEdit(
      without('editCoders'),
      (draft) => renameCoder(draft, a, 'Coder Z'),
      a,
    );
    expect(renamed.coders.get(a)?.name).toBe('Coder Z');
    expect(() => applyEdit(start, (draft) => renameCoder(draft, admin, 'Boss'), a)).toThrow(
      'administrator',
    );
    expect(() => applyEdit(start, (draft) => renameCoder(draft, a, 'Coder B'))).toThrow('already');
  });
});

describe('what a coder sees', () => {
  test('without the permission or the relation, no statement of the other', () => {
    const byRelation = applyEdit(start, (draft) => setRight(draft, a, b, 'viewStatements', false));
    for (const project of [without('viewOthersStatements'), byRelation]) {
      expect(numbers(visibleTo(project, a))).toEqual([1]);
      expect(numbers(visibleTo(project, b))).toEqual([1, 2]);
      expect(numbers(visibleTo(project, GUEST_ID))).toEqual([1]);
    }
  });

  test('a hidden document hides its text and every statement in it', () => {
    const seen = visibleTo(without('viewOthersDocuments'), a);
    expect([[...seen.documents.keys()], [...seen.texts.keys()], numbers(seen)]).toEqual([
      [own.id],
      [own.id],
      [],
    ]);
  });

  test('deleted work stays hidden, also once its coder is removed', () => {
    const blind = applyEdit(start, (draft) => setRight(draft, a, b, 'viewStatements', false));
    const deleted = applyEdit(blind, (draft) => deleteStatements(draft, [ofB]));
    const removed = applyEdit(without('viewOthersStatements'), (draft) => removeCoder(draft, b));
    for (const project of [deleted, removed]) {
      expect(listDeletions(project)).toHaveLength(1);
      expect(listDeletions(visibleTo(project, a))).toEqual([]);
    }
  });

  test('what did not change keeps its identity', () => {
    const before = without('viewOthersStatements');
    const after = applyEdit(before, newDocument);
    expect(visibleTo(after, a).statements).toBe(visibleTo(before, a).statements);
    expect(visibleTo(start, a)).toBe(start);
  });
});

describe('removing a coder', () => {
  const busy = applyEdit(
    start,
    (draft) => {
      draft.update('documents', shared, { coder: a });
      setDone(draft, shared.id, true);
      setRight(draft, b, a, 'viewDocuments', false);
    },
    a,
  );

  test('with an heir, all their work passes on', () => {
    const project = applyEdit(busy, (draft) => removeCoder(draft, a, b));
    const work = [...allStatements(project), ...project.documents.values()];
    expect(work.map(({ coder }) => coder)).toEqual([b, b, b, b]);
    expect(isDone(project, shared.id, b)).toBe(true);
  });

  test('without one, their work goes and nobody else’s', () => {
    const project = applyEdit(busy, (draft) => removeCoder(draft, a));
    expect(numbers(project)).toEqual([2]);
    expect([...project.documents.values()]).toMatchObject([{ id: shared.id, coder: admin }]);
  });

  test('the administrator and oneself stay', () => {
    expect(() => applyEdit(start, (draft) => removeCoder(draft, admin, b), a)).toThrow(
      'administrator',
    );
    expect(() => applyEdit(start, (draft) => removeCoder(draft, a, b), a)).toThrow('coding as');
  });
});

describe('joining', () => {
  const join: Edit = (draft) => joinTeam(draft, 'Coder C');
  const locked = applyEdit(start, (draft) =>
    draft.update('coders', { id: admin }, { password: 'hash' }),
  );

  test('is closed once the administrator has a password, unless it is allowed', () => {
    expect(() => applyEdit(locked, join)).toThrow('administrator adds');
    const allow: Edit = (draft) => setSetting(draft, JOINING_SETTING, 'yes');
    expect(applyEdit(applyEdit(locked, allow), join).coders.size).toBe(4);
    expect(() => applyEdit(without('editCoders'), allow, a)).toThrow('may not edit coders');
  });

  test('is no way around blind coding', () => {
    const byRole = applyEdit(start, (draft) => setPermissions(draft, a, ROLES[2].permissions));
    const byRelation = applyEdit(start, (draft) => setRight(draft, a, b, 'viewStatements', false));
    expect([byRole, byRelation].map((each) => roleNameOf(each.coders.get(a)!))).toEqual([
      'Blind coding',
      'Custom',
    ]);
    for (const project of [byRole, byRelation]) {
      const joined = applyEdit(project, join);
      expect(numbers(visibleTo(joined, coderNamed(joined, 'Coder C').id))).toEqual([]);
    }
  });
});
