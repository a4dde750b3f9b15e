import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { saveDna } from '../../src/lib/formats/dna/write/save';
import { exampleProject } from '../../src/lib/formats/example/example-project';
import { readProjectFile } from '../../src/lib/formats/project-file';
import { allStatements, type Project } from '../../src/lib/model/project';
import { quoteOf, statementCount } from '../../src/lib/model/queries';
import { computeNetworks } from '../../src/lib/network/compute';
import { loadDna } from '../support/dna';
import { plainNetwork } from '../support/networks';
import { hasShared, sharedPath } from '../support/paths';

const folder = mkdtempSync(join(tmpdir(), 'dna-field-'));
afterAll(() => rmSync(folder, { recursive: true }));

async function checked(project: Project, ...original: string[]) {
  const path = join(folder, 'saved.dna');
  writeFileSync(path, (await saveDna(project)).bytes);
  const result = spawnSync('python3', [sharedPath('tools/check-dna.py'), path, ...original]);
  return `${result.stdout}${result.stderr}`.trim();
}

describe.skipIf(!hasShared)('other people’s files', () => {
  test('every SQLite project opens without repairs, and saves with nothing lost', async () => {
    const paths = ['real', 'reference']
      .flatMap((each) => readdirSync(sharedPath(each)).map((name) => sharedPath(`${each}/${name}`)))
      .filter((path) => path.endsWith('.dna') && !path.endsWith('-v1.dna'));
    expect(paths.length).toBeGreaterThanOrEqual(6);
    for (const path of paths) {
      const { project, repairs } = await readProjectFile(readFileSync(path));
      expect([path, repairs, await checked(project, path)]).toEqual([path, [], 'ok']);
    }
  });

  test('a version 1 project and the example save as the desktop needs them', async () => {
    expect(await checked(await loadDna(sharedPath('real/hearings-v1.dna')))).toBe('ok');
    expect(await checked(exampleProject())).toBe('ok');
  });

  test('the three versions of the hearings give the same networks', async () => {
    const [one, two, three] = await Promise.all(
      [1, 2, 3].map((version) => loadDna(sharedPath(`real/hearings-v${version}.dna`))),
    );
    expect([one, two, three].map(statementCount)).toEqual([40, 41, 41]);
    expect(quoteOf(one, allStatements(one)[0])).toMatch(/^At the gas prices/);
    const cases = JSON.parse(readFileSync(sharedPath('reference/hearings.networks.json'), 'utf8'));
    const networks = (project: Project, options: object) => {
      const result = computeNetworks(project, options);
      return Array.from({ length: result.length }, (_, index) =>
        plainNetwork(result.network(index)),
      );
    };
    for (const { options } of cases) {
      const expected = networks(three, options);
      expect([options, networks(two, options)]).toEqual([options, expected]);
      // Version 1 has no place for a document's section.
      if (options.excludeSections) continue;
      expect([options, networks(one, options)]).toEqual([options, expected]);
    }
  });
});
