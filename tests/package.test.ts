import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { fixturePath, isFullCheck, ROOT } from './support/paths';

const run = (cwd: string, program: string, ...args: string[]) =>
  execFileSync(program, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

function emptyFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'dna-field-package-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

async function expectToWork(source: string, folder: string, checksTypes = false) {
  run(
    folder,
    'npm',
    'install',
    '--global',
    '--prefix',
    folder,
    '--no-audit',
    '--prefer-offline',
    source,
  );
  const program = join(folder, 'bin', 'dna-field');
  const dnaField = (...args: string[]) => run(folder, program, ...args);

  dnaField('convert', fixturePath('debate.dna'), '--out', 'copy.dna');
  expect(JSON.parse(dnaField('info', 'copy.dna', '--json'))).toMatchObject({ statements: 420 });
  expect(dnaField('network', 'copy.dna', '--format', 'csv')).toContain('Ärztekammer');
  writeFileSync(join(folder, '2021-03-03 Dam.txt'), 'The Farmers back the dam.');
  dnaField('import', '2021-03-03 Dam.txt', '--into', 'copy.dna', '--out', 'more.dna');
  dnaField('merge', 'copy.dna', 'more.dna', '--out', 'merged.dna');
  expect(JSON.parse(dnaField('info', 'merged.dna', '--json'))).toMatchObject({ documents: 71 });
  expect(dnaField('coalitions', 'merged.dna')).toContain('modularity');

  // A script beside the installed package imports it by name, and TypeScript finds its types.
  const home = join(folder, 'lib');
  const script = `import { readFileSync } from 'node:fs';
    import { network, openProject } from 'dna-field';
    const project = await openProject(readFileSync(process.argv[2]));
    console.log(JSON.stringify(await network(project, { networkType: 'onemode' })));`;
  writeFileSync(join(home, 'script.mjs'), script);
  expect(run(home, process.execPath, 'script.mjs', '../copy.dna')).toBe(
    dnaField('network', 'copy.dna', '--network-type', 'onemode'),
  );
  if (checksTypes) {
    const typed = `import { network, openProject } from 'dna-field';
      const project = await openProject(new Uint8Array());
      export const rows: readonly string[] | undefined = (await network(project)).networks?.[0].rows;
      // @ts-expect-error There is no such type of network.
      await network(project, { networkType: 'threemode' });`;
    writeFileSync(join(home, 'typed.mts'), typed);
    run(
      home,
      join(ROOT, 'node_modules/.bin/tsc'),
      ...'--strict --noEmit --module nodenext typed.mts'.split(' '),
    );
  }

  const server = spawn(program, ['serve', '--port', '0'], { cwd: folder });
  onTestFinished(() => void server.kill());
  const address = String((await once(server.stdout, 'data'))[0]).trim();
  for (const path of ['', 'code/', 'service-worker.js', 'manifest.webmanifest'])
    expect((await fetch(address + path)).status).toBe(200);
}

test(
  'the command line and the library work outside the checkout, installed from npm pack',
  { timeout: 600_000 },
  async () => {
    const folder = emptyFolder();
    run(ROOT, process.execPath, 'scripts/build.js');
    const tarball = run(
      ROOT,
      'npm',
      'pack',
      '--ignore-scripts',
      '--pack-destination',
      folder,
    ).trim();
    await expectToWork(join(folder, tarball), folder, true);
  },
);

// It installs every package and builds the last commit anew, which takes a while.
test.runIf(isFullCheck)('and installed from a git URL', { timeout: 600_000 }, async () => {
  await expectToWork(`git+${pathToFileURL(ROOT)}`, emptyFolder());
});
