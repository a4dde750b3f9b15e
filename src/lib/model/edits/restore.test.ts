import { expect, test } from 'vitest';
import { savedAndOpened } from '../../../../tests/support/dna';
import {
  coderNamed,
  documentNumbered,
  entityNamed,
  smallProject,
  statementNumbered,
  variableNamed,
} from '../../../../tests/support/projects';
import { applyEdit } from '../changes/apply-edit';
import { deletedQuoteOf, listDeletions } from '../changes/deletions';
import type { Edit } from '../changes/draft';
import { allStatements, type Project } from '../project';
import { attributesOf, quoteOf } from '../queries';
import { answerOf } from '../values';
import { removeCoder } from './coders';
import { deleteDocuments } from './documents';
import { ensureEntity, mergeEntities, removeUnusedEntities, setAttributeValue } from './entities';
import { restoreDocuments, restoreStatements } from './restore';
import { deleteStatements } from './statements';
import { setText } from './texts';
import { deleteStatementType, deleteVariable } from './types';

const start = smallProject();
const [first, second] = [1, 2].map((number) => statementNumbered(start, number));
const { id: documentId } = documentNumbered(start, 1);
const organization = variableNamed(start, 'organization');
const farmers = entityNamed(start, 'Farmers').id;

const after = (...edits: Edit[]) =>
  edits.reduce((project: Project, edit) => applyEdit(project, edit), start);
const deleteFirst: Edit = (draft) => deleteStatements(draft, [first]);
const restoreFirst: Edit = (draft) => restoreStatements(draft, [first]);
const deleteDocument: Edit = (draft) => deleteDocuments(draft, [documentId]);
const organizationOfFirst = (project: Project) =>
  answerOf(project, statementNumbered(project, 1), organization);

test('deletions are listed by step, with their passages', () => {
  const project = after(deleteFirst, deleteDocument);
  const steps = listDeletions(project).map(({ documents, statements }) => [
    documents.map(({ title }) => title),
    statements.map((each) => deletedQuoteOf(project, each)),
  ]);
  expect(steps).toEqual([
    [['Dam debate'], ['The Anglers reject the dam.']],
    [[], ['The Farmers back the dam.']],
  ]);
});

test('a document comes back with the statements that went with it, and no others', () => {
  const project = after(deleteFirst, deleteDocument, (draft) =>
    restoreDocuments(draft, [documentId]),
  );
  expect(allStatements(project)).toMatchObject([{ ...second, stamp: expect.anything() }]);
});

test('a statement brings its document back', () => {
  const project = after(deleteFirst, deleteDocument, restoreFirst);
  expect(allStatements(project).map((each) => quoteOf(project, each))).toEqual([
    'The Farmers back the dam.',
  ]);
});

test('a statement finds its entity, whatever became of it', () => {
  const remove: Edit = (draft) => removeUnusedEntities(draft, [farmers]);
  const addAgain: Edit = (draft) => ensureEntity(draft, organization.id, 'Farmers');
  const merge: Edit = (draft) => mergeEntities(draft, [farmers], entityNamed(start, 'Anglers').id);
  expect(organizationOfFirst(after(deleteFirst, remove, restoreFirst))).toBe('Farmers');
  expect(organizationOfFirst(after(deleteFirst, remove, addAgain, restoreFirst))).toBe('Farmers');
  expect(organizationOfFirst(after(deleteFirst, merge, restoreFirst))).toBe('Anglers');
});

test('a statement comes back without a variable that is gone, and to its coder’s heir', () => {
  const heir = coderNamed(start, 'Coder B').id;
  const project = after(
    deleteFirst,
    (draft) => deleteVariable(draft, organization.id),
    (draft) => removeCoder(draft, first.coder, heir),
    restoreFirst,
  );
  expect(statementNumbered(project, 1).coder).toBe(heir);
  expect(Object.keys(statementNumbered(project, 1).values)).toEqual([
    variableNamed(start, 'concept').id,
  ]);
});

test('a statement brings back its type, with variables and attributes', () => {
  const [attribute] = attributesOf(start, organization.id);
  const project = after(
    (draft) => setAttributeValue(draft, farmers, attribute.id, 'Business'),
    (draft) => deleteStatementType(draft, first.statementType),
    restoreFirst,
  );
  expect(organizationOfFirst(project)).toBe('Farmers');
  expect(project.entities.get(farmers)?.attributes).toEqual({ [attribute.id]: 'Business' });
});

test('a statement whose passage was cut from the text comes back inside the text', () => {
  const project = after(
    (draft) => setText(draft, documentId, 'The Farmers back the dam.'),
    (draft) => restoreStatements(draft, [second]),
  );
  expect(statementNumbered(project, 2).stop).toBe(25);
});

test('a deleted statement can be restored in a copy that was saved and opened', async () => {
  const copy = await savedAndOpened(after(deleteFirst));
  expect(organizationOfFirst(applyEdit(copy, restoreFirst))).toBe('Farmers');
});
