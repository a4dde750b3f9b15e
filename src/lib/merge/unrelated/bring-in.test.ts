import { expect, test } from 'vitest';
import { addDocument } from '$lib/model/edits/documents';
import { ensureEntity, setAttributeValue } from '$lib/model/edits/entities';
import { addAttribute, addVariable } from '$lib/model/edits/types';
import { newProject } from '$lib/model/new-project';
import { allStatements } from '$lib/model/project';
import { quoteOf, statementCount } from '$lib/model/queries';
import {
  coderNamed,
  documentNumbered,
  entityNamed,
  smallProject,
  variableNamed,
} from '../../../../tests/support/projects';
import { contentOf, Member } from '../../../../tests/support/teams/member';
import { answersOf, recode } from '../../../../tests/support/teams/pair';
import { bringIn } from './bring-in';
import { LEAVE_OUT, NEW, proposeMapping, type Mapping, type ImportScope } from './mapping';

function unrelated() {
  const own = new Member(newProject('Ours'));
  const other = new Member(smallProject());
  const { id: concept, statementType } = variableNamed(other.project, 'concept');
  other.edit((draft) => {
    addVariable(draft, statementType, 'speaker', 'short text');
    addVariable(draft, statementType, 'weight', 'integer');
    addDocument(draft, { title: 'Second', date: 0, text: 'Not chosen.' });
    const unused = ensureEntity(draft, concept, 'Unused');
    setAttributeValue(draft, unused.id, addAttribute(draft, concept, 'Definition').id, 'Meaning');
  });
  recode(other, 1, { speaker: 'Speaker 1', weight: 3 });
  const admin = coderNamed(other.project, 'Admin').id;
  const take = (changes: Partial<Mapping> = {}, choices: Partial<ImportScope> = {}) => {
    const proposed = proposeMapping(own.project, other.project);
    const mapping = {
      coders: { ...proposed.coders, [admin]: own.coder.id, ...changes.coders },
      types: { ...proposed.types, ...changes.types },
      variables: { ...proposed.variables, ...changes.variables },
    };
    const documents = [documentNumbered(other.project, 1).id];
    const scope = { documents, withStatements: true, wholeCodebook: false, ...choices };
    own.edit((draft) => bringIn(draft, other.project, scope, mapping));
    return own.project;
  };
  return { own, other: other.project, admin, take };
}

test('Both files have an “Admin”, from unrelated projects', () => {
  const { own, other, admin, take } = unrelated();
  expect(proposeMapping(own.project, other).coders[admin]).toBeUndefined();
  expect(() => take({ coders: { [admin]: undefined } })).toThrow('Say whether they are one person');
  const ownerAfter = (target: string) => {
    const project = take({ coders: { [admin]: target } });
    own.undo();
    return project.coders.get([...project.documents.values()][0].coder)?.name;
  };
  expect([ownerAfter(own.coder.id), ownerAfter(NEW)]).toEqual(['Admin', 'Admin (Small)']);
});

test('One side has two more variables', () => {
  const { own, other, take } = unrelated();
  const before = contentOf(own.project);
  const [speaker, weight] = ['speaker', 'weight'].map((name) => variableNamed(other, name).id);
  expect(answersOf(take(), 1)).toMatchObject({ person: '', speaker: 'Speaker 1', weight: 3 });
  own.undo();
  expect(contentOf(own.project)).toEqual(before);

  const toPerson = { [speaker]: variableNamed(own.project, 'person').id, [weight]: LEAVE_OUT };
  expect(() => take({ variables: toPerson })).toThrow(
    '“person” and “speaker” cannot both become “person”',
  );
  const project = take({
    variables: { ...toPerson, [variableNamed(other, 'person').id]: LEAVE_OUT },
  });
  expect(answersOf(project, allStatements(project)[0].id)).toEqual({
    person: 'Speaker 1',
    organization: 'Farmers',
    concept: 'Build the dam',
    agreement: true,
  });
});

test('only the chosen documents come, and taking them again adds nothing', () => {
  const { other, take } = unrelated();
  const project = take();
  expect(allStatements(project).map((each) => quoteOf(project, each))).toEqual([
    'The Farmers back the dam.',
    'The Anglers reject the dam.',
  ]);
  expect([project.documents.size, entityNamed(project, 'Unused')]).toEqual([1, undefined]);
  const coders = Object.fromEntries(
    ['Coder A', 'Coder B'].map((name) => [
      coderNamed(other, name).id,
      coderNamed(project, name).id,
    ]),
  );
  expect(contentOf(take({ coders }))).toEqual(contentOf(project));
});

test('documents can come without statements, and the codebook without documents', () => {
  const texts = unrelated().take({}, { withStatements: false });
  expect([
    texts.documents.size,
    statementCount(texts),
    texts.entities.size,
    texts.coders.size,
  ]).toEqual([1, 0, 0, 1]);
  const codebook = unrelated().take({}, { documents: [], wholeCodebook: true });
  expect([codebook.documents.size, codebook.entities.size]).toEqual([0, 5]);
  expect(Object.values(entityNamed(codebook, 'Unused').attributes)).toEqual(['Meaning']);
});
