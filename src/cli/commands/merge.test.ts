import { existsSync } from 'node:fs';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import type { Project } from '$lib/model/project';
import { deleteDocuments } from '$lib/model/edits/documents';
import { statementCount } from '$lib/model/queries';
import { loadDna } from '../../../tests/support/dna';
import { fixturePath } from '../../../tests/support/paths';
import { smallProject } from '../../../tests/support/projects';
import { bytesOf, contentOf } from '../../../tests/support/teams/member';
import { code, recode, twoCopies } from '../../../tests/support/teams/pair';
import { run } from './merge';

let folder: string;
let told: string;

beforeEach(async () => {
  folder = await mkdtemp(join(tmpdir(), 'merge-'));
  told = '';
  vi.spyOn(process.stderr, 'write').mockImplementation((text) => Boolean((told += text)));
});
afterEach(async () => {
  vi.restoreAllMocks();
  await rm(folder, { recursive: true });
});

async function saved(name: string, project: Project) {
  await writeFile(join(folder, name), await bytesOf(project));
  return join(folder, name);
}

async function merged(...args: string[]) {
  await run([...args, '--out', join(folder, 'out.dna')]);
  return loadDna(join(folder, 'out.dna'));
}

test('copies merge to the same project in any order, and conflicts are listed', async () => {
  const [a, b] = twoCopies();
  const lead = await saved('lead.dna', a.project);
  for (const [member, concept] of [
    [a, 'Floods'],
    [b, 'Fish'],
  ] as const) {
    recode(member, 1, { concept });
    code(member, 'the dam');
  }
  const [first, second] = [await saved('a.dna', a.project), await saved('b.dna', b.project)];
  const project = await merged(lead, first, second);
  expect(told).toMatch(
    /^Conflict: Statement 1: The copies differ in “concept”\. For now: F\w+ \(Coder .\)\. Or: F\w+ \(Coder .\)\.$/m,
  );
  expect(told).toContain('Merged: 1 document, 4 statements, 1 open conflict.');
  expect(contentOf(await merged(second, lead, first, second))).toEqual(contentOf(project));
});

test('an unrelated project is added once it is said who its coders are', async () => {
  const files = [await saved('small.dna', smallProject()), fixturePath('events.dna')];
  await expect(merged(...files)).rejects.toThrow('also has a coder “Admin”. Are they one person?');
  expect(existsSync(join(folder, 'out.dna'))).toBe(false);
  const [same, separate] = [
    await merged(...files, '--coders', 'same'),
    await merged(...files, '--coders', 'separate'),
  ];
  expect([same.documents.size, statementCount(same)]).toEqual([41, 42]);
  expect(separate.coders.size).toBeGreaterThan(same.coders.size);
});

test('a name that promises another format is pointed out', async () => {
  const file = await saved('small.dna', smallProject());
  await run([file, file, '--out', join(folder, 'out.zip')]);
  expect(told).toContain('out.zip is a .dna file despite its name.');
});

test('bad arguments get their cause', async () => {
  const file = fixturePath('events.dna');
  await expect(merged(file)).rejects.toThrow('at least two');
  await expect(merged(file, file, '--coders', 'maybe')).rejects.toThrow('“same” or “separate”');
  await expect(merged(file, join(folder, 'none.dna'))).rejects.toThrow('no such file');
});

test('deletions are always reported, and a decline lasts', async () => {
  const [a, b] = twoCopies();
  b.edit((draft) => deleteDocuments(draft, draft.project.documents.keys()));
  const files = [await saved('study.dna', a.project), await saved('emptied.dna', b.project)];
  const what = '2 statements (1 by Coder A, 1 by Coder B), 1 document';
  expect(statementCount(await merged(...files))).toBe(0);
  expect(told).toContain(`Deletions applied: ${what}. To keep them, add --deletions decline.`);

  for (const order of [files, [...files].reverse()]) {
    told = '';
    const kept = await merged(...order, '--deletions', 'decline');
    expect(contentOf(kept)).toEqual(contentOf(a.project));
    expect(told).toContain(`Deletions declined: ${what}.`);
    expect(statementCount(await merged(await saved('kept.dna', kept), files[1]))).toBe(2);
  }
  await expect(merged(...files, '--deletions', 'ask')).rejects.toThrow('“apply” or “decline”');
});
