import type { Page } from '@playwright/test';
import { readProjectFile } from '../../src/lib/formats/project-file';
import { statementCount } from '../../src/lib/model/queries';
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
import { codeStatement, openMadeProject, reader, statementList } from '../support/coding';
import { entityNamed, smallProject } from '../support/projects';

const code = (page: Page, person: string) => codeStatement(page, { person }, 'Farmers back');
const setting = (page: Page, name: string) => page.getByRole('group', { name });
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const saveFromDialog = (page: Page) => downloaded(page, () => button(page, 'Download').click());

test('Settings: name, backup count, snapshots, storage; then the trash', async ({ page }) => {
  test.slow();
  await page.addInitScript(() => {
    navigator.storage.persist = async () => true;
  });
  await page.clock.install();
  await openMadeProject(page, smallProject());
  await expect(page.getByTestId('backup-status')).toHaveText('Save file No file yet');
  await goTo(page, 'Settings');
  await expect(setting(page, 'Persistent storage')).toContainText('Granted');
  await expect(setting(page, 'Free space')).toContainText(/\d\s[kMG]B/);
  await expect(setting(page, 'Offline use')).toContainText('Not ready');

  await button(page, 'Rename').click();
  await page.getByLabel('Project name').fill('Dams');
  await page.keyboard.press('Enter');
  await expect(page.getByTestId('backup-status')).toHaveText('Save file · 1 change No file yet');
  await page.clock.fastForward(6000);
  const snapshots = page.getByRole('list', { name: 'Snapshots' }).getByRole('listitem');
  await expect(snapshots).toHaveText([/Daily.*2 statements/s]);
  await setting(page, 'Last saved file').getByRole('button').click();
  await saveFromDialog(page);
  await expect(page.getByTestId('backup-status')).toHaveText('Save file Saved today');

  await expectAccessible(page);
  for (const viewport of [
    { width: 768, height: 1024 },
    { width: 720, height: 450 },
    { width: 1440, height: 900 },
  ]) {
    await page.setViewportSize(viewport);
    await expectNoOverflow(page);
  }

  await test.step('a reminder comes between screens, and once a day', async () => {
    const reminder = page.getByText(/on this device only. A saved file/);
    await page.clock.fastForward(4 * 86_400_000);
    await goTo(page, 'Code');
    await code(page, 'Speaker 1');
    await expectSaved(page);
    await expect(page.getByTestId('backup-status')).toContainText('4 days ago');
    await expect(reminder).toBeHidden();
    await goTo(page, 'Settings');
    await expect(reminder).toBeVisible();
    await page.reload();
    await expect(page.getByTestId('backup-status')).toContainText('4 days ago');
    await expect(reminder).toBeHidden();
  });

  await page.getByRole('link', { name: 'History' }).click();
  await expect(page.getByRole('main')).toContainText('Rename the project');
  await page.goBack();
  await snapshots.last().getByRole('button', { name: 'Restore as a copy' }).click();
  await expect(page.getByRole('banner').first()).toContainText('Dams (as of');
  await enterProject(page);
  await expect(statementList(page)).toContainText('Anglers');
  await expect(statementList(page)).not.toContainText('Speaker 1');

  await page.getByRole('link', { name: 'All projects' }).click();
  const original = page.getByRole('listitem').filter({ hasText: '3 statements' });
  await original.getByRole('button', { name: /^Actions/ }).click();
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  await button(page, 'Delete').click();
  await page.getByText('Recently deleted').click();
  await expect(original).toContainText('kept for 30 more days');
  await original.getByRole('button', { name: 'Bring back' }).click();
  await original.getByRole('link').click();
  await expect(page).toHaveTitle(/^Settings/);
  await goTo(page, 'Code');
  await expect(statementList(page)).toContainText('Speaker 1');
});

test('the disk is full: the edit stays on screen, marked unsaved, and can be downloaded', async ({
  page,
}) => {
  await openMadeProject(page, smallProject());
  const disk = await page.evaluateHandle(() => {
    const state = { full: true };
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (...args) {
      if (state.full) throw new DOMException('No space', 'QuotaExceededError');
      return put.apply(this, args);
    };
    return state;
  });
  await code(page, 'Speaker 1');
  await expect(page.getByTestId('save-status')).toHaveText('Not stored');
  await expect(page.getByRole('alert')).toContainText('out of space');
  await expect(statementList(page)).toContainText('Speaker 1');

  await page.getByRole('alert').getByRole('button', { name: 'Save file' }).click();
  const { project } = await readProjectFile((await saveFromDialog(page)).bytes);
  expect([statementCount(project), entityNamed(project, 'Speaker 1').value]).toEqual([
    3,
    'Speaker 1',
  ]);

  await page.getByRole('link', { name: 'All projects' }).click();
  await page
    .getByRole('dialog', { name: 'Leave with changes that are not stored?' })
    .getByText('Cancel')
    .click();
  // The handle still works, so the page was never reloaded.
  await disk.evaluate((state) => (state.full = false));
  await expectSaved(page);
  await page.reload();
  await expect(statementList(page)).toContainText('Speaker 1');
});

test('the database connection is lost: the app reconnects by itself', async ({ page }) => {
  await openMadeProject(page, smallProject());
  await page.evaluate(() => {
    let lost: IDBDatabase | undefined;
    const { get } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.get = function (key) {
      if ((lost ??= this.transaction.db) !== this.transaction.db) return get.call(this, key);
      throw new DOMException('Connection to Indexed Database server lost', 'UnknownError');
    };
  });
  await code(page, 'Speaker 1');
  await expectSaved(page);
  await expect(page.getByTestId('backup-status')).toContainText('change');
  await page.reload();
  await expect(statementList(page)).toContainText('Speaker 1');
});

test('one project in two tabs: both stay current, and a stale form overwrites nothing', async ({
  page,
  context,
}) => {
  await openMadeProject(page, smallProject());
  const other = await context.newPage();
  await other.goto(page.url());
  const form = (tab: Page) => tab.getByRole('region', { name: 'Statement form' });
  for (const tab of [page, other]) await statementList(tab).getByText('Anglers').first().click();
  const person = form(other).getByRole('combobox', { name: 'person' });
  await person.fill('Speaker 2');

  await form(page).getByRole('radio', { name: 'Yes' }).check();
  await expect(form(other).getByRole('radio', { name: 'Yes' })).toBeChecked();
  await person.press('Enter');
  await expect(statementList(page)).toContainText('Speaker 2');
  await expect(form(page).getByRole('radio', { name: 'Yes' })).toBeChecked();
});

test('a project in a newer format is refused clearly, and its raw data can be downloaded', async ({
  page,
}) => {
  await openMadeProject(page, smallProject());
  await page.evaluate(
    () =>
      new Promise((resolve) => {
        const opening = indexedDB.open('dna-field', 1000);
        opening.onupgradeneeded = () => {
          opening.result.createObjectStore('somethingNew');
          const projects = opening.transaction!.objectStore('projects');
          const reading = projects.getAll();
          reading.onsuccess = () => projects.put({ ...reading.result[0], format: 1000 });
        };
        opening.onsuccess = resolve;
      }),
  );
  await code(page, 'Speaker 1');
  await expect(page.getByRole('alert')).toContainText('newer version of DNA Field');
  await expect(statementList(page)).toContainText('Speaker 1');

  page.on('dialog', (dialog) => dialog.accept());
  await page.reload();
  await expect(page.getByRole('main')).toContainText(/did not open.*newer version/s);
  await expect(reader(page)).toBeHidden();
  const raw = await downloaded(page, () => button(page, 'Download raw data').click());
  expect(raw.name).toMatch(/raw data\.jsonl$/);
  expect(raw.bytes.toString()).toContain('The Farmers back the dam.');
  await expectAccessible(page);
});

test.describe('on an iPad', () => {
  test.use({
    userAgent: 'Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) Version/18.0 Safari/605.1.15',
    hasTouch: true,
  });

  test('a Safari tab says "install first" before work begins, and the installed app does not', async ({
    page,
  }) => {
    await page.goto('./');
    await expect(page.getByRole('main')).toContainText(
      /Install first.*Add to Home Screen.*7 days.*separate storage/s,
    );
    await page.addInitScript(() => Object.assign(navigator, { standalone: true }));
    await page.reload();
    await expect(button(page, 'Try the example')).toBeVisible();
    await expect(page.getByText('Install first')).toBeHidden();
  });
});
