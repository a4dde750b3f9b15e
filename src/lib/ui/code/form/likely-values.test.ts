import { expect, test } from 'vitest';
import { applyEdit } from '$lib/model/changes/apply-edit';
import { addDocument } from '$lib/model/edits/documents';
import { addEntities } from '$lib/model/edits/entities';
import { addStatement } from '$lib/model/edits/statements';
import { newProject } from '$lib/model/new-project';
import { speakerTurns } from '$lib/model/text/speaker-turns';
import {
  answersFor,
  statementNumbered,
  variableNamed,
} from '../../../../../tests/support/projects';
import { likelyValues } from './likely-values';

const empty = newProject('Invented');
const TEXT =
  'R: Build it.\nADA VENN: Never.\nR: Soon.\nDr Orr: Perhaps.\nNew Voice: Why?\nR: Water.';

/** What is proposed for a statement on some words; `!` follows a proposal that Enter takes. */
function proposed(words: string, variable: string, answers: Record<string, string> = {}) {
  const project = applyEdit(empty, (draft) => {
    const person = variableNamed(empty, 'person');
    const { id } = addDocument(draft, { title: 'Interview', date: 0, text: TEXT });
    addEntities(draft, person.id, ['Ada Venn', 'Bo Orr']);
    const code = (quote: string, given: Record<string, string>) =>
      addStatement(draft, {
        document: id,
        statementType: person.statementType,
        start: TEXT.indexOf(quote),
        stop: TEXT.indexOf(quote) + quote.length,
        answers: answersFor(empty, given),
      });
    code('Build it.', { person: 'Rui Lo', organization: 'Farmers' });
    code(words, answers);
  });
  return likelyValues(
    project,
    statementNumbered(project, 2),
    variableNamed(project, variable),
    speakerTurns(TEXT),
    [],
  ).map(({ value, sure }) => value + (sure ? '!' : ''));
}

test('the speaker is known by name, by earlier coding, or new; a surname alone is not sure', () => {
  expect(proposed('Never.', 'person')[0]).toBe('Ada Venn!');
  expect(proposed('Soon.', 'person')[0]).toBe('Rui Lo!');
  expect(proposed('Why?', 'person')[0]).toBe('New Voice!');
  expect(proposed('Perhaps.', 'person')).toEqual(['Bo Orr', 'Dr Orr', 'Rui Lo']);
});

test('a person’s usual organization is sure, and the previous statement’s is not', () => {
  expect(proposed('Soon.', 'organization', { person: 'Rui Lo' })[0]).toBe('Farmers!');
  expect(proposed('Never.', 'organization', { person: 'Ada Venn' })).toEqual(['Farmers']);
  expect(proposed('Never.', 'concept')).toEqual([]);
});
