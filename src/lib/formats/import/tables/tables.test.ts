import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { allStatements, type Project } from '$lib/model/project';
import { attributesOf, entitiesOf, inNumberOrder } from '$lib/model/queries';
import { loadDna } from '../../../../../tests/support/dna';
import { zipOf } from '../../../../../tests/support/documents';
import { imported, isoOf, statementsOf } from '../../../../../tests/support/imports';
import { fixturePath } from '../../../../../tests/support/paths';
import { entityNamed, smallProject, variableNamed } from '../../../../../tests/support/projects';
import { entityRows } from '../../tables/entity-rows';
import { namedStatementRows, statementRows } from '../../tables/statement-rows';
import { writeCsv } from '../../tables/write-csv';
import { writeXlsx } from '../../tables/write-xlsx';
import { withRole } from './mapping';

describe('a table of statements, as people save and type it', () => {
  const expected = [
    ['2021-03-13', 'We back it, "fully".', '', 'Zürich', 'Dam', true],
    ['2021-04-01', 'Never', '', 'Anglers', 'Dam', false],
  ];
  const table = (head: string, one: string, two: string, separator = ',') =>
    [head, `${one},"We back it|""fully""."`, `${two},Never`]
      .join('\n')
      .replaceAll(',', separator)
      .replace('|', ', ');
  const HEAD = 'actor,concept,agreement,date,quote';
  const rows = ['Zürich,Dam,yes,2021-03-13', 'Anglers,Dam,no,2021-04-01'] as const;
  const plain = table(HEAD, ...rows);

  test.each<[string, string | Uint8Array, string?]>([
    ['plain', plain],
    ['semicolons, BOM, CRLF', `\ufeff${table(HEAD, ...rows, ';').replaceAll('\n', '\r\n')}`],
    ['a sep= line', `sep=;\n${table(HEAD, ...rows, ';')}`],
    [
      'Excel’s Unicode text',
      Buffer.from(`\ufeff${table(HEAD, ...rows, '\t')}`, 'utf16le'),
      'a.txt',
    ],
    ['Windows-1252', Buffer.from(plain, 'latin1')],
    ['spaces around cells', table(HEAD, ...rows, ' , ')],
    [
      'a title and empty rows',
      `Coding of the dam debate, 2021\n,,,,\n\n${plain.replace('\n', '\n\n')}\n,,,,\n`,
    ],
    [
      'NUL and no-break spaces',
      plain.replace('Zürich', 'Zürich\0').replace('Anglers', '\u200bAnglers\u00a0'),
    ],
    ['a code fence', `\`\`\`csv\n${plain}\n\`\`\`\n`],
    ['a row of totals', `${plain}\nTotal,,1,,`],
    ['a repeated header', plain.replace('\nAnglers', `\n${HEAD}\nAnglers`)],
    [
      'capitals and hints',
      table(
        'ORGANISATION,Concept ,Agreement (1/0),DATE,Text',
        'Zürich,Dam,1,13/03/2021',
        'Anglers,Dam,0,01/04/2021',
      ),
    ],
    [
      'German',
      table(
        'Akteur,Konzept,Zustimmung,Datum,Zitat',
        'Zürich,Dam,WAHR,13. März 2021',
        'Anglers,Dam,FALSCH,1.4.21',
        ';',
      ),
    ],
    ['signs and day counts', table(HEAD, 'Zürich,Dam,+,44268', 'Anglers,Dam,−,44287')],
    [
      'true and false under other names',
      table(
        'actor,claim,pro,when,quote',
        'Zürich,Dam,True,3/13/2021',
        'Anglers,Dam,false,4/1/2021',
      ),
    ],
    ['R’s row names', table(HEAD, `1,${rows[0]}`, `2,${rows[1]}`)],
  ])('%s', async (_, data, name = 'a.csv') => {
    const { project, sheets } = await imported({ [name]: data });
    expect(sheets[0].problems).toEqual([]);
    expect(statementsOf(project)).toEqual(expected);
  });

  test('XLSX with a merged cell, a hidden sheet and formatting down to the last row', async () => {
    const cells = [
      HEAD.split(','),
      ['Zürich', 'Dam', 1, 44268, 'We back it, "fully".'],
      ['Anglers', null, 0, '2021-04-01', 'Never'],
    ];
    const parts = unzipSync(
      await writeXlsx([
        { name: 'A', rows: cells },
        { name: 'Old', rows: cells },
      ]),
    );
    const edit = (path: string, from: string, to: string) => ({
      [path]: Buffer.from(parts[path]).toString().replace(from, to),
    });
    const xlsx = zipOf({
      ...parts,
      ...edit('xl/workbook.xml', 'name="Old"', 'name="Old" state="hidden"'),
      ...edit(
        'xl/worksheets/sheet1.xml',
        '</sheetData>',
        '<row r="1048576"><c r="XFD1048576" s="0"/></row></sheetData><mergeCells><mergeCell ref="B2:B3"/></mergeCells>',
      ),
    });
    expect(statementsOf((await imported({ 'a.xlsx': xlsx })).project)).toEqual(expected);
  });

  test('XLSX with a sheet of notes', async () => {
    const data = [HEAD, `${rows[1]},Never`].map((line) => line.split(','));
    const xlsx = await writeXlsx([
      { name: 'Read me', rows: [['Coded in spring']] },
      { name: 'A', rows: data },
    ]);
    const { sheets, project } = await imported({ 'a.xlsx': xlsx });
    expect(sheets.map(({ mapping }) => mapping.kind)).toEqual(['nothing', 'statements']);
    expect(statementsOf(project)).toEqual([expected[1]]);
  });

  test('what cannot be read is named, and never guessed', async () => {
    const csv = `${HEAD}\nA,Dam,maybe,2021-03-13,q\nB,Dam,,2021-03-13,q\nC,Dam,yes,soon,q\nD, Inc,Dam,yes,2021-03-13,q\nChecked twice`;
    const { sheets, project } = await imported({ 'a.csv': csv });
    expect(statementsOf(project)).toEqual([]);
    expect([...sheets[0].strangeWords]).toEqual([
      ['maybe', 2],
      ['', 3],
    ]);
    expect(sheets[0].problems.map(({ row, cause }) => `${row} ${cause.slice(0, 14)}`)).toEqual([
      '4 “soon” is not ',
      '5 It has more ce',
      '6 It has too few',
    ]);
    const answered = await imported(
      { 'a.csv': csv },
      { remap: (guess) => ({ ...guess, words: new Map([['maybe', false]]) }) },
    );
    expect(statementsOf(answered.project)).toEqual([['2021-03-13', 'q', '', 'A', 'Dam', false]]);
    expect((await imported({ 'a.csv': `${HEAD}\n"A,Dam\nB,Dam` })).sources[0].failure).toContain(
      'row 2 is not closed',
    );
  });

  test('without a header it asks, and the mapping can be corrected', async () => {
    const files = { 'a.csv': 'Farmers,Dam,yes,2021-03-13,5' };
    expect((await imported(files)).sheets[0].question).toContain(
      'documents, entities or statements?',
    );
    const roles = [
      [0, 'variable:person'],
      [1, 'variable:concept'],
      [4, 'variable:strength'],
    ] as const;
    const { project } = await imported(files, {
      hints: { kind: 'statements' },
      remap: (guess) =>
        roles.reduce((mapping, [column, role]) => withRole(mapping, column, role), guess),
    });
    expect(statementsOf(project)).toEqual([
      [
        '2021-03-13',
        'person: Farmers · concept: Dam · agreement: yes · strength: 5',
        'Farmers',
        '',
        'Dam',
        true,
        5,
      ],
    ]);
  });
});

test('statements attach to documents of the project and of the same import, else to ones made from quotes', async () => {
  const files = {
    '2021-03-03 speech.txt': 'Good evening. We don’t want\nthe dam.',
    'coded.csv': [
      'document,actor,concept,agreement,date,quote',
      'dam debate,Mayor,Dam,yes,,Farmers  back the dam',
      ",Anglers,Dam,no,2021-03-03,We don't want the dam",
      'Radio,Mayor,Dam,yes,2021-05-05,On air',
      'Radio,Mayor,Jobs,yes,2021-05-05,On air',
    ].join('\n'),
  };
  const { project } = await imported(files, { into: smallProject() });
  expect(
    statementsOf(project)
      .slice(2)
      .map(([date, quote]) => `${date} ${quote}`),
  ).toEqual([
    '2020-09-13T12:26:40 Farmers back the dam',
    '2021-03-03 We don’t want\nthe dam',
    '2021-05-05 On air',
    '2021-05-05 On air',
  ]);
  expect([...project.texts.values()].at(-1)?.text).toBe('On air');
  const { plan } = await imported(files, { into: project });
  expect(plan).toMatchObject({ documents: [], statements: { added: [], known: 4 } });
});

describe.each(['debate.dna', 'events.dna'])('the exports of %s', (name) => {
  /** Variables that no statement fills cannot be seen in a table, and a table trims its quotes. */
  const rowsOf = (project: Project) => {
    const [header, ...rows] = namedStatementRows(project, inNumberOrder(allStatements(project)));
    return rows.map((row) =>
      Object.fromEntries(
        header.flatMap((column, at) => {
          const cell = column === 'text' ? String(row[at]).replaceAll('\r', '').trim() : row[at];
          return /_position|^coder$/.test(String(column)) || cell === null || cell === ''
            ? []
            : [[column, cell]];
        }),
      ),
    );
  };

  test('the Statements export reads back into a new project', async () => {
    const original = await loadDna(fixturePath(name));
    const rows = namedStatementRows(original, allStatements(original));
    for (const files of [
      { 'a.csv': writeCsv(rows) },
      { 'a.xlsx': await writeXlsx([{ name: 'A', rows }]) },
    ] as const)
      expect(rowsOf((await imported(files as never)).project)).toEqual(rowsOf(original));
  });

  test('the event list finds its documents, and its passages in them', async () => {
    const original = await loadDna(fixturePath(name));
    const { statementType } = variableNamed(original, 'concept');
    const statements = allStatements(original).filter(
      (each) => each.statementType === statementType,
    );
    const files = { 'a.csv': writeCsv(statementRows(original, statements)) };
    expect((await imported(files, { into: original })).plan.statements).toEqual({
      added: [],
      recoded: [],
      known: statements.length,
    });
    const { project } = await imported(files, {
      into: {
        ...original,
        statements: new Map(),
        lastNumber: { ...original.lastNumber, statements: 0 },
      },
    });
    const bare = (list: typeof statements) =>
      inNumberOrder(list).map((each) => ({ ...each, id: '', stamp: '' }));
    expect(bare(allStatements(project))).toEqual(bare(statements));
  });

  test('the Codebook’s export reads back, and changes nothing', async () => {
    const original = await loadDna(fixturePath(name));
    const variable = variableNamed(original, 'organization');
    const rows = entityRows(original, variable, entitiesOf(original, variable.id));
    const { project, plan } = await imported({ 'a.csv': writeCsv(rows) }, { into: original });
    expect(plan.entities).toHaveLength(rows.length - 1);
    expect(project.entities).toEqual(original.entities);
  });
});

test('an export that was edited in a spreadsheet recodes its statements', async () => {
  const into = smallProject();
  const csv = writeCsv(namedStatementRows(into, allStatements(into))).replace(
    '"Farmers"',
    '"\'=1+1"',
  );
  const { project } = await imported({ 'a.csv': csv }, { into });
  expect(statementsOf(project).map((row) => row[3])).toEqual(['=1+1', 'Anglers']);
});

test('the event list of version 2 of the desktop', async () => {
  const csv =
    '"statement ID";"time";"document ID";"document title";"author";"source";"section";"type";"text";"person";"organization";"concept";"agreement"\n7;2005-01-26 00:00:00;3;"Hearing";"W";"S";"";"T";"Words";"P";"O";"C";0';
  const { project } = await imported({ 'a.csv': csv });
  expect(statementsOf(project)).toEqual([['2005-01-26', 'Words', 'P', 'O', 'C', false]]);
  expect([...project.documents.values()]).toMatchObject([
    { number: 3, title: 'Hearing', author: 'W', source: 'S', type: 'T' },
  ]);
});

test('entities with attributes, colours and parents', async () => {
  const csv =
    'Organisation;Color;Parent;type;Seats\nFarmers;#0072B2;Rural;NGO;12\nParty;red;;;3\nBad;reddish;;;';
  const { project, sheets } = await imported({ 'a.csv': csv }, { into: smallProject() });
  const attributes = attributesOf(project, variableNamed(project, 'organization').id);
  expect(attributes.map(({ name }) => name)).toEqual(['Type', 'Alias', 'Notes', 'Seats']);
  expect(entityNamed(project, 'Farmers')).toMatchObject({
    colour: '#0072b2',
    parent: entityNamed(project, 'Rural').id,
    attributes: { [attributes[0].id]: 'NGO', [attributes[3].id]: '12' },
  });
  expect(entityNamed(project, 'Party').colour).toBe('#ff0000');
  expect(sheets[0].problems).toEqual([
    { row: 4, cause: expect.stringContaining('“reddish” is not a colour') },
  ]);
});

test('documents, one a row', async () => {
  const csv =
    'Year,Headline,Newspaper,Published,Body\n2021,Dam vote,Courier,3 mars 2021,"One.\r\n\r\nTwo."\n2021,Empty,Courier,4 mars 2021,';
  const { plan } = await imported({ 'a.csv': csv });
  expect(plan.documents).toMatchObject([
    { title: 'Dam vote', source: 'Courier', text: 'One.\n\nTwo.' },
  ]);
  expect(isoOf(plan.documents[0].date)).toBe('2021-03-03');
  expect(plan.rows[1].flags).toMatchObject([{ kind: 'empty' }]);
});
