import type { Page } from '@playwright/test';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { wrap } from '../../src/lib/formats/envelope';
import { readProjectFile } from '../../src/lib/formats/project-file';
import { nameOf, statementCount } from '../../src/lib/model/queries';
import { formatDateTime } from '../../src/lib/model/time';
import {
  downloaded,
  enterProject,
  expect,
  expectAccessible,
  expectNoOverflow,
  expectSaved,
  goTo,
  test,
} from '../support/app';
import { reader } from '../support/coding';
import { withSql } from '../support/dna';
import { fixturePath } from '../support/paths';

const button = (page: Page, name: string | RegExp) =>
  page.getByRole('button', { name, exact: true });
const cards = (page: Page) =>
  page.getByRole('region', { name: 'Projects on this device' }).getByRole('listitem');

async function pick(page: Page, ...files: [name: string, content: Uint8Array | string][]) {
  const picked = files.map(([name, content]) => ({
    name,
    mimeType: '',
    buffer: Buffer.from(content),
  }));
  await page.getByTestId('open-file').setInputFiles(picked);
}

async function drop(page: Page, name: string, content: Uint8Array | string) {
  const dataTransfer = await page.evaluateHandle(
    ([fileName, base64]) => {
      const transfer = new DataTransfer();
      transfer.items.add(
        new File([Uint8Array.from(atob(base64), (each) => each.charCodeAt(0))], fileName),
      );
      return transfer;
    },
    [name, Buffer.from(content).toString('base64')],
  );
  await page.dispatchEvent('main', 'dragover', { dataTransfer });
  await expect(page.getByText('Drop to open a project')).toBeVisible();
  await page.dispatchEvent('main', 'drop', { dataTransfer });
}

async function act(page: Page, project: string, action: string) {
  await button(page, `Actions for ${project}`).click();
  await page.getByRole('menuitem', { name: action }).click();
}

async function expectFits(page: Page) {
  await expectAccessible(page);
  for (const size of [
    { width: 720, height: 450 },
    { width: 768, height: 1024 },
  ]) {
    await page.setViewportSize(size);
    await expectNoOverflow(page);
  }
}

test('projects are created, renamed, duplicated, saved and deleted', async ({ page }) => {
  await page.goto('./');
  await expect(
    page.getByRole('heading', { name: 'Find the coalitions in a debate' }),
  ).toBeVisible();
  await expectFits(page);

  await test.step('Picking a file on an iPad', async () => {
    const [chooser] = await Promise.all([
      page.waitForEvent('filechooser'),
      button(page, 'Open a file').click(),
    ]);
    expect(await chooser.element().getAttribute('accept')).toBeNull();
  });

  await button(page, 'New project').click();
  await page.getByLabel('Project name').fill('Fresh');
  await page.keyboard.press('Enter');
  await enterProject(page);
  await page.getByRole('link', { name: 'All projects' }).click();
  await button(page, 'Try the example').click();
  await enterProject(page, 'Coder A');
  await expect(reader(page)).toBeVisible();
  await page.getByRole('link', { name: 'All projects' }).click();
  await expect(cards(page)).toHaveText([/invented example.*12 documents/s, /Fresh.*0 documents/s]);

  const name = '<b>Dam</b> / 2024';
  await act(page, 'The Orrin dam (invented example)', 'Rename');
  await page.getByLabel('Project name').fill(name);
  await page.keyboard.press('Enter');
  await act(page, name, 'Duplicate');
  await button(page, 'Duplicate').click();
  await expect(cards(page)).toHaveText([
    /\(copy\).*12 documents/s,
    /<b>Dam<\/b>.*No file saved yet/s,
    /Fresh/,
  ]);
  await expectFits(page);

  await act(page, name, 'Save file');
  await expect(page.getByRole('dialog')).toContainText('For Admin, Coder A and Coder B, type dna');
  await expectFits(page);
  const saved = await downloaded(page, () => button(page, 'Download').click());
  expect(saved.name).toMatch(/^-b-Dam-b- - 2024 \d{4}-\d\d-\d\d \d\d\.\d\d\.\d\d\.dna$/);
  const { project } = await readProjectFile(saved.bytes);
  expect([nameOf(project), project.documents.size]).toEqual([name, 12]);
  await expect(cards(page).nth(1)).toContainText('File saved today');

  await act(page, 'Fresh', 'Delete');
  await button(page, 'Delete').click();
  await expect(cards(page)).toHaveCount(2);
  await button(page, 'Undo').click();
  await expect(cards(page)).toHaveCount(3);
});

test('an empty, cut-off, foreign or newer file says which, and leaves nothing', async ({
  page,
}) => {
  const events = await readFile(fixturePath('events.dna'));
  await page.goto('./');
  await pick(
    page,
    ['1.dna', ''],
    ['2.dna', events.subarray(0, 50_000)],
    ['3.dna', '%PDF-1.7'],
    [
      '4.dna',
      await withSql(events, "UPDATE SETTINGS SET Value = '4.0' WHERE Property = 'version'"),
    ],
  );
  for (const message of ['is empty', 'is cut off', 'it is a PDF', 'from a newer']) {
    await expect(page.getByRole('alert')).toContainText(message);
    await button(page, 'Go back').click();
  }
  await pick(page, ['harmed', await withSql(events, 'DELETE FROM DATABOOLEAN WHERE ID = 1')]);
  await expect(page.getByRole('list', { name: 'Repairs' })).toContainText(
    'Statement 1 had no value',
  );
  await expectFits(page);
  await button(page, 'Cancel').click();
  await page.reload();
  await expect(
    page.getByRole('heading', { name: 'Find the coalitions in a debate' }),
  ).toBeVisible();
});

test('an encrypted, zipped version 2 file is dropped, and its zone chosen', async ({ page }) => {
  const bytes = await withSql(
    new Uint8Array(),
    await readFile(fixturePath('version-2.sql'), 'utf8'),
  );
  const sent = await wrap(
    { name: 'Old.dna', bytes: new Uint8Array(bytes) },
    { zip: true, passphrase: 'open up' },
  );
  await page.goto('./');
  await drop(page, sent.name, sent.bytes);
  await page.getByLabel('Passphrase').fill('wrong');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toContainText('passphrase is wrong');
  await page.getByLabel('Passphrase').fill('open up');
  await page.keyboard.press('Enter');

  await expect(page.getByLabel('Time zone')).toHaveValue('Europe/Berlin');
  await expect(page.getByRole('row', { name: /Dam debate/ })).toContainText('2021-01-15 00:00');
  await expectFits(page);
  await page.getByLabel('Time zone').selectOption('Asia/Tokyo');
  await expect(page.getByRole('row', { name: /Dam debate/ })).toContainText('2021-01-15 08:00');
  await enterProject(page);

  await drop(page, '2021-08-01 Letter.txt', 'The dam is too dear.');
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Import/ })
    .click();
  await expect(reader(page)).toContainText('The dam is too dear.');
  await expectSaved(page);

  await page.getByRole('button', { name: /^Save file/ }).click();
  await expect(page.getByRole('dialog')).toContainText('will show 1 name shortened');
  const saved = await downloaded(page, () => button(page, 'Download').click());
  const { project } = await readProjectFile(saved.bytes);
  const [first] = project.documents.values();
  expect([nameOf(project), project.documents.size, statementCount(project)]).toEqual(['Old', 3, 2]);
  expect(formatDateTime(first.date)).toBe('2021-01-15T08:00:00');

  await drop(page, saved.name, saved.bytes);
  await button(page, 'Open as a separate project').click();
  await expect(page.getByRole('heading', { name: 'Who is coding?' })).toBeVisible();
});

test('look-alike labels lead to the health check', async ({ page }) => {
  const twins = "INSERT INTO ENTITIES (VariableId, Value) VALUES (2, 'Ministry'), (2, ' Ministry')";
  await page.goto('./');
  await pick(page, ['Twins.dna', await withSql(await readFile(fixturePath('events.dna')), twins)]);
  await expect(page.getByRole('dialog')).toContainText('differ only in spaces');
  await page.getByLabel('Take me to the health check').check();
  await enterProject(page);
  await expect(page).toHaveURL(/codebook.*view=health/);
  await expect(page.getByRole('main')).toContainText('Ministry');
});

test('a dropped folder is read with its subfolders, and an empty one says so', async ({
  page,
  context,
}) => {
  const folder = test.info().outputPath('Letters');
  await mkdir(join(folder, 'May'), { recursive: true });
  // Only a drop that the browser itself makes has folder entries.
  const browser = await context.newCDPSession(page);
  const dropFolder = async () => {
    const data = { items: [], files: [folder], dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
      await browser.send('Input.dispatchDragEvent', { type, x: 300, y: 300, data });
  };
  await page.goto('./');
  await expect(button(page, 'Open a file')).toBeVisible();
  await dropFolder();
  await expect(page.getByText('There are no files in this folder.')).toBeVisible();

  for (const path of ['2021-04-01 First.txt', 'May/2021-05-01 Second.txt', '.hidden.txt'])
    await writeFile(join(folder, path), `The text of ${path}`);
  await dropFolder();
  await expect(page.getByLabel('Project name')).toHaveValue('Letters');
  await button(page, 'Import 2 documents').click();
  await expect(reader(page)).toContainText('First');
});

test('the system hands over a file, and the browser offers to install the app', async ({
  page,
}) => {
  await page.addInitScript(() => {
    const launchQueue = { setConsumer: (launch: unknown) => Object.assign(window, { launch }) };
    Object.defineProperty(window, 'launchQueue', { value: launchQueue });
  });
  await page.goto('./');
  await expect(button(page, 'Open a file')).toBeVisible();
  await page.evaluate(
    (base64) => {
      const file = new File(
        [Uint8Array.from(atob(base64), (each) => each.charCodeAt(0))],
        'Sent.dna',
      );
      Reflect.get(window, 'launch')({ files: [{ getFile: async () => file }] });
      const prompt = async () => dispatchEvent(new Event('appinstalled'));
      dispatchEvent(Object.assign(new Event('beforeinstallprompt'), { prompt }));
    },
    await readFile(fixturePath('format-1.dna'), 'base64'),
  );
  await enterProject(page);
  await goTo(page, 'Settings');
  await button(page, 'Install').click();
  await expect(page.getByRole('group', { name: 'Installation' })).toContainText('Installed');
  await expect(button(page, 'Install')).toBeHidden();
});
