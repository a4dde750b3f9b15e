import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { isUserError } from '$lib/model/errors';
import { allStatements, type Project } from '$lib/model/project';
import { quoteOf, variablesOf } from '$lib/model/queries';
import { faultsOf } from '$lib/model/changes/rules';
import { formatDate } from '$lib/model/time';
import { answerOf } from '$lib/model/values';
import { hasShared, sharedPath } from '../../../../tests/support/paths';
import { entityNamed, smallProject } from '../../../../tests/support/projects';
import { DAM_CODES, DAM_SOURCE, qde, qdpx, type MadeSource } from '../../../../tests/support/qdpx';
import { openZip } from '../zip';
import { readCodes } from './codes';
import { parseXml } from '../xml';
import { isQdpx } from './detect';
import { proposedMapping } from './mapping';
import { parseMapping } from './mapping-flag';
import { readQdpx } from './read';
import { writeQdpx } from './write';

const read = (bytes: Uint8Array, ...flags: string[]) =>
  readQdpx(bytes, { codes: parseMapping(flags) });
const quotes = (project: Project) => allStatements(project).map((each) => quoteOf(project, each));
const rows = (project: Project) =>
  allStatements(project).map((statement) =>
    variablesOf(project, statement.statementType)
      .map((variable) => answerOf(project, statement, variable))
      .join('|'),
  );

describe('codes', () => {
  const dam = qdpx(DAM_CODES, [DAM_SOURCE]);

  test('by default each coding becomes a statement whose concept is the code', async () => {
    const { project } = await read(dam);
    const concepts = [
      'Farmers',
      'Build the dam',
      'Pro',
      'Anglers',
      'Build the dam',
      'Contra',
      'Protect the fish',
    ];
    expect(rows(project)).toEqual(concepts.map((concept) => `||${concept}|true`));
    const coders = allStatements(project).map(({ coder }) =>
      project.coders.get(coder)!.name.at(-1),
    );
    expect(coders.join('')).toBe('AAABAAA');
    expect(entityNamed(project, 'Farmers').parent).toBe(entityNamed(project, 'Actors').id);
  });

  test('groups give actor and agreement, from the same passage or one around it', async () => {
    const { project, repairs } = await read(dam, 'actors=Actor', 'Stance=agreement');
    expect(rows(project)).toEqual([
      '|Farmers|Build the dam|true',
      '|Anglers|Build the dam|false',
      '|Anglers|Protect the fish|true',
    ]);
    expect(quotes(project)[1]).toBe('reject the dam');
    expect(entityNamed(project, 'Actors')).toBeUndefined();
    expect(repairs).toEqual(['1 statement has no agreement code, which counts as “yes”.']);
  });

  test('the closest actor counts, two on one passage both do, and an unused one is kept', async () => {
    const selections: MadeSource['selections'] = [
      [0, 53, 'Anglers'],
      [0, 25, 'Farmers', 'Build the dam'],
      [58, 71, 'Farmers', 'Anglers', 'Protect the fish'],
    ];
    const { project } = await read(
      qdpx(DAM_CODES, [{ ...DAM_SOURCE, selections }]),
      'Actors=person',
    );
    expect(rows(project)).toEqual([
      'Farmers||Build the dam|true',
      'Anglers|||true',
      'Farmers||Protect the fish|true',
      'Anglers||Protect the fish|true',
    ]);
  });

  test('prefixes and sets are groups too', async () => {
    const codes = { 'Actor::Farmers': {}, 'Actor: Anglers': {}, Dam: {}, nein: {}, Memo: {} };
    const extra = '<Sets><Set guid="x" name="Haltung"><MemberCode targetGUID="NEIN"/></Set></Sets>';
    const source: MadeSource = {
      text: 'No dam.',
      selections: [[0, 7, 'Actor::Farmers', 'Dam', 'nein', 'Memo']],
    };
    const { project } = await read(
      qdpx(codes, [source], { extra }),
      'Actor=actor',
      'Haltung=agreement',
      'Dam=concept',
      '*=ignore',
    );
    expect(rows(project)).toEqual(['|Farmers|Dam|false']);
    expect(proposedMapping(readCodes(parseXml(qde(codes, [], extra))))).toEqual(
      parseMapping(['Actor=actor', 'Haltung=agreement']),
    );
  });

  test('codes of one name under different parents stay apart', async () => {
    const codes = { Economy: { 'good#1': {} }, Health: { 'good#2': {} } };
    const { project } = await read(
      qdpx(codes, [{ text: 'Good.', selections: [[0, 5, 'good#1', 'good#2']] }]),
    );
    expect(rows(project)).toEqual(['||Economy / good|true', '||Health / good|true']);
  });

  test('an unclear agreement code, an unknown group and an unknown role are refused by name', async () => {
    const unclear = qdpx(DAM_CODES, [
      { text: 'Maybe.', selections: [[0, 6, 'Build the dam', 'Lukewarm']] },
    ]);
    await expect(read(unclear, 'Stance=agreement')).rejects.toThrow(
      '“Stance / Lukewarm” mean agreement or',
    );
    expect(rows((await read(unclear, 'Stance=agreement', 'Lukewarm=no')).project)).toEqual([
      '||Build the dam|false',
    ]);
    await expect(read(dam, 'Who=actor')).rejects.toThrow('Its groups: Actors, Claims, Stance.');
    expect(() => parseMapping(['Actors=who'])).toThrow('not “Actors=who”');
  });

  test('two people who open one file in the same way hold the same records', async () => {
    expect((await read(dam)).project).toEqual((await read(dam)).project);
    const other = (await read(dam, 'Actors=actor')).project;
    expect([...other.documents.keys()]).not.toEqual([
      ...(await read(dam)).project.documents.keys(),
    ]);
  });
});

describe('positions', () => {
  const text =
    'Größe 👍🏽 zählt.\r\n\r\nSecond paragraph 🌍 here.\r\nAnother passage follows.\r\nFinal words';
  const passages = ['zählt', 'Second paragraph', 'Another passage', 'Final words'];
  const counted = (length: (before: string) => number, last = 0): MadeSource => ({
    text: `\ufeff${text}`,
    selections: passages.map((passage) => {
      const at = text.indexOf(passage);
      return [length(text.slice(0, at)), length(text.slice(0, at + passage.length)) - last, 'Dam'];
    }),
  });

  test('A .qdpx from NVivo: Sources/ with a capital, BOM, CRLF, emoji', async () => {
    const { project } = await read(
      qdpx({ Dam: {} }, [counted((before) => before.length)], { folder: 'Sources' }),
    );
    expect([...project.texts.values()].map((each) => each.text)).toEqual([text]);
    expect(quotes(project)).toEqual(passages);
  });

  test.each([
    ['code points', counted((before) => [...before].length)],
    ['UTF-8 bytes with the mark', counted((before) => 3 + strToU8(before).length)],
    ['the mark as a character', counted((before) => 1 + before.length)],
    ['CRLF as one', counted((before) => before.replaceAll('\r', '').length)],
    ['code points and CRLF as one', counted((before) => [...before.replaceAll('\r', '')].length)],
    ['the last character as the end', counted((before) => before.length, 1)],
    ['LF as two', { ...counted((before) => before.length), text: text.replaceAll('\r', '') }],
  ])('a writer that counts %s is read by where words start', async (_, source) => {
    expect(quotes((await read(qdpx({ Dam: {} }, [source]))).project)).toEqual(passages);
  });

  test('passages outside the text are cut or listed', async () => {
    const selections: MadeSource['selections'] = [
      [4, 99, 'Dam'],
      [50, 60, 'Dam'],
      [-3, 2, 'Dam'],
      [0, 3, 'Gone'],
    ];
    const { project, repairs } = await read(qdpx({ Dam: {} }, [{ text: 'The dam', selections }]));
    expect(quotes(project)).toEqual(['dam']);
    expect(repairs.join('\n')).toMatch(
      /1 passage ran past[^]*2 codings had no place[^]*1 coding with a code that is not/,
    );
  });
});

describe('sources', () => {
  test('A .qdpx whose XML is not called project.qde, or whose texts are missing', async () => {
    const lost: MadeSource = { name: 'Lost', selections: [[0, 4, 'Pro', 'Farmers']] };
    const bytes = qdpx(DAM_CODES, [DAM_SOURCE, lost], {
      xmlName: 'Study/export.xml',
      folder: 'Study/Sources',
    });
    expect(isQdpx(bytes)).toBe(true);
    const { project, repairs } = await read(bytes);
    expect(project.documents.size).toBe(1);
    expect(repairs).toContain(
      '“Lost” was left out with its 2 codings: its text is not in the file.',
    );
  });

  test.skipIf(!hasShared)(
    'an ATLAS.ti export without its texts gives its users and codes, and a list',
    async () => {
      const { project, repairs } = await read(
        readFileSync(sharedPath('real/refi/atlas-without-sources.qdpx')),
      );
      expect([project.documents.size, project.coders.size, project.entities.size]).toEqual([
        0, 4, 14,
      ]);
      expect(entityNamed(project, '"rushed"').colour).toBe('#f00082');
      expect(repairs.filter((line) => line.includes('was left out'))).toHaveLength(12);
    },
  );

  test('a date comes from a variable, else the title, else the day of adding, with a warning', async () => {
    const value = (variable: string, xml: string) =>
      `<VariableValue><VariableRef targetGUID="${variable}"/>${xml}</VariableValue>`;
    const extra = `<Variables><Variable guid="d" name="Datum"/><Variable guid="q" name="Quelle"/><Variable guid="r" name="Region"/></Variables>
      <Cases><Case guid="k">${value('q', '<TextValue>Courier</TextValue>')}${value('r', '<TextValue>North</TextValue>')}<SourceRef targetGUID="s0"/></Case></Cases>`;
    const sources = [
      { text: 'a', extra: value('d', '<TextValue>3. März 2020</TextValue>') },
      { text: 'b', extra: value('d', '<DateValue>2020-04-05+02:00</DateValue>') },
      { text: 'c' },
      { text: 'd', name: 'Interview' },
    ];
    const { project, repairs } = await read(qdpx({}, sources, { extra }));
    const documents = [...project.documents.values()];
    expect(documents.map(({ date }) => formatDate(date))).toEqual([
      '2020-03-03',
      '2020-04-05',
      '2021-03-03',
      '2024-05-06',
    ]);
    expect(documents[0]).toMatchObject({ source: 'Courier', notes: 'Region: North' });
    expect(repairs).toEqual([expect.stringContaining('1 document had no clear date')]);
  });

  test('the text of a PDF and a transcript come in with their codings, also from bare XML', async () => {
    const coding = '<Coding guid="c"><CodeRef targetGUID="Dam"/></Coding>';
    const content = (text: string) => `<PlainTextContent>${text}</PlainTextContent>`;
    const media = `<PDFSource guid="p" name="Paper"><PDFSelection guid="x"><Representation>${content('big dam')}</Representation>${coding}</PDFSelection><PDFSelection guid="y">${coding}</PDFSelection><Representation>${content('A big dam.')}</Representation></PDFSource>
      <AudioSource guid="r" name="Talk"><Transcript>${content('We want water.')}<SyncPoint guid="1" position="3"/><SyncPoint guid="2" position="13"/><TranscriptSelection fromSyncPoint="1" toSyncPoint="2">${coding}</TranscriptSelection></Transcript></AudioSource>`;
    const xml = strToU8(qde({ Dam: {} }, []).replace('<Sources>', `<Sources>${media}`));
    const { project, repairs } = await read(xml);
    expect(quotes(project)).toEqual(['big dam', 'want water']);
    expect(repairs).toContain('“Paper”: 1 coding had no place in the text, and was left out.');
  });
});

describe('bad input', () => {
  test('other zips are not taken for projects', async () => {
    const other = zipSync({ 'a.xml': strToU8('<Project name="x"/>'), 'b.txt': strToU8('text') });
    expect([other, other.subarray(0, 40), new Uint8Array()].map(isQdpx)).toEqual([
      false,
      false,
      false,
    ]);
    await expect(read(other)).rejects.toThrow('holds no REFI-QDA project');
  });

  test('no entity is expanded, and limits are named', async () => {
    const xml = qde({ Dam: {} }, []);
    const entity = xml
      .replace('<Project', '<!DOCTYPE Project [<!ENTITY e "x">]><Project')
      .replace('Coder A', '&e;');
    await expect(read(strToU8(entity))).rejects.toThrow('DTDs are not read');
    const users = xml.replace('<Users>', `<Users>${'<User guid="u"/>'.repeat(1000)}`);
    await expect(read(strToU8(users))).rejects.toThrow('more than 1,000 users');
    const names = (prefix: string) => Array.from({ length: 1001 }, (_, at) => `${prefix}: ${at}`);
    const all = [...names('P'), ...names('O'), 'Dam'];
    const piled = qdpx(Object.fromEntries(all.map((name) => [name, {}])), [
      { text: 'x', selections: [[0, 1, ...all]] },
    ]);
    await expect(read(piled, 'P=person', 'O=actor')).rejects.toThrow(
      'more than 1,000,000 statements',
    );
  });

  test('seeded damage ends in a sound project or a clear error', async () => {
    const own = openZip(await writeQdpx(smallProject()));
    const files = [openZip(qdpx(DAM_CODES, [DAM_SOURCE])), own].map((entries) =>
      Object.fromEntries(entries.map((entry) => [entry.name, entry.read()])),
    );
    const odd = [
      '',
      '-1',
      '0',
      '1e9',
      '0.5',
      'NaN',
      '__proto__',
      'yes',
      'concept',
      '*',
      ' ',
      '9999-99-99',
      'DNA Field',
    ];
    const change = fc.tuple(fc.nat(), fc.oneof(fc.constantFrom(...odd), fc.nat()));
    let opened = 0;
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...files),
        fc.array(change, { minLength: 1 }),
        fc.option(fc.nat(), { freq: 2 }),
        async (file, changes, cut) => {
          // Odd places hold the values of attributes, and the texts of elements.
          const parts = new TextDecoder()
            .decode(file['project.qde'])
            .split(/((?<==")[^"]*(?=")|(?<=>)[^<>]+(?=<))/);
          const place = (number: number) => 1 + 2 * (number % (parts.length >> 1));
          for (const [at, value] of changes)
            parts[place(at)] = typeof value === 'string' ? value : parts[place(value)];
          let xml = parts.join('');
          const tags = xml.match(/<\w[^>]*\/>/g)!;
          if (cut !== null) xml = xml.replace(tags[cut % tags.length], cut % 7 === 0 ? '<' : '');
          const outcome = await readQdpx(
            zipSync({ ...file, 'project.qde': strToU8(xml) }, { level: 0 }),
            {
              askCodes: async ({ codes }) => proposedMapping(codes),
            },
          ).catch((error: Error) => error);
          if (outcome instanceof Error) {
            if (isUserError(outcome)) return;
            throw outcome;
          }
          opened += 1;
          expect(faultsOf(outcome.project)).toEqual([]);
        },
      ),
      { numRuns: 400 },
    );
    expect(opened).toBeGreaterThan(100);
  });
});
