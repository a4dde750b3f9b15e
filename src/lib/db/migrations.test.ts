import 'fake-indexeddb/auto';
import { readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { invert } from '$lib/model/changes/change';
import { newId } from '$lib/model/ids';
import { allStatements, itemsOf } from '$lib/model/project';
import { adminOf, nameOf, quoteOf } from '$lib/model/queries';
import { rebase } from '$lib/model/changes/rebase';
import { KINDS } from '$lib/model/kinds';
import { faultsOf } from '$lib/model/changes/rules';
import { answerOf } from '$lib/model/values';
import { fixturePath } from '../../../tests/support/paths';
import { variableNamed } from '../../../tests/support/projects';
import { dump } from '../../../tests/support/stored';
import { Database } from './database';
import { listHistory, storedChange } from './history';
import { loadProject } from './load';
import { migrateProject } from './migrate';
import { FORMAT, MIGRATIONS, type Migration } from './migrations';
import { ProjectStore } from './project-store';
import { listProjects } from './projects';
import { restoreSnapshot } from './restore';
import { listSnapshots } from './snapshots';

interface Frozen {
  version: number;
  stores: {
    name: string;
    keyPath: string | string[];
    autoIncrement: boolean;
    indexes: string[];
    rows: object[];
  }[];
}

/** The database as a release left it, made without any of our code. The fixtures never change. */
async function frozenDatabase(format: number) {
  const { version, stores }: Frozen = JSON.parse(
    readFileSync(fixturePath(`storage/format-${format}.json`), 'utf8'),
    (_, value) =>
      value?.base64 ? Uint8Array.from(Buffer.from(value.base64, 'base64')).buffer : value,
  );
  const name = newId();
  const opening = indexedDB.open(name, version);
  opening.onupgradeneeded = () => {
    for (const { name, keyPath, autoIncrement, indexes, rows } of stores) {
      const store = opening.result.createObjectStore(name, { keyPath, autoIncrement });
      for (const index of indexes) store.createIndex(index, index);
      for (const row of rows) store.add(row);
    }
  };
  await new Promise((resolve) => (opening.onsuccess = resolve));
  opening.result.close();
  const db = new Database(name);
  const [{ id }] = await listProjects(db);
  return { db, id };
}

const FORMATS = Array.from({ length: FORMAT }, (_, index) => index + 1);

test.each(FORMATS)('what format %i stored still opens, with its snapshots', async (format) => {
  const { db, id } = await frozenDatabase(format);
  const { project } = await loadProject(db, id);
  expect([nameOf(project), faultsOf(project)]).toEqual(['Small', []]);
  const said = allStatements(project).map((statement) => [
    quoteOf(project, statement),
    project.coders.get(statement.coder)!.name,
    ...['person', 'organization', 'agreement'].map((name) =>
      answerOf(project, statement, variableNamed(project, name)),
    ),
  ]);
  expect(said).toEqual([
    ['The Farmers back the dam.', 'Coder A', 'Speaker 1', 'Farmers', true],
    ['The Anglers reject the dam.', 'Coder B', '', 'Anglers', false],
  ]);

  const oldest = (await listSnapshots(db, id)).at(-1)!;
  const { project: copy } = await loadProject(db, await restoreSnapshot(db, oldest.id));
  expect([allStatements(copy).length, faultsOf(copy)]).toEqual([2, []]);
});

test('the fixture of the latest format holds every kind of record, and its history can be undone', async () => {
  const { db, id } = await frozenDatabase(FORMAT);
  const stored = await loadProject(db, id);
  expect(new Set([...itemsOf(stored.project)].map(({ kind }) => kind))).toEqual(new Set(KINDS));
  const deletion = await storedChange(db, (await listHistory(db, id))[0]);
  const store = new ProjectStore(db, id, stored);
  store.commit(rebase(store.project, invert(deletion!)), adminOf(store.project).id);
  await store.flush();
  store.close();
  expect(allStatements((await loadProject(db, id)).project)).toHaveLength(3);
});

test('every migration is run on the fixture before it, and changes rows unless it is null', async () => {
  const idle: number[] = [];
  for (const format of FORMATS.slice(0, -1)) {
    const { db, id } = await frozenDatabase(format);
    const records = async () =>
      JSON.stringify([
        await db.records.toArray(),
        await db.texts.toArray(),
        await db.statements.toArray(),
      ]);
    const before = await records();
    await migrateProject(db, id, MIGRATIONS.slice(0, format));
    expect((await db.projects.get(id))!.format).toBe(format + 1);
    if (((await records()) === before) !== (MIGRATIONS[format - 1] === null)) idle.push(format);
  }
  expect(idle).toEqual([]);
});

test('migrations run once and in order, after a snapshot of the old format', async () => {
  const { db, id } = await frozenDatabase(FORMAT);
  const mark = (letter: string) =>
    vi.fn<NonNullable<Migration>>((_, row) => ({
      ...row,
      marks: (Reflect.get(row, 'marks') ?? '') + letter,
    }));
  const later = [...MIGRATIONS, mark('a'), mark('b')];
  const { project: before } = await loadProject(db, id);
  await Promise.all([migrateProject(db, id, later), migrateProject(db, id, later)]);

  const { projects, records, texts, statements, changes } = await dump(db);
  expect(new Set([...records, ...texts, ...statements].map(({ marks }) => marks))).toEqual(
    new Set(['ab']),
  );
  expect([projects[0].format, changes]).toEqual([FORMAT + 2, []]);
  const snapshot = (await listSnapshots(db, id)).findLast(({ reason }) => reason === 'migration')!;
  const { project: copy } = await loadProject(db, await restoreSnapshot(db, snapshot.id));
  expect(copy.statements).toEqual(before.statements);
});
