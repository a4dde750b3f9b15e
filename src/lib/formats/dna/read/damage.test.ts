import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { query, savedAndOpened, withSql } from '../../../../../tests/support/dna';
import { fixturePath } from '../../../../../tests/support/paths';
import {
  documentNumbered,
  statementNumbered,
  variableNamed,
} from '../../../../../tests/support/projects';
import { isUserError } from '$lib/model/errors';
import { statementCount, textOf } from '$lib/model/queries';
import { seededRandom } from '$lib/model/random';
import { faultsOf } from '$lib/model/changes/rules';
import { answerOf } from '$lib/model/values';
import { readProjectFile } from '../../project-file';
import { spaceTwins } from '../../space-twins';
import { writeDna } from '../write/write';

const events = new Uint8Array(readFileSync(fixturePath('events.dna')));
const { project: sound } = await readProjectFile(events);
const ours = await writeDna(sound);
const TABLES = (await query(ours, "SELECT name FROM sqlite_master WHERE type = 'table'")).flat();
const TIME_LIMIT_MS = 60_000;
const RUNS = Number(process.env.RUNS ?? 27);

async function open(sql: string, bytes = events) {
  const harmed = await withSql(bytes, `PRAGMA ignore_check_constraints = ON; ${sql}`, {
    cascade: false,
  });
  const file = await readProjectFile(harmed);
  expect(faultsOf(file.project)).toEqual([]);
  return file;
}

/** A sound project that can be saved again, or an error meant for the user. */
async function outcomeOf(bytes: Uint8Array) {
  const file = await readProjectFile(bytes).catch((error) => {
    if (!isUserError(error)) throw error;
    expect(error.message).toContain('Nothing was changed');
  });
  if (!file) return undefined;
  expect(faultsOf(file.project)).toEqual([]);
  expect(statementCount(await savedAndOpened(file.project))).toBe(statementCount(file.project));
  return file;
}

describe('field cases', () => {
  it('A .dna of 0 bytes', async () => {
    await expect(readProjectFile(new Uint8Array())).rejects.toThrow('The file is empty');
  });

  it("No rows in CODERS; no '' entity; one value row missing", async () => {
    const { project, repairs } = await open(`DELETE FROM CODERS;
      UPDATE DATASHORTTEXT SET Entity = (SELECT ID FROM ENTITIES WHERE VariableId = 1 AND Value = '')
        WHERE StatementId = 2 AND VariableId = 1;
      DELETE FROM ENTITIES WHERE VariableId = 1 AND Value = '';
      DELETE FROM DATABOOLEAN WHERE StatementId = 3`);
    expect(statementCount(project)).toBe(40);
    expect(answerOf(project, statementNumbered(project, 2), variableNamed(project, 'person'))).toBe(
      '',
    );
    expect(repairs).toHaveLength(6);
    expect(repairs).toEqual(
      expect.arrayContaining([
        'Coder 1 was missing and was created as “Admin”.',
        'Coder 4 was missing and was created as “Missing coder 4”.',
        expect.stringContaining('The empty entity of “person” is missing'),
        'Statement 3 had no value for “agreement”. It is now yes.',
      ]),
    );
  });

  it('Entities "", " ", "Ministry" and " Ministry"', async () => {
    const { project } = await open(
      "INSERT INTO ENTITIES (VariableId, Value) VALUES (2, ' '), (2, 'Ministry'), (2, ' Ministry')",
    );
    const saved = await query(
      await writeDna(project),
      'SELECT Value FROM ENTITIES WHERE VariableId = 2',
    );
    expect(saved.flat()).toEqual(expect.arrayContaining(['', ' ', 'Ministry', ' Ministry']));
    expect(spaceTwins(project)).toEqual([
      expect.stringContaining('labels “” and “ ” differ only in spaces'),
      expect.stringContaining('labels “Ministry” and “ Ministry” differ only in spaces'),
    ]);
  });
});

describe('repairs', () => {
  it.each([
    ['DELETE FROM ENTITIES WHERE ID = 14', 'It was created as “Missing entity 14”'],
    ['DELETE FROM VARIABLES WHERE ID = 3', 'created as “Missing variable 3”'],
    ['DELETE FROM STATEMENTTYPES WHERE ID = 1', 'created as “Missing type 1”'],
    ['UPDATE STATEMENTS SET Coder = NULL WHERE ID = 1', 'given to the administrator'],
    ['UPDATE ENTITIES SET ChildOf = ID WHERE ID = 1', 'leads back to it'],
    ['UPDATE ENTITIES SET Red = 999 WHERE ID = 1', '“999” as its Red. It is read as 255'],
    ["UPDATE DOCUMENTS SET Date = 'soon' WHERE ID = 1", 'read as 1 January 1970'],
    ["UPDATE DATAINTEGER SET Value = 'many' WHERE ID = 1", '“many” as its Value'],
    ["UPDATE CODERS SET Password = 'plain' WHERE ID = 2", 'no password'],
    ["UPDATE VARIABLES SET DataType = 'words' WHERE ID = 3", 'read as short text'],
    ['ALTER TABLE DOCUMENTS DROP COLUMN Notes', 'has no column Notes'],
    ['DELETE FROM SETTINGS', 'tables of version 3'],
  ])('after %s, lists it and keeps every statement and entity', async (sql, line) => {
    const { project, repairs } = await open(sql);
    expect(repairs).toEqual([expect.stringContaining(line)]);
    expect([statementCount(project), project.entities.size]).toEqual([40, sound.entities.size]);
  });

  it('clamps a span to its text', async () => {
    const { project, repairs } = await open(
      'UPDATE STATEMENTS SET Start = -4, Stop = 9999 WHERE ID = 1',
    );
    const { start, stop, document } = statementNumbered(project, 1);
    expect([start, stop]).toEqual([0, textOf(project, document).length]);
    expect(repairs).toEqual([expect.stringContaining('Statement 1 ran from -4 to 9999')]);
  });

  it('lists a statement without a document, with its values', async () => {
    const { repairs } = await open('DELETE FROM DOCUMENTS WHERE ID = 5');
    expect(repairs).toEqual([
      expect.stringMatching(/^Statement 5 \(person: Speaker.*document 5 is missing/),
    ]);
  });

  it('reads dates in milliseconds or as text, and texts stored as blobs', async () => {
    const { project } =
      await open(`UPDATE DOCUMENTS SET Date = Date * 1000, Text = CAST(Text AS BLOB);
      UPDATE DOCUMENTS SET Date = '2020-01-02' WHERE ID = 2`);
    expect(project.texts).toEqual(sound.texts);
    expect(documentNumbered(project, 1)).toEqual(documentNumbered(sound, 1));
    expect(documentNumbered(project, 2).date).toBe(Date.UTC(2020, 0, 2) / 1000);
  });

  it('reads a file that was left in write-ahead mode, or whose tables were rewritten without keys', async () => {
    expect((await readProjectFile(events.slice().fill(2, 18, 20))).project).toEqual(sound);
    const rewritten = await open(`CREATE TABLE t AS SELECT * FROM STATEMENTS ORDER BY ID DESC;
      DROP TABLE STATEMENTS; ALTER TABLE t RENAME TO STATEMENTS`);
    expect(rewritten).toMatchObject({ repairs: [], project: { statements: sound.statements } });
  });

  it('restores damaged tables of our own file, and reads no loss as a deletion', async () => {
    for (const table of ['ENTITIES', 'DATASHORTTEXT', 'STATEMENTS', 'VARIABLES', 'CODERS']) {
      const { project, repairs } = await open(`DROP TABLE ${table}`, ours);
      expect(project).toEqual(sound);
      expect(repairs).toEqual([
        `The table ${table} is missing.`,
        expect.stringContaining('restored'),
      ]);
    }
  });

  it('does not take rows that a damaged page has forgotten for deleted', async () => {
    const [[page]] = await query(
      ours,
      "SELECT rootpage FROM sqlite_master WHERE name = 'STATEMENTS'",
    );
    const harmed = ours.slice();
    const cellCount = (Number(page) - 1) * 4096 + 4;
    harmed[cellCount] -= 5;
    const { project, repairs } = await readProjectFile(harmed);
    expect(project).toEqual(sound);
    expect(repairs[0]).toContain('STATEMENTS lacks rows');
  });

  it('notices a changed byte in our own tables, and keeps every statement', async () => {
    const sql = "UPDATE FIELD_RECORDS SET Identity = 'x' || Identity WHERE RowKey = '2'";
    const { project, repairs } = await open(sql, ours);
    expect(repairs).toEqual([expect.stringContaining('beside the desktop’s tables is damaged')]);
    expect([statementCount(project), project.tombstones.size]).toEqual([40, 0]);
  });
});

describe('files that are refused', () => {
  const bytesOf = (text: string) => new TextEncoder().encode(text);

  it.each([
    ['%PDF-1.7', 'it is a PDF'],
    ['Dear colleague', 'it is plain text'],
    ['<!DOCTYPE html><p>Sign in', 'it is a web page'],
    ['<?xml version="1.0"?><Project/>', 'XML document of another kind'],
    ['\0'.repeat(4096), 'filled with zeros'],
    ['SQLite for', 'cut off'],
    ['<?xml version="1.0"?><discourse><articles><article><text>Half', 'cut off'],
  ])('says what %j is', async (content, message) => {
    await expect(readProjectFile(bytesOf(content))).rejects.toThrow(message);
  });

  it('says that a database is not a project', async () => {
    const other = await withSql(new Uint8Array(), 'CREATE TABLE SETTINGS (a)');
    await expect(readProjectFile(other)).rejects.toThrow('a database, but not a DNA project');
  });

  it('says which program a newer file is from', async () => {
    await expect(open("UPDATE FIELD_INFO SET Value = '3'", ours)).rejects.toThrow(
      'newer DNA Field',
    );
    await expect(open("UPDATE SETTINGS SET Value = '4.0.1'")).rejects.toThrow(
      'newer Discourse Network',
    );
  });
});

describe.each([
  ['a desktop file', events],
  ['our own file', ours],
])('seeded damage to %s', { timeout: TIME_LIMIT_MS }, (_, bytes) => {
  const random = seededRandom(Number(process.env.SEED ?? 1));
  const below = (limit: number) => Math.floor(random() * limit);

  it('cut anywhere, is called cut off', async () => {
    for (let run = 0; run < RUNS; run++) {
      const cut = bytes.subarray(0, 6 + below((run % 4 ? bytes.length : 200) - 6));
      await expect(readProjectFile(cut)).rejects.toThrow('cut off');
    }
  });

  it('with flipped bytes, opens or is refused clearly', async () => {
    let repaired = 0;
    for (let run = 0; run < RUNS; run++) {
      const harmed = bytes.slice();
      for (let flips = 1 << (run % 9); flips > 0; flips--)
        harmed[below(bytes.length)] ^= 1 + below(255);
      if ((await outcomeOf(harmed))?.repairs.length) repaired++;
    }
    expect(repaired).toBeGreaterThan(0);
  });

  it('with a page wiped, lists whatever is lost', async () => {
    for (let page = 0; page < bytes.length; page += 2 * 4096) {
      const file = await outcomeOf(bytes.slice().fill(0, page, page + 4096));
      if (file?.repairs.length === 0) expect(file.project.statements).toEqual(sound.statements);
    }
  });

  it('with a view that never ends in place of any table, names the table', async () => {
    const endless =
      'WITH RECURSIVE n(ID) AS (SELECT 1 UNION ALL SELECT ID + 1 FROM n) SELECT * FROM n';
    for (const table of TABLES.filter((name) => !/^(FIELD_INFO|VARIABLELINKS)$/.test(`${name}`))) {
      if (bytes === events && table === 'FIELD_RECORDS') continue;
      const sql = `DROP TABLE ${table}; CREATE VIEW ${table} AS ${endless}`;
      const file = await outcomeOf(await withSql(bytes, sql, { cascade: false }));
      if (table === 'DOCUMENTS') expect(file).toBeUndefined();
      else expect(file?.repairs).toContain(`The table ${table} is missing.`);
    }
  });

  it('with values of the wrong type in any column, opens or is refused clearly', async () => {
    const columns = await query(
      bytes,
      "SELECT m.name, c.name FROM sqlite_master m, pragma_table_info(m.name) c WHERE m.type = 'table' AND c.pk = 0 AND c.name NOT LIKE 'Permission%'",
    );
    const values = ["'text'", "x'ff00fe'", '-1', '2.5', '1e300', "''", 'NULL', '9007199254740993'];
    for (let run = 0; run < RUNS; run++) {
      const [table, column] = columns[below(columns.length)];
      const sql = `PRAGMA ignore_check_constraints = ON;
        UPDATE OR IGNORE ${table} SET "${column}" = ${values[below(values.length)]} WHERE rowid % 3 = 1`;
      await outcomeOf(await withSql(bytes, sql, { cascade: false }));
    }
  });
});
