import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import type { PlainNetwork } from '../support/naive-network';
import { differences } from '../support/networks';
import { fixturePath, hasShared, ROOT, sharedPath } from '../support/paths';

interface Outcome {
  networks?: PlainNetwork[];
  statementIds?: number[];
}

const ours = (name: string) => ({
  name,
  project: fixturePath(`${name}.dna`),
  cases: fixturePath(`${name}.networks.json`),
  present: true,
});
const theirs = (name: string, file: string) => ({
  name,
  project: sharedPath(`real/${file}`),
  cases: sharedPath(`reference/${name}.networks.json`),
  present: hasShared,
});
const SETS = [
  { ...ours('debate'), count: 195 },
  { ...ours('events'), count: 4 },
  { ...theirs('hearings', 'hearings-v3.dna'), count: 94 },
  { ...theirs('iraq', 'iraq-v2.dna'), count: 3 },
];

// Zones on both sides of the date line, and locales with their own order of letters.
describe.each([
  ['Pacific/Auckland', 'sv-SE'],
  ['America/Los_Angeles', 'tr-TR'],
])('the reference networks in %s and %s', (timeZone, locale) => {
  let results: Required<Outcome>[][];

  beforeAll(() => {
    const script = join(ROOT, 'tests', 'conformance', 'compute-cases.ts');
    const sets = JSON.stringify(SETS.filter(({ present }) => present));
    const env = { ...process.env, TZ: timeZone, LC_ALL: `${locale.replace('-', '_')}.UTF-8` };
    const output = JSON.parse(
      execFileSync(process.execPath, ['--import', 'tsx', script, sets], {
        cwd: ROOT,
        env,
        encoding: 'utf8',
        maxBuffer: 1e8,
      }),
    );
    expect([output.timeZone, output.locale]).toEqual([timeZone, locale]);
    results = output.results;
  }, 120_000);

  SETS.forEach(({ name, cases, count, present }, set) => {
    it.skipIf(!present)(`gives the ${count} results for ${name}`, () => {
      const expected: (Outcome & { options: object })[] = JSON.parse(readFileSync(cases, 'utf8'));
      expect(expected).toHaveLength(count);
      expected.forEach(({ options, networks, statementIds }, at) => {
        const found = results[set][at];
        if (networks)
          expect
            .soft(differences(found.networks, networks).slice(0, 3), JSON.stringify(options))
            .toEqual([]);
        else expect.soft(found.statementIds, JSON.stringify(options)).toEqual(statementIds);
      });
    });
  });
});
