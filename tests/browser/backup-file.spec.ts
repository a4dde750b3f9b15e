import type { Page } from '@playwright/test';
import { readProjectFile } from '../../src/lib/formats/project-file';
import { expect, expectSaved, goTo, test } from '../support/app';
import { codeStatement, openMadeProject } from '../support/coding';
import { withSql } from '../support/dna';
import { smallProject } from '../support/projects';

declare const window: Window & { showSaveFilePicker(): Promise<FileSystemFileHandle> };

/** No test can work the system's picker, so it gives a real file in the browser's private folder. */
function pickPrivateFile() {
  window.showSaveFilePicker = async () =>
    (await navigator.storage.getDirectory()).getFileHandle('Backup.dna', { create: true });
}

async function fileBytes(page: Page) {
  const address = await page.evaluate(async () => {
    const reader = new FileReader();
    reader.readAsDataURL(await (await window.showSaveFilePicker()).getFile());
    await new Promise((resolve) => (reader.onloadend = resolve));
    return String(reader.result);
  });
  return Buffer.from(address.split(',')[1], 'base64');
}

async function namesInFile(page: Page) {
  const { project } = await readProjectFile(await fileBytes(page));
  return [...project.entities.values()].map(({ value }) => value);
}

test('a chosen file is kept up to date, and someone else’s changes to it are never overwritten', async ({
  page,
}) => {
  await page.addInitScript(pickPrivateFile);
  await page.clock.install();
  const backup = page.getByTestId('backup-status');
  const code = async (person: string) => {
    await goTo(page, 'Code');
    await codeStatement(page, { person }, 'Farmers back');
    await expectSaved(page);
    await page.clock.fastForward('05:00');
  };
  await openMadeProject(page, smallProject());
  await goTo(page, 'Settings');
  await page.getByRole('button', { name: 'Choose a file' }).click();
  await expect(page.getByRole('group', { name: 'Save a file automatically' })).toContainText(
    'Up to date',
  );

  await page.reload();
  await code('Speaker 1');
  await expect(backup).toHaveText(/^Save file\s+Saved/);
  expect(await namesInFile(page)).toContain('Speaker 1');

  const theirs = await withSql(
    await fileBytes(page),
    "UPDATE ENTITIES SET Value = 'Millers' WHERE Value = 'Anglers'",
  );
  await page.evaluate(async (base64) => {
    const stream = await (await window.showSaveFilePicker()).createWritable();
    await stream.write(Uint8Array.from(atob(base64), (each) => each.charCodeAt(0)));
    await stream.close();
  }, Buffer.from(theirs).toString('base64'));
  await code('Witness 2');
  await expect(page.getByText('Someone else has changed')).toBeVisible();
  expect((await fileBytes(page)).equals(theirs)).toBe(true);
  await expect(backup).toContainText('change');

  await page.getByRole('button', { name: 'Merge their changes' }).click();
  await page.getByRole('button', { name: 'Merge', exact: true }).click();
  await expect(page.getByText('Someone else has changed')).toBeHidden();
  await expect(backup).toHaveText(/^Save file\s+Saved/);
  expect(await namesInFile(page)).toEqual(expect.arrayContaining(['Millers', 'Witness 2']));
  await goTo(page, 'Settings');
  await expect(page.getByRole('list', { name: 'Snapshots' })).toContainText('Before a merge');
});
