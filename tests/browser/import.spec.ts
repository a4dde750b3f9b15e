import type { Page } from '@playwright/test';
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import {
  enterProject,
  expect,
  expectAccessible,
  expectNoOverflow,
  expectSaved,
  goTo,
  openProject,
  test,
} from '../support/app';
import { reader, showDocuments } from '../support/coding';
import { docxOf, JAPANESE_LINE, pdfOf, zipOf } from '../support/documents';
import { install } from '../support/offline';
import { fixturePath } from '../support/paths';
import { writeXlsx } from '../../src/lib/formats/tables/write-xlsx';

const payloads = (files: Record<string, string | Uint8Array>) =>
  Object.entries(files).map(([name, data]) => ({ name, mimeType: '', buffer: Buffer.from(data) }));
const importButton = (page: Page) =>
  page.getByRole('dialog').getByRole('button', { name: /^Import/ });

async function openImport(page: Page) {
  await showDocuments(page);
  await page.getByRole('button', { name: 'Add documents' }).click();
  await page.getByRole('menuitem', { name: 'Import files' }).click();
}

async function expectFits(page: Page) {
  await expectAccessible(page);
  for (const [width, height] of [
    [768, 1024],
    [720, 450],
    [1440, 900],
  ]) {
    await page.setViewportSize({ width, height });
    await expectNoOverflow(page);
  }
}

test.describe('offline', () => {
  test.use({ serviceWorkers: 'allow' });

  test('a mix of files on the start page becomes a project', async ({ page, host, context }) => {
    const foreign: string[] = [];
    context.on(
      'request',
      (request) =>
        /^http/.test(request.url()) &&
        !request.url().startsWith(host.url) &&
        foreign.push(request.url()),
    );
    await install(page);
    host.stop();
    await page.reload();
    await page.getByTestId('open-file').setInputFiles(
      payloads({
        '012_Courier_2023.10.27.txt': Buffer.from('Zürich backs the dam.', 'latin1'),
        '03-04-2023.pdf': pdfOf([[[50, 60, 'The ﬁrst ﬂood.'], JAPANESE_LINE]]),
        'more.zip': zipOf({ 'undated.docx': docxOf(['From Word.']), 'empty.txt': '' }),
        'page 2023-05-01.html': '<script>throw new Error("ran")</script><p>From the web.</p>',
        'notes 2023-05-02.md': '**From** Markdown.',
        'coded.xlsx': await writeXlsx([
          {
            name: 'A',
            rows: [
              ['actor', 'concept', 'agreement', 'date', 'quote'],
              ['Zürich', 'Dam', 1, '2023-10-27', 'Zürich backs the dam.'],
            ],
          },
        ]),
      }),
    );
    const dialog = page.getByRole('dialog');
    await expect(dialog).toContainText('more.zip/empty.txt: The file is empty.');
    await expect(dialog).toContainText('The first flood. 日本の政府');
    await expect(importButton(page)).toBeDisabled();
    await dialog.getByRole('radio', { name: '3 April 2023' }).check();
    await expect(dialog).toContainText('Give the missing dates.');
    await dialog.getByLabel('Date for all that have none').fill('2023-01-02');
    await dialog.getByLabel('Project name').fill('Dam debate');
    await expect(importButton(page)).toHaveText('Import 5 documents and 1 statement');
    await expectFits(page);
    await importButton(page).click();
    await enterProject(page);
    await expect(page).toHaveTitle(/Dam debate/);
    await goTo(page, 'Statements');
    await expect(page.getByRole('row').filter({ hasText: 'Zürich backs the dam.' })).toContainText(
      '2023-10-27',
    );
    expect(foreign).toEqual([]);
  });
});

test('a folder is corrected in the preview, its pattern is remembered, and it is one undo step', async ({
  page,
}) => {
  const folder = test.info().outputPath('texts');
  await mkdir(folder);
  await writeFile(
    join(folder, '31.03.2021 - Writer 1 - Daily Post - NEWS.TXT'),
    Buffer.from('Alpha \xe1', 'latin1'),
  );
  await writeFile(
    join(folder, `01.04.2021 - Writer 2 - Daily Post - ${'a'.repeat(40)}!.txt`),
    'Second.',
  );
  await openProject(page, fixturePath('debate.dna'));
  await openImport(page);
  await expectAccessible(page);
  await page.getByTestId('import-folder').setInputFiles(folder);
  const dialog = page.getByRole('dialog', { name: 'Import', exact: true });
  await expect(dialog).toContainText('Daily Post · Writer 1 · NEWS');

  await dialog.getByText('Details from file names').click();
  const pattern = dialog.getByLabel('Pattern for file names');
  await pattern.fill('(?<title>(a+)+)$');
  await expect(dialog.getByRole('alert')).toContainText('takes too long');
  await pattern.fill('{date} - {title} - {source} - {section}');
  await expect(dialog.getByLabel(/^Title of .*NEWS/)).toHaveValue('Writer 1');

  await dialog.getByRole('checkbox', { name: 'Select Writer 2' }).uncheck();
  await dialog.getByRole('button', { name: /^Edit .*NEWS/ }).click();
  const editor = page.getByRole('dialog', { name: 'Correct the document' });
  await editor.getByLabel('Encoding').selectOption('iso-8859-7');
  await expect(editor.getByLabel('Text', { exact: true })).toHaveValue('Alpha α');
  await editor.getByLabel('Title').fill('Corrected');
  await expectFits(page);
  await editor.getByRole('button', { name: 'Done' }).click();
  await expect(importButton(page)).toHaveText('Import 1 document');
  await importButton(page).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Corrected');
  await expect(reader(page)).toHaveText('Alpha α');
  await expectSaved(page);
  await page.getByRole('button', { name: /^Undo.*Import 1 document/ }).click();
  await expect(page.getByText('Corrected', { exact: true })).toHaveCount(0);

  await page.reload();
  await openImport(page);
  await page.getByTestId('import-files').setInputFiles(
    payloads({
      '05.04.2021 - Later - Post - Sport.txt': 'Third.',
      'a.csv': 'Who;concept;agreement;date\nSpeaker 1;Dam;meh;2021-04-05',
    }),
  );
  await expect(dialog).toContainText('Remembered from an earlier import');
  await expect(dialog.getByLabel(/^Title of/)).toHaveValue('Later');
  await dialog.getByLabel('Column Who holds').selectOption('person');
  await dialog
    .getByRole('radiogroup', { name: 'Meaning of “meh”' })
    .getByRole('radio', { name: 'No' })
    .check();
  await importButton(page).click();
  await expect(page.getByText('Imported 2 documents and 1 statement.')).toBeVisible();
});

test('reading can be cancelled, and the preview of many files shows only the rows in view', async ({
  page,
}) => {
  await openProject(page, fixturePath('events.dna'));
  await openImport(page);
  const texts = Object.fromEntries(
    Array.from({ length: 3000 }, (_, at) => [`${at}_2021-03-03.txt`, `Text ${at}`]),
  );
  const files = payloads({ 'many.zip': zipOf(texts) });
  // The worker's script is held back, so that there is something to cancel on any machine.
  await page.route('**/import.worker*', () => undefined);
  await page.getByTestId('import-files').setInputFiles(files);
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByRole('button', { name: 'Choose files' })).toBeVisible();
  await page.unrouteAll();
  await page.getByTestId('import-files').setInputFiles(files);
  await expect(importButton(page)).toHaveText('Import 3,000 documents');
  await expect(page.getByLabel('Title of many.zip/0_2021-03-03.txt')).toBeVisible();
  expect(await page.getByRole('dialog').getByRole('row').count()).toBeLessThan(40);
});
