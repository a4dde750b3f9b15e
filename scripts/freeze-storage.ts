// Writes what this release stores to tests/fixtures/storage, for every later one to read.
// Run it once after adding a migration: npx tsx scripts/freeze-storage.ts
import 'fake-indexeddb/auto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { Database } from '../src/lib/db/database';
import { FORMAT } from '../src/lib/db/migrations';
import { ProjectStore } from '../src/lib/db/project-store';
import { addProject, noteBackup } from '../src/lib/db/projects';
import { takeSnapshot } from '../src/lib/db/snapshots';
import { draftChange, type Edit } from '../src/lib/model/changes/draft';
import { setDone } from '../src/lib/model/edits/documents';
import {
  deleteStatements,
  duplicateStatement,
  setAnswers,
} from '../src/lib/model/edits/statements';
import { setText } from '../src/lib/model/edits/texts';
import { adminOf, textOf } from '../src/lib/model/queries';
import { fixturePath } from '../tests/support/paths';
import { addTeamRecords } from '../tests/support/teams/team-records';
import { answersFor, smallProject, statementNumbered } from '../tests/support/projects';

const project = smallProject();
const [first, second] = [1, 2].map((number) => statementNumbered(project, number));
const db = new Database();
const id = await addProject(db, project);
await takeSnapshot(db, id, 'daily');
await noteBackup(db, id, 0);

const store = new ProjectStore(db, id, { project, revision: 0 });
const edits: Record<string, Edit> = {
  'Set person': (draft) => setAnswers(draft, first, answersFor(project, { person: 'Speaker 1' })),
  'Edit the text': (draft) =>
    setText(draft, first.document, `News. ${textOf(project, first.document)}`),
  'Add the other kinds': (draft) => {
    setDone(draft, first.document, true);
    draft.add('highlighters', { pattern: 'dam', colour: '#ffff00' });
    draft.add('networks', { name: 'Actors', options: { networkType: 'onemode' }, positions: {} });
    draft.add('links', { between: 'statements', source: first.id, target: second.id });
    duplicateStatement(draft, first);
    addTeamRecords(draft, first, second);
  },
  'Delete a statement': (draft) => deleteStatements(draft, [statementNumbered(draft.project, 3)]),
};
const admin = adminOf(project).id;
for (const [label, edit] of Object.entries(edits))
  store.commit(draftChange(store.project, admin, label, edit).change, admin);
await store.flush();
store.close();

const stores = await Promise.all(
  db.tables.map(async (table) => ({
    name: table.name,
    keyPath: table.schema.primKey.keyPath,
    autoIncrement: Boolean(table.schema.primKey.auto),
    indexes: table.schema.indexes.map(({ name }) => name),
    rows: await table.toArray(),
  })),
);
const json = JSON.stringify({ version: db.backendDB().version, stores }, (_, value) =>
  value instanceof ArrayBuffer ? { base64: Buffer.from(value).toString('base64') } : value,
);
mkdirSync(fixturePath('storage'), { recursive: true });
// A format that is frozen already is never written again.
writeFileSync(fixturePath(`storage/format-${FORMAT}.json`), `${json}\n`, { flag: 'wx' });
