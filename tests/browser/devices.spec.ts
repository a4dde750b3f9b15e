// No real tablet is at hand: each browser's functions are stubbed to behave as documented.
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
import {
  codeButton,
  codeStatement,
  openMadeProject,
  selectWords,
  statementForm,
  statementList,
} from '../support/coding';
import { smallProject } from '../support/projects';

const button = (page: Page, name: string | RegExp) =>
  page.getByRole('button', { name, exact: true });

test.describe('installed on an iPad', () => {
  test.use({
    userAgent: 'Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) Version/18.0 Safari/605.1.15',
    hasTouch: true,
  });

  test('a file counts as saved only once it has left the share sheet', async ({ page }) => {
    await page.addInitScript(() => {
      const answers = ['AbortError', 'NotAllowedError'];
      const share = async ({ files }) => {
        const refusal = answers.shift();
        if (refusal) throw new DOMException('Refused', refusal);
        window.shared = [...(window.shared ?? []), files[0].name];
      };
      Object.assign(navigator, { standalone: true, share, canShare: () => true });
    });
    const downloads = [];
    page.on('download', (each) => downloads.push(each));
    await openMadeProject(page, smallProject());
    await button(page, /^Save file/).click();
    await button(page, 'Save or send…').click();
    await expect(page.getByRole('alert')).toContainText('was not saved or sent');
    await expect(page.getByTestId('backup-status')).toContainText('No file yet');

    await button(page, 'Save or send…').click();
    await page
      .getByRole('dialog', { name: 'Ready to save' })
      .getByRole('button', { name: 'Save or send…' })
      .click();
    await expect(page.getByTestId('backup-status')).toContainText('Saved today');

    await goTo(page, 'Network');
    await button(page, 'Export').click();
    await page.getByRole('menuitem', { name: /^Pajek/ }).click();
    await expect
      .poll(() => page.evaluate(() => window.shared))
      .toEqual([
        expect.stringMatching(/^Small \d{4}-\d\d-\d\d \d\d\.\d\d\.\d\d\.dna$/),
        expect.stringMatching(/\.net$/),
      ]);
    expect(downloads).toEqual([]);
  });
});

test.describe('on an Android phone', () => {
  test.use({
    userAgent: 'Mozilla/5.0 (Linux; Android 14) Chrome/140.0.0.0 Mobile Safari/537.36',
    viewport: { width: 390, height: 844 },
    hasTouch: true,
  });

  test('no file is overwritten in place; colours, the last screen and the manual’s search', async ({
    page,
  }) => {
    await openMadeProject(page, smallProject());
    await goTo(page, 'Settings');
    await expect(page.getByRole('group', { name: 'Save a file automatically' })).toContainText(
      'Not in this browser',
    );
    await expectNoOverflow(page);
    await page.getByRole('radio', { name: 'Dark' }).check();
    await page.goto('./index.html');
    await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(21, 25, 25)');
    const licences = await page.getByRole('link', { name: 'Licences' }).getAttribute('href');
    const text = await (await page.request.get(licences!)).text();
    for (const name of [
      'svelte',
      'dexie',
      'sql.js',
      'pdfjs-dist',
      'workbox-core',
      '@tesseract.js-data/eng',
    ])
      expect(text).toContain(`=\n${name} `);
    await page.getByRole('link', { name: 'Small' }).click();
    await expect(page).toHaveTitle(/^Settings/);

    await page.getByRole('link', { name: 'Manual' }).click();
    await page.getByRole('searchbox').fill('content security');
    await page.getByRole('link', { name: 'Hosting the app: Content security policy' }).click();
    await expect(page.getByRole('heading', { name: 'Content security policy' })).toBeInViewport();
    await expectNoOverflow(page);
  });
});

test('Save file encrypts, remembers that, and its copy is told apart on the start page', async ({
  page,
}) => {
  await openMadeProject(page, smallProject());
  await button(page, /^Save file/).click();
  await page.getByLabel('Encrypt it with a passphrase').check();
  await page.reload();
  await button(page, /^Save file/).click();
  await expect(page.getByLabel('Encrypt it with a passphrase')).toBeChecked();
  await expect(page.getByText(/\d\skB/)).toBeVisible();
  await expect(button(page, 'Download')).toBeDisabled();
  const passphrase = page.getByLabel('Passphrase', { exact: true });
  await expect(passphrase).toHaveAttribute('autocorrect', 'off');
  await passphrase.fill('four plain river words ');
  await expect(button(page, 'Remove the space')).toBeVisible();
  await expectAccessible(page);
  const file = await downloaded(page, () => button(page, 'Download').click());
  const toast = await page.getByRole('status').filter({ hasText: 'downloads' }).boundingBox();
  const main = await page.getByRole('main').boundingBox();
  expect(main!.y + main!.height).toBeLessThanOrEqual(toast!.y + 1);
  expect([file.name.endsWith('.dna.age'), file.bytes.includes('Farmers')]).toEqual([true, false]);
  const { project } = await readProjectFile(file.bytes, {
    askPassphrase: async () => 'four plain river words',
  });
  expect(statementCount(project)).toBe(2);

  await page.getByRole('link', { name: 'All projects' }).click();
  await button(page, 'Actions for Small').click();
  await page.getByRole('menuitem', { name: 'Duplicate' }).click();
  await page.getByLabel('Name of the copy').fill('Small');
  await page.keyboard.press('Enter');
  await expect(page.getByText(/^added /)).toHaveCount(2);
  expect(new Set(await page.getByText(/^added /).allTextContents()).size).toBe(2);
});

test('the Enter that ends a composition in Safari takes nothing, and shortcuts work in Cyrillic', async ({
  page,
}) => {
  const devTools = await page.context().newCDPSession(page);
  const press = (key: object) =>
    devTools.send('Input.dispatchKeyEvent', { type: 'keyDown', ...key });
  const endComposition = () =>
    press({ key: 'Enter', code: 'Enter', text: '\r', windowsVirtualKeyCode: 229 });
  await openMadeProject(page, smallProject());
  await selectWords(page, 'Farmers back');
  await codeButton(page).click();
  const person = statementForm(page).getByRole('combobox', { name: 'person' });
  await person.fill('東京');
  await endComposition();
  await expect(person).toBeFocused();
  await person.press('Enter');
  await expect(statementList(page)).toContainText('東京');

  await goTo(page, 'Settings');
  await button(page, 'Rename').click();
  await page.getByLabel('Project name').fill('ダム');
  await endComposition();
  await page.getByLabel('Project name').pressSequentially('!');
  await page.keyboard.press('Enter');
  await expect(page).toHaveTitle(/ダム!/);
  await press({ key: 'я', code: 'KeyZ', modifiers: 2 });
  await expect(page).toHaveTitle(/Small/);
});

test('a browser below the floor is told so, and its project comes back elsewhere', async ({
  page,
  browser,
  host,
}) => {
  await openMadeProject(page, smallProject());
  await codeStatement(page, { person: 'Speaker 1' }, 'Farmers back');
  await expectSaved(page);
  await page.addInitScript(() => delete String.prototype.isWellFormed);
  await page.reload({ waitUntil: 'commit' });
  await expect(page.getByRole('heading', { level: 1 })).toContainText('too old');
  const { name, bytes } = await downloaded(page, () => button(page, 'Download').click());

  const other = await browser.newPage({ serviceWorkers: 'block' });
  await other.goto(host.url);
  const open = (buffer: Buffer) =>
    other.getByTestId('open-file').setInputFiles({ name, mimeType: 'text/plain', buffer });
  await open(bytes.subarray(0, bytes.lastIndexOf('{"table"')));
  await expect(other.getByRole('alert')).toContainText('cut off');
  await button(other, 'Go back').click();
  await open(bytes);
  await enterProject(other);
  await expect(statementList(other)).toContainText('Speaker 1');
  await other.close();
});
