import { expect, test } from 'vitest';
import { setEntry } from '$lib/model/codebook/entries';
import { applyEdit } from '$lib/model/changes/apply-edit';
import { ensureEntity } from '$lib/model/edits/entities';
import { newProject } from '$lib/model/new-project';
import { variableNamed } from '../../../../tests/support/projects';
import { pseudonymsOf, termsOf, variablesNamed } from './pseudonyms';
import { NameReplacer } from './replace-names';

/** All names are invented. The text comes back with each pseudonym as `<n>`, n being the name's place. */
function replaced(
  names: string[],
  text: string,
  { variable = 'person', also = [], keep = [] } = {} as {
    variable?: string;
    also?: string[];
    keep?: string[];
  },
) {
  const project = applyEdit(newProject('Invented'), (draft) => {
    for (const [name, ...aliases] of names.map((each) => each.split('|')))
      setEntry(draft, ensureEntity(draft, variableNamed(draft.project, variable).id, name).id, {
        aliases,
      });
  });
  const given = pseudonymsOf(project, variablesNamed(project, [variable]));
  const replacer = new NameReplacer(termsOf(project, given), [text], also, keep);
  let result = replacer.replace(text);
  for (const [{ value }, pseudonym] of given)
    result = result.replaceAll(
      pseudonym,
      `<${names.findIndex((each) => each.split('|')[0] === value)}>`,
    );
  const left = replacer.usedTerms().flatMap((term) => (term.replaced ? [] : term.text));
  return left.length > 0 ? `${result} LEFT ${left.join()}` : result;
}

test.each([
  [['Ada Völker'], 'ADA VÖLKER, ada volker, Ada\u00a0Vo\u0308lker.', '<0>, <0>, <0>.'],
  [['Ada Völker'], 'Ada\r\n  Völker, Ada Völ-\nker, Ada Völ\u00adker', '<0>, <0>, <0>'],
  [
    ['Ada Völker'],
    'Dr. Völker’s aide; Völkers Wort; Völker, Ada',
    'Dr. <0>’s aide; <0>s Wort; <0>',
  ],
  [
    ['Ada Völker'],
    'ada_voelker AdaVölker2021.txt volker@example.org',
    '<0>_voelker <0>2021.txt <0>@example.org',
  ],
  [['Ada Völker'], 'Adamant Canada', 'Adamant Canada'],
  [['Ada Völker'], 'Paní Völkerová', 'Paní Völkerová LEFT Völkerová'],
  [['Ada Völker|the Miller'], 'Ask the miller.', 'Ask <0>.'],
  [['Ada Venn'], 'SpeakerVennAdaMr. Venn', 'Speaker<0>Mr. <0>'],
  [['Ada Venn', 'Bo Venn'], 'Venn met Bo Venn.', '[Person] met <1>.'],
  [
    ['Will Brown'],
    'Brown will paint it brown, dark brown, as Will will.',
    '<0> will paint it brown, dark brown, as <0> will.',
  ],
  [['Ann', 'Ann Lee-Ochs'], 'Ann Lee Ochs and Ann', '<1> and <0>'],
  [['P1', 'P12'], 'P1, P12, P123', '<0>, <1>, P123'],
  [['A. (B) $& C+'], 'Then A. (B) $& C+ spoke.', 'Then <0> spoke.'],
  [['王小明', 'ليلى حداد'], '据王小明说 وليلى حدّاد', '据<0>说 و<1>'],
  [['Person 2', 'Person 1'], 'A person: Person 1, Person 2', 'A person: <1>, <0>'],
])('%j in %j', (names, text, wanted) => {
  expect(replaced(names, text)).toBe(wanted);
});

test('the words of an organization’s name stay and are listed, and the user overrules either way', () => {
  const text = 'The Orla Water Board, or the Board, sits in Orla by the Tessel.';
  const run = (more = {}) =>
    replaced(['Orla Water Board'], text, { variable: 'organization', ...more });
  expect(run()).toBe('The <0>, or the Board, sits in Orla by the Tessel. LEFT Board,Orla');
  expect(run({ also: ['orla', 'Tessel'] })).toBe(
    'The <0>, or the Board, sits in <0> by the […]. LEFT Board',
  );
  expect(replaced(['Ada Venn'], 'A Venn diagram by Ada Venn', { keep: ['Venn'] })).toBe(
    'A Venn diagram by <0> LEFT Venn',
  );
  expect(replaced(['Ada Venn'], 'Vennová', { also: ['Vennová'] })).toBe('<0>');
});
