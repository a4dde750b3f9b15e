import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { withSql } from '../../../../../tests/support/dna';
import { fixturePath } from '../../../../../tests/support/paths';
import {
  documentNumbered,
  entityNamed,
  smallProject,
  statementNumbered,
  variableNamed,
} from '../../../../../tests/support/projects';
import { applyEdit } from '$lib/model/changes/apply-edit';
import { setDone } from '$lib/model/edits/documents';
import { changedFields } from '$lib/model/stamps/fields';
import { allStatements, itemsOf, recordKey, type Project } from '$lib/model/project';
import { FAMILY_SETTING } from '$lib/model/queries';
import { faultsOf } from '$lib/model/changes/rules';
import { readProjectFile } from '../../project-file';
import { writeDna } from '../write/write';

const small = smallProject();
const base = applyEdit(small, (draft) => setDone(draft, documentNumbered(small, 1).id, true));
const AGREEMENT = variableNamed(base, 'agreement').id;

async function afterDesktop(sql: string, project = base) {
  const file = await readProjectFile(await withSql(await writeDna(project), sql));
  expect(file.repairs).toEqual([]);
  expect(faultsOf(file.project)).toEqual([]);
  return file.project;
}

/** What differs, as `kind number: fields`. Every difference but an addition must be stamped. */
function differences(before: Project, after: Project) {
  const known = new Map(
    [...itemsOf(before)].map((each) => [recordKey(each.kind, each.record.id), each.record]),
  );
  return [...itemsOf(after)]
    .flatMap(({ kind, record }) => {
      const old = known.get(recordKey(kind, record.id));
      const paths = old ? changedFields(old, record) : ['added'];
      if (old)
        expect(JSON.stringify(old.stamp) !== JSON.stringify(record.stamp)).toBe(paths.length > 0);
      return paths.length > 0
        ? `${kind}${'number' in record ? ` ${record.number}` : ''}: ${paths}`
        : [];
    })
    .sort();
}

const addStatement = (number: number, document: number, start: number, stop: number) => `
  INSERT INTO STATEMENTS VALUES (${number}, 3, ${document}, ${start}, ${stop}, 1);
  INSERT INTO DATALONGTEXT VALUES (NULL, ${number}, 11, 'A note');`;

describe('a file of ours that the desktop has edited', () => {
  it.each([
    [
      'UPDATE DATABOOLEAN SET Value = 0 WHERE StatementId = 1',
      [`statements 1: values.${AGREEMENT}`],
    ],
    ['UPDATE STATEMENTS SET Coder = 1 WHERE ID = 2', ['statements 2: coder']],
    ['UPDATE STATEMENTS SET Start = 30 WHERE ID = 2', ['statements 2: span']],
    ["UPDATE DOCUMENTS SET Title = 'New', Date = 5", ['documents 1: title,date']],
    ["UPDATE DOCUMENTS SET Text = Text || ' More.'", ['texts: text']],
    [
      "UPDATE DOCUMENTS SET Title = 'New', Text = Text || '!'",
      ['documents 1: title', 'texts: text'],
    ],
    ["UPDATE ENTITIES SET Value = 'Fishers' WHERE Value = 'Anglers'", ['entities 3: value']],
    ["UPDATE CODERS SET Name = 'Coder C' WHERE ID = 3", ['coders 3: name']],
    [`UPDATE CODERS SET Password = '${'A'.repeat(64)}' WHERE ID = 2`, ['coders 2: password']],
    ["UPDATE VARIABLES SET Variable = 'claim' WHERE ID = 3", ['variables 3: name']],
    ["UPDATE STATEMENTTYPES SET Label = 'Memo' WHERE ID = 3", ['statementTypes 3: label']],
    ["INSERT INTO REGEXES VALUES ('dam', 1, 2, 3)", ['highlighters: added']],
    ['DELETE FROM STATEMENTS WHERE ID = 1', ['statements 1: deleted']],
    [addStatement(3, 1, 0, 3), ['statements 3: added']],
    ['VACUUM', []],
  ])('reads %s', async (sql, expected) => {
    expect(differences(base, await afterDesktop(sql))).toEqual(expected);
  });

  it('reads a deleted document with all that goes with it', async () => {
    expect(differences(base, await afterDesktop('DELETE FROM DOCUMENTS'))).toEqual([
      'documents 1: deleted',
      'doneMarks: deleted',
      'statements 1: deleted',
      'statements 2: deleted',
      'texts: text,deleted',
    ]);
  });

  it('tells a reused statement number from an edit', async () => {
    const sql = `DELETE FROM STATEMENTS WHERE ID = 2;
      INSERT INTO STATEMENTS VALUES (NULL, 1, 1, 4, 11, 3);
      INSERT INTO DATASHORTTEXT SELECT NULL, 2, VariableId, Entity FROM DATASHORTTEXT;
      INSERT INTO DATABOOLEAN VALUES (NULL, 2, 4, 1)`;
    expect(differences(base, await afterDesktop(sql))).toEqual([
      'statements 2: added',
      'statements 2: deleted',
    ]);
  });

  it('tells a reused document number from an edit', async () => {
    const project = await afterDesktop(`DELETE FROM DOCUMENTS;
      INSERT INTO DOCUMENTS (Title, Text, Coder, Date) VALUES ('Other', 'Another text', 1, 0);
      ${addStatement(1, 1, 0, 7)}`);
    expect(differences(base, project).filter((line) => line.endsWith('added'))).toEqual([
      'documents 1: added',
      'statements 1: added',
      'texts: added',
    ]);
    expect(project.tombstones.size).toBe(5);
    expect(project.doneMarks.size).toBe(0);
  });

  it('takes the last, unused variable under a new name for a new one, which mixes up no values', async () => {
    const project = await afterDesktop("UPDATE VARIABLES SET Variable = 'remark' WHERE ID = 11");
    expect(differences(base, project)).toEqual(['variables 11: added', 'variables 11: deleted']);
  });

  it('keeps a whole name until the desktop changes the shortened one', async () => {
    const title = 't'.repeat(319);
    const long = applyEdit(base, (draft) =>
      draft.update('documents', documentNumbered(base, 1), { title }),
    );
    const kept = await afterDesktop("UPDATE DOCUMENTS SET Author = 'Desk'", long);
    expect(documentNumbered(kept, 1)).toMatchObject({ title, author: 'Desk' });
    const changed = await afterDesktop("UPDATE DOCUMENTS SET Title = 'Short'", long);
    expect(documentNumbered(changed, 1).title).toBe('Short');
  });

  it('gives everyone who opens it the same records, which save as they are', async () => {
    const sql = `DELETE FROM STATEMENTS WHERE ID = 1; UPDATE DOCUMENTS SET Text = Text || '!'; ${addStatement(3, 1, 0, 3)}`;
    const project = await afterDesktop(sql);
    expect(await afterDesktop(sql)).toEqual(project);
    expect(await afterDesktop('', project)).toEqual(project);
  });
});

describe('copies that only ever saw the desktop', () => {
  const debate = readFileSync(fixturePath('debate.dna'));
  const open = async (sql: string) => (await readProjectFile(await withSql(debate, sql))).project;

  it('share their ids and family, however they were recoded or retitled', async () => {
    const one = await open('');
    const other = await open(`UPDATE DATABOOLEAN SET Value = 1 - Value;
      UPDATE DOCUMENTS SET Title = 'Retitled' WHERE length(Text) > 100; UPDATE CODERS SET Name = 'Lead' WHERE ID = 1`);
    const ids = (project: Project) => [...itemsOf(project)].map(({ record }) => record.id);
    expect(ids(other)).toEqual(ids(one));
    expect(other.settings.get(FAMILY_SETTING)).toEqual(one.settings.get(FAMILY_SETTING));
  });

  it('keep equal documents and equal statements apart', async () => {
    const project = await open(`
      INSERT INTO DOCUMENTS SELECT NULL, Title, Text, Coder, Author, Source, Section, Notes, Type, Date FROM DOCUMENTS;
      ${addStatement(421, 1, 0, 3)} ${addStatement(422, 1, 0, 3)}`);
    expect([project.documents.size, allStatements(project).length]).toEqual([140, 422]);
  });

  it('never give a new row the id of a renamed one', async () => {
    const original = await open('');
    const first = entityNamed(original, 'Never quoted');
    const renamed = applyEdit(original, (draft) =>
      draft.update('entities', first, { value: 'Quiet' }),
    );
    const project = await afterDesktop(
      "INSERT INTO ENTITIES VALUES (NULL, 2, 'Never quoted', 0, 0, 0, NULL)",
      renamed,
    );
    expect(entityNamed(project, 'Quiet').id).toBe(first.id);
    expect(entityNamed(project, 'Never quoted').id).not.toBe(first.id);
    expect(statementNumbered(project, 1)).toEqual(statementNumbered(original, 1));
  });
});
