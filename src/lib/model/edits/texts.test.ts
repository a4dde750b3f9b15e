import { expect, test } from 'vitest';
import { smallProject, statementNumbered } from '../../../../tests/support/projects';
import { applyEdit } from '../changes/apply-edit';
import { quoteOf, textOf } from '../queries';
import { restoreStatements } from './restore';
import { deleteStatements } from './statements';
import { setText } from './texts';

const start = smallProject();
const second = statementNumbered(start, 2);
const text = textOf(start, second.document);

test('a statement deleted before a text edit is restored onto its passage', () => {
  let project = applyEdit(start, (draft) => deleteStatements(draft, [second]));
  project = applyEdit(project, (draft) => setText(draft, second.document, `A headline\n${text}`));
  project = applyEdit(project, (draft) => restoreStatements(draft, [second]));
  expect(quoteOf(project, statementNumbered(project, 2))).toBe('The Anglers reject the dam.');
});

test('a stale form does not overwrite a newer text', () => {
  const newer = applyEdit(start, (draft) => setText(draft, second.document, `${text} More.`));
  expect(() =>
    applyEdit(newer, (draft) => setText(draft, second.document, `${text} Other.`, text)),
  ).toThrow(/changed elsewhere/);
});
