import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { awkwardProject } from '../../../../../tests/support/awkward-projects';
import { loadDna, query, savedAndOpened } from '../../../../../tests/support/dna';
import { fixturePath } from '../../../../../tests/support/paths';
import { documentNumbered, entityNamed, smallProject } from '../../../../../tests/support/projects';
import { readFileSync } from 'node:fs';
import { applyEdit } from '$lib/model/changes/apply-edit';
import { addDocument, deleteDocuments } from '$lib/model/edits/documents';
import { applyWrites } from '$lib/model/project';
import { withoutText } from '$lib/model/text/text-history';
import { readProjectFile } from '../../project-file';
import { hashPassword, verifyPassword } from '../passwords';
import { saveDna } from './save';
import { STAND_IN_PASSWORD } from '../stand-in-password';
import { writeDna } from './write';

const debate = readFileSync(fixturePath('debate.dna'));

describe('save, then open', () => {
  it('is the identity, and needs no repair', async () => {
    const property = fc.asyncProperty(awkwardProject, async (project) => {
      const bytes = await writeDna(project);
      const file = await readProjectFile(bytes);
      expect(file.repairs).toEqual([]);
      expect({ ...file.project, lastNumber: {} }).toEqual({ ...project, lastNumber: {} });
      expect(await query(bytes, 'PRAGMA foreign_key_check')).toEqual([]);
    });
    await fc.assert(property, { numRuns: Number(process.env.RUNS ?? 60) });
  });

  it('keeps NUL, a leading BOM and CRLF in the desktop’s own column', async () => {
    const text = '\ufeffone\0two\r\nthree';
    const project = applyEdit(smallProject(), (draft) => {
      addDocument(draft, { title: 'Odd', date: 0, text });
    });
    const stored = await query(
      await writeDna(project),
      'SELECT typeof(Text), hex(Text) FROM DOCUMENTS WHERE ID = 2',
    );
    expect(stored).toEqual([['text', Buffer.from(text).toString('hex').toUpperCase()]]);
  });

  it('keeps row numbers, password hashes and settings', async () => {
    const saved = await writeDna(await loadDna(fixturePath('debate.dna')));
    for (const sql of [
      'SELECT * FROM STATEMENTS',
      'SELECT * FROM DOCUMENTS',
      'SELECT * FROM CODERS',
      'SELECT * FROM VARIABLES',
      "SELECT * FROM ENTITIES WHERE Value != '' ORDER BY ID",
    ]) {
      expect(await query(saved, sql)).toEqual(await query(debate, sql));
    }
  });

  it('keeps a reply without texts, which opens for merging only', async () => {
    const whole = smallProject();
    const [text] = whole.texts.values();
    const reply = applyWrites(whole, [{ kind: 'texts', after: withoutText(text) }]);
    const bytes = await writeDna(reply);
    const file = await readProjectFile(bytes, { allowOmittedTexts: true });
    expect(file).toMatchObject({ project: reply, repairs: [] });
    await expect(readProjectFile(bytes)).rejects.toThrow('leaves out its texts');
  });
});

describe('the desktop’s side of a saved file', () => {
  it('has the desktop’s columns, defaults and cascades, and nothing of ours tied to them', async () => {
    const saved = await writeDna(smallProject());
    const tables = "sqlite_master m WHERE m.type = 'table' AND m.name NOT LIKE 'FIELD%'";
    for (const sql of [
      `SELECT m.name, c.* FROM pragma_table_info(m.name) c, ${tables} ORDER BY 1, 2`,
      `SELECT m.name, k."from", k."table", k."to", k.on_delete FROM pragma_foreign_key_list(m.name) k, ${tables} ORDER BY 1, 2`,
    ]) {
      const expected = await query(debate, sql);
      expect(expected.length).toBeGreaterThan(20);
      expect(await query(saved, sql)).toEqual(expected);
    }
    const ties = `SELECT name FROM sqlite_master WHERE type = 'trigger' OR (name LIKE 'FIELD%' AND sql LIKE '%REFERENCES%')`;
    expect(await query(saved, ties)).toEqual([]);
  });

  it('shortens names to 190 code points, keeps them apart and says so', async () => {
    const start = '😀'.repeat(200);
    const small = smallProject();
    const project = applyEdit(small, (draft) => {
      draft.update('entities', entityNamed(small, 'Farmers'), { value: `${start} one` });
      draft.update('entities', entityNamed(small, 'Anglers'), { value: `${start} two` });
      draft.update('documents', documentNumbered(small, 1), { title: '😀'.repeat(190) });
    });
    const { bytes, notes } = await saveDna(project);
    const sql =
      "SELECT count(DISTINCT Value), max(length(Value)) FROM ENTITIES WHERE Value LIKE '😀%'";
    expect(await query(bytes, sql)).toEqual([[2, 190]]);
    expect(await query(bytes, 'SELECT Title FROM DOCUMENTS')).toEqual([['😀'.repeat(190)]]);
    expect(notes.shortened).toEqual([`${start} one`, `${start} two`]);
    expect(await savedAndOpened(project)).toEqual(project);
  });

  it('gives a coder without a password the stand-in, and says so', async () => {
    const { bytes, notes } = await saveDna(smallProject());
    const [[hash]] = await query(bytes, 'SELECT DISTINCT Password FROM CODERS');
    expect(verifyPassword(STAND_IN_PASSWORD, String(hash))).toBe(true);
    expect(notes.withoutPassword).toEqual(['Admin', 'Coder A', 'Coder B']);
  });

  it('holds nothing of a deleted document’s text', async () => {
    const small = smallProject();
    const project = applyEdit(small, (draft) => deleteDocuments(draft, small.documents.keys()));
    expect(Buffer.from(await writeDna(project)).includes('reject the dam')).toBe(true);
    expect(Buffer.from((await saveDna(project)).bytes).includes('reject the dam')).toBe(false);
  });
});

describe('passwords', () => {
  it('accepts the desktop’s hash for the right password only', async () => {
    const [[hash]] = await query(debate, 'SELECT Password FROM CODERS');
    expect(verifyPassword('sample', String(hash))).toBe(true);
    expect(verifyPassword('Sample', String(hash))).toBe(false);
  });

  it('takes an accent however the keyboard composed it', () => {
    expect(verifyPassword('cafe\u0301', hashPassword('caf\u00e9'))).toBe(true);
  });
});
