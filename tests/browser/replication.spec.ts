import { strFromU8, unzipSync } from 'fflate';
import { appendFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { downloaded, expect, expectAccessible, goTo, openProject, test } from '../support/app';
import { folderWithCommandLine } from '../support/command-line';
import { fixturePath, ROOT } from '../support/paths';
import { hasRPackage } from '../support/r-packages';
import { hostApp } from '../support/host';

test('a replication bundle holds no name, and its scripts recompute every table', async ({
  page,
}) => {
  test.slow();
  await openProject(page, fixturePath('debate.dna'));
  await goTo(page, 'Analysis');
  await page.getByLabel('Period').selectOption('year');
  await page.getByRole('button', { name: 'Replication…' }).click();
  const dialog = page.getByRole('dialog', { name: 'Replication bundle' });
  await dialog.getByRole('checkbox', { name: 'organization' }).check();
  await expect(dialog.getByRole('button', { name: 'Save the private key' })).toBeVisible();
  await expectAccessible(page);
  // Every test against chance runs before the file comes.
  page.setDefaultTimeout(120_000);
  const { bytes } = await downloaded(page, () =>
    dialog.getByRole('button', { name: 'Save the bundle' }).click(),
  );
  const files = unzipSync(bytes);
  const names = Object.keys(files);
  expect(names.filter((name) => strFromU8(files[name]).includes('Ärztekammer'))).toEqual([]);
  expect(names.filter((name) => name.startsWith('figures/')).length).toBeGreaterThan(10);
  expect(JSON.parse(strFromU8(files['options.json']))).toMatchObject({ doubleCoding: 'once' });

  expect(JSON.parse(strFromU8(files['settings.json']))).toMatchObject({ period: 'year' });

  const { folder, run, remove } = folderWithCommandLine();
  try {
    for (const name of names) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), files[name]);
    }
    expect(run('sh', 'recompute.sh')).toBe('Every table is the same.\n');
    if (!hasRPackage('utils')) return;
    expect(run('Rscript', 'recompute.R')).toBe('Every table is the same.\n');
    // With the computing stubbed out, both scripts must notice a table that differs.
    writeFileSync(join(folder, 'dna-field'), '#!/bin/sh\n');
    const table = join(
      folder,
      names.find((name) => name.startsWith('tables/'))!,
    );
    appendFileSync(table, `${readFileSync(table, 'utf8').trimEnd().split('\n').at(-1)}\n`);
    expect(() => run('sh', 'recompute.sh')).toThrow();
    expect(() => run('Rscript', 'recompute.R')).toThrow();
  } finally {
    remove();
  }
});

test('the library’s build for bundlers runs in a browser', async ({ page }) => {
  const host = await hostApp('', join(ROOT, 'dist', 'library'));
  await page.goto(`${host.url}licences.txt`);
  const rows = await page.evaluate(
    async (bytes) => {
      const { network, openProject } = await import(`${location.origin}/index.js`);
      return (await network(await openProject(new Uint8Array(bytes)))).networks[0].rows;
    },
    [...readFileSync(fixturePath('events.dna'))],
  );
  host.stop();
  const { run, remove } = folderWithCommandLine();
  expect(rows).toEqual(
    JSON.parse(run('dna-field', 'network', fixturePath('events.dna'))).networks[0].rows,
  );
  remove();
});
