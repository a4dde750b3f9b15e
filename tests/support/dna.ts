import { readFile } from 'node:fs/promises';
import { writeDna } from '../../src/lib/formats/dna/write/write';
import { readProjectFile, stemOf, type ReadOptions } from '../../src/lib/formats/project-file';
import type { Project } from '../../src/lib/model/project';
import { openDatabase } from '../../src/lib/formats/dna/sqlite';

export async function loadDna(path: string, options: ReadOptions = {}) {
  return (await readProjectFile(await readFile(path), { name: stemOf(path), ...options })).project;
}

export async function savedAndOpened(project: Project) {
  return (await readProjectFile(await writeDna(project))).project;
}

/** Runs SQL on a copy of a file. With `cascade`, deletions spread as they do in desktop DNA. */
export async function withSql(bytes: Uint8Array, sql: string, { cascade = true } = {}) {
  const db = await openDatabase(new Uint8Array(bytes));
  db.exec(`PRAGMA foreign_keys = ${cascade ? 'ON' : 'OFF'}; ${sql}`);
  const edited = db.export();
  db.close();
  return edited;
}

export async function query(bytes: Uint8Array, sql: string) {
  const db = await openDatabase(new Uint8Array(bytes));
  const rows = db.exec(sql)[0]?.values ?? [];
  db.close();
  return rows;
}
