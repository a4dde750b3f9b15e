// Writes a file and a database of the latest format to tests/fixtures, for every later release to read.
// Run it once a format is final: npx tsx scripts/freeze-format.ts
// Until that format is released, --again writes its fixtures anew.
import 'fake-indexeddb/auto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { Database } from '../src/lib/db/database';
import { FORMAT } from '../src/lib/db/migrations';
import { ProjectStore } from '../src/lib/db/project-store';
import { addProject, noteBackup } from '../src/lib/db/projects';
import { takeSnapshot } from '../src/lib/db/snapshots';
import { FORMAT as FILE_FORMAT } from '../src/lib/formats/dna/own-tables';
import { saveDna } from '../src/lib/formats/dna/write/save';
import {
  withoutFormerContent,
  withoutOtherVersions,
} from '../src/lib/merge/erasure/former-content';
import { mergeChange } from '../src/lib/merge/merge';
import { applyEdit } from '../src/lib/model/changes/apply-edit';
import { renameEntity } from '../src/lib/model/edits/entities';
import { applyWrites, itemsOf, type Project } from '../src/lib/model/project';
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
import {
  answersFor,
  entityNamed,
  smallProject,
  statementNumbered,
} from '../tests/support/projects';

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

/** Merges two copies that made the same edit with different words. */
function withConflict(base: Project, edit: (words: string) => Edit): Project {
  const [own, other] = ['A', 'B'].map((name) => ({
    name,
    project: applyEdit(base, edit(`Version ${name}`)),
  }));
  return applyWrites(own.project, mergeChange(own, other).writes);
}

// The file also has a conflict whose other version is withheld, and one that is whole.
const retitled = withConflict(
  store.project,
  (title) => (draft) => draft.update('documents', { id: first.document }, { title }),
);
const anglers = entityNamed(project, 'Anglers').id;
const saved = withConflict(
  withoutOtherVersions(retitled),
  (name) => (draft) => renameEntity(draft, anglers, name),
);
const items = [...itemsOf(withoutFormerContent(saved))].map((item) => JSON.stringify(item));

const flag = process.argv.includes('--again') ? 'w' : 'wx';
writeFileSync(fixturePath(`storage/format-${FORMAT}.json`), `${json}\n`, { flag });
writeFileSync(fixturePath(`format-${FILE_FORMAT}.dna`), (await saveDna(saved)).bytes, { flag });
writeFileSync(fixturePath(`format-${FILE_FORMAT}.json`), `[\n${items.join(',\n')}\n]\n`, { flag });
