import { describe, expect, test } from 'vitest';
import { loadDna } from '../../../../tests/support/dna';
import { hasShared, sharedPath } from '../../../../tests/support/paths';
import {
  answersFor,
  smallProject,
  statementNumbered,
  variableNamed,
} from '../../../../tests/support/projects';
import { applyEdit } from '../changes/apply-edit';
import type { Draft } from '../changes/draft';
import { addDocument } from '../edits/documents';
import { addEntities } from '../edits/entities';
import { addStatement, duplicateStatement } from '../edits/statements';
import { allStatements, type Project } from '../project';
import { quoteOf, textOf } from '../queries';
import { formatDate, parseDateTime } from '../time';
import { answerOf } from '../values';
import { findDamage, mendCharacters } from './characters';
import { acceptFinding, reopenFindings } from './findings';
import { blankStatements, fillOrganizations, statementsInGap } from './gaps';
import { checkHealth } from './report';

const start = smallProject();
const first = statementNumbered(start, 1);
const organization = variableNamed(start, 'organization');
const check = (project: Project) =>
  checkHealth(project, (title) => parseDateTime(title.slice(0, 10)));
const code = (draft: Draft, byName: Record<string, string | boolean>, place = {}) =>
  addStatement(draft, { ...first, ...place, answers: answersFor(start, byName) });
const dated = (
  draft: Draft,
  title: string,
  date: string,
  text = 'Some words of an invented text.',
) => addDocument(draft, { title, date: parseDateTime(date)!, text });

test('a sound project has no findings', () => {
  const { accepted, ...sections } = check(start);
  expect(Object.values(sections).flatMap(({ listed }) => listed)).toEqual([]);
});

test('field case: "", " ", "Ministry" and " Ministry" are pointed out as twins', () => {
  const project = applyEdit(start, (draft) => {
    addEntities(draft, organization.id, [' ', ' Ministry']);
    code(draft, { organization: 'Ministry', concept: 'Ministry' });
  });
  const twins = check(project).twins.listed;
  expect(twins.map(({ blank, labels }) => [blank, labels.map(({ value }) => value)])).toEqual([
    [true, [' ']],
    [false, ['Ministry', ' Ministry']],
  ]);

  const ignored = applyEdit(project, (draft) => acceptFinding(draft, twins[1]));
  expect(check(ignored)).toMatchObject({ twins: { total: 1 }, accepted: 1 });
  expect(check(applyEdit(ignored, reopenFindings)).twins.total).toBe(2);
});

test('gaps are counted per variable, and an organization is taken only from an unambiguous person', () => {
  const project = applyEdit(start, (draft) => {
    const rows = [
      ['Speaker 1', 'Farmers'],
      ['Speaker 1', ''],
      ['Speaker 2', 'Farmers'],
      ['Speaker 2', 'Anglers'],
      ['Speaker 2', ''],
    ];
    for (const [person, name] of rows) code(draft, { person, organization: name, concept: 'Tax' });
    code(draft, {});
  });
  const gaps = check(project).gaps.listed;
  const numbers = gaps.map((gap) => statementsInGap(project, gap).map(({ number }) => number));
  expect(numbers).toEqual([[8], [1, 8, 2], [4, 7, 8], [8]]);
  expect(gaps.map(({ statements, fillable }) => [statements, fillable])).toEqual([
    [1, 0],
    [3, 0],
    [3, 1],
    [1, 0],
  ]);

  const filled = applyEdit(project, (draft) => fillOrganizations(draft, project, organization.id));
  expect(
    [4, 7].map((number) => answerOf(filled, statementNumbered(filled, number), organization)),
  ).toEqual(['Farmers', '']);
});

test('a repeat by the same coder is a duplicate, and one by another coder is not', () => {
  const copy = (draft: Draft) => duplicateStatement(draft, first);
  const doubleCoded = applyEdit(start, copy);
  expect(check(doubleCoded).duplicates.total).toBe(0);
  expect(check(applyEdit(doubleCoded, copy, first.coder)).duplicates.listed).toMatchObject([
    { original: { number: 1 }, copies: [{ number: 4 }] },
  ]);
});

describe('contradictions', () => {
  const stance = { person: 'Speaker 1', organization: 'Farmers', concept: 'Build the dam' };
  const against = { ...stance, agreement: false };
  const found = (edit: (draft: Draft) => unknown) =>
    check(applyEdit(start, edit)).contradictions.listed;

  test('show the opposed pair that is closest in time', () => {
    const listed = found((draft) => {
      code(draft, stance);
      code(draft, against, { document: dated(draft, 'Later', '2021-01-01').id });
      code(draft, stance, { document: dated(draft, 'Later', '2021-01-04').id });
    });
    expect(listed).toMatchObject([{ daysApart: 3, pair: [{ number: 4 }, { number: 5 }] }]);
  });

  test.each(['Speaker 2', ''])('are not between members of one organization (%j)', (person) => {
    expect(found((draft) => [code(draft, stance), code(draft, { ...against, person })])).toEqual(
      [],
    );
  });

  test('are not between two coders of one passage', () => {
    const { coder } = statementNumbered(start, 2);
    const doubleCode = (draft: Draft) => [
      code(draft, stance),
      code(draft, against, { coder, start: 3 }),
    ];
    expect(found(doubleCode)).toEqual([]);
    expect(found((draft) => [doubleCode(draft), code(draft, against)])).toMatchObject([
      { pair: [{ number: 3 }, { number: 5 }] },
    ]);
  });
});

test('only blank statements are offered for deletion, and none that is double coding', () => {
  const project = applyEdit(start, (draft) => {
    code(draft, { person: 'Speaker 1', organization: 'Farmers', concept: 'Tax' });
    code(draft, {});
    code(draft, {}, { start: 30, stop: 40 });
  });
  const gaps = check(project).gaps.listed;
  expect(gaps.map(({ statements, blank }) => [statements, blank])).toEqual([
    [2, 1],
    [4, 0],
    [2, 0],
    [2, 0],
  ]);
  expect(blankStatements(project, statementsInGap(project, gaps[0]))).toMatchObject([
    { number: 4 },
  ]);
});

describe('dates', () => {
  const outliers = (project: Project) =>
    check(project).dates.listed.map(({ document: id, proposal }) => [
      project.documents.get(id)?.title,
      proposal && formatDate(proposal),
    ]);

  test('field case: a document titled 2003 and dated 2021 is an outlier', () => {
    const found = ['2003-03-18 Debate', 'Budget 2003', 'Agenda 2030', 'Review of 2020'].flatMap(
      (title) => outliers(applyEdit(start, (draft) => dated(draft, title, '2021-09-07'))),
    );
    expect(found).toEqual([
      ['2003-03-18 Debate', '2003-03-18'],
      ['Budget 2003', '2003-09-07'],
    ]);
  });

  test('a date far from the others is an outlier', () => {
    const project = applyEdit(start, (draft) => {
      for (const month of [1, 3, 5, 7, 9]) dated(draft, 'Usual', `2020-0${month}-01`);
      dated(draft, 'Unset', '1970-01-01');
    });
    expect(outliers(project)).toEqual([['Unset', undefined]]);
  });

  test.skipIf(!hasShared)('the misdated debate in the Iraq project is found', async () => {
    expect(outliers(await loadDna(sharedPath('real/iraq-v2.dna')))).toEqual([
      ['2003-03-18_Iraq-2', '2003-03-18'],
    ]);
  });
});

describe('lost characters', () => {
  const mendAll = (project: Project) => {
    const proposals = findDamage(project).flatMap(({ found, proposal }) =>
      proposal ? [[found, proposal] as const] : [],
    );
    return applyEdit(project, (draft) => mendCharacters(draft, project, new Map(proposals)));
  };

  test('are mended from intact words and by rereading, and statements stay on their passages', () => {
    const text = 'Ã„rger â€“ Z\ufffdRICH and Z\ufffdrich don\ufffdt pay M\ufffdller in São Paulo.';
    let id = '';
    const project = applyEdit(start, (draft) => {
      dated(draft, 'Zürich', '2020-01-01', 'We don’t know Müller from Möller.');
      id = dated(draft, 'Z\ufffdrich', '2020-01-01', text).id;
      code(draft, {}, { document: id, start: text.indexOf('pay'), stop: text.indexOf(' in') });
    });
    const mended = mendAll(project);
    expect(textOf(mended, id)).toBe(
      'Ärger – ZÜRICH and Zürich don’t pay M\ufffdller in São Paulo.',
    );
    expect(mended.documents.get(id)?.title).toBe('Zürich');
    expect(quoteOf(mended, statementNumbered(mended, 3))).toBe('pay M\ufffdller');
  });

  test.skipIf(!hasShared)('in the cannabis project, mending moves no statement', async () => {
    const project = await loadDna(sharedPath('real/cannabis-v2.dna'));
    expect(findDamage(project).find(({ found }) => found === 'f\ufffdr')).toMatchObject({
      count: 248,
      proposal: 'für',
    });
    const mended = mendAll(project);
    expect(findDamage(mended).length).toBeLessThan(findDamage(project).length);
    expect(allStatements(mended)).toEqual(allStatements(project));
  });
});
