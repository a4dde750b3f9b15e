import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { savedAndOpened, withSql } from '../../../../../tests/support/dna';
import { fixturePath } from '../../../../../tests/support/paths';
import {
  coderNamed,
  documentNumbered,
  entityNamed,
  statementNumbered,
  variableNamed,
} from '../../../../../tests/support/projects';
import { allStatements, type Project } from '$lib/model/project';
import { attributesOf, quoteOf } from '$lib/model/queries';
import { formatDateTime } from '$lib/model/time';
import { answerOf } from '$lib/model/values';
import { readProjectFile } from '../../project-file';
import { offsetShift } from './offset-shift';
import { clockOf, midnightZone } from './time-zones';

const version2 = await withSql(
  new Uint8Array(),
  readFileSync(fixturePath('version-2.sql'), 'utf8'),
);
const version1 = readFileSync(fixturePath('version-1.dna'), 'utf8');

const codings = (project: Project) =>
  allStatements(project).map((statement) => [
    statement.number,
    quoteOf(project, statement),
    ...['organization', 'concept', 'agreement'].map((name) =>
      answerOf(project, statement, variableNamed(project, name)),
    ),
  ]);
const attributeValues = (project: Project, name: string) => {
  const entity = entityNamed(project, name);
  return attributesOf(project, entity.variable).map(({ id }) => entity.attributes[id]);
};
const dates = (project: Project) =>
  [...project.documents.values()].map(({ date }) => formatDateTime(date));
const CODINGS = [
  [7, 'The Farmers back the dam.', 'Farmers', 'Build the dam', true],
  [9, 'The Anglers of Zürich reject it.', 'Anglers', 'Build the dam', false],
];

describe('version 2', () => {
  it('brings codings, attributes, permissions, settings and links', async () => {
    const { project, repairs } = await readProjectFile(version2);
    expect(codings(project)).toEqual(CODINGS);
    expect(repairs).toEqual(['The entity “Anglers” was missing and was created.']);
    expect(attributeValues(project, 'Farmers')).toEqual(['Business', 'League', 'Invented']);
    expect(entityNamed(project, 'Farmers')).toMatchObject({
      colour: '#ff9900',
      parent: entityNamed(project, 'Growers').id,
    });
    expect(coderNamed(project, 'Coder A')).toMatchObject({
      password: null,
      permissions: { editCoders: false, editCoderRelations: false, addStatements: true },
      restrictions: { [coderNamed(project, 'Admin').id]: ['editStatements'] },
    });
    expect(project.settings.get('desktop.activeCoder')?.value).toBe('2');
    expect([...project.links.values()]).toMatchObject([
      { source: statementNumbered(project, 7).id, target: statementNumbered(project, 9).id },
    ]);
    expect(documentNumbered(project, 2).title).toHaveLength(319);
    expect(await savedAndOpened(project)).toEqual(project);
  });

  it('puts the dates at midnight, in summer and winter, unless told a zone', async () => {
    const found = await readProjectFile(version2);
    expect(found.timeZone).toBe('Europe/Berlin');
    expect(dates(found.project)).toEqual(['2021-01-15T00:00:00', '2021-07-15T00:00:00']);
    const told = await readProjectFile(version2, { timeZone: 'UTC' });
    expect(dates(told.project)).toEqual(['2021-01-14T23:00:00', '2021-07-14T22:00:00']);
  });

  it('asks for the zone, and proposes the home zone among equals', async () => {
    const asked: unknown[] = [];
    const askZone = async (question: unknown) => (asked.push(question), 'Asia/Kolkata');
    const { project } = await readProjectFile(version2, { homeZone: 'Europe/Oslo', askZone });
    expect(asked).toMatchObject([{ proposal: 'Europe/Oslo', standsOut: true }]);
    expect(dates(project)[0]).toBe('2021-01-15T04:30:00');
  });

  it('finds no zone in dates that have a time of day', () => {
    const at = (...times: string[]) => times.map((time) => Date.parse(`2021-03-${time}Z`) / 1000);
    expect(midnightZone(at('01T17:00', '02T17:00', '03T09:12'), 'UTC')).toBe('Asia/Jakarta');
    expect(midnightZone(at('01T10:00', '02T11:30', '03T09:12', '04T14:00'), 'UTC')).toBeUndefined();
    expect(() => clockOf('Mars/Olympus')).toThrow('not a time zone');
  });
});

describe('version 1', () => {
  it('brings codings, attributes, colours and patterns, and reports the shift', async () => {
    const { project, repairs } = await readProjectFile(Buffer.from(version1));
    expect(codings(project)).toEqual(CODINGS);
    expect(repairs).toEqual([expect.stringContaining('“Dam debate” began 2 characters too late')]);
    expect(dates(project)).toEqual(['2021-04-03T00:00:00']);
    expect(attributeValues(project, 'Farmers')).toEqual(['Business', 'League', 'Invented']);
    expect(entityNamed(project, 'Farmers').colour).toBe('#ff9900');
    expect([...project.highlighters.values()]).toMatchObject([
      { pattern: 'dam', colour: '#0000ff' },
    ]);
  });

  it.each([
    ['a BOM and CRLF', Buffer.from(`\ufeff${version1.replaceAll('\n', '\r\n')}`)],
    ['UTF-16', Buffer.from(`\ufeff${version1.replace('utf-8', 'utf-16')}`, 'utf16le')],
    ['Latin-1', Buffer.from(version1.replace('utf-8', 'ISO-8859-1'), 'latin1')],
  ])('reads the same with %s', async (_, bytes) => {
    expect(codings((await readProjectFile(bytes)).project)).toEqual(CODINGS);
  });

  it('gives a repeated statement number a new one', async () => {
    const { project } = await readProjectFile(Buffer.from(version1.replace('<id>9', '<id>7')));
    expect(allStatements(project).map(({ number }) => number)).toEqual([7, 8]);
  });

  it('leaves offsets alone that are right, or that no shift explains', () => {
    const text = 'So I say no. So I say yes.';
    expect(
      offsetShift(text, [
        { start: 5, stop: 12 },
        { start: 18, stop: 26 },
      ]),
    ).toBe(0);
    expect(
      offsetShift('水坝应该建。水坝不该建。', [
        { start: 2, stop: 4 },
        { start: 7, stop: 9 },
      ]),
    ).toBe(0);
  });
});
