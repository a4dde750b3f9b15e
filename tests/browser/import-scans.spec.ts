import type { Page } from '@playwright/test';
import { parseSplitRule } from '../../src/lib/formats/import/splitting/split-rule';
import {
  downloaded,
  enterProject,
  expect,
  expectAccessible,
  expectNoOverflow,
  test,
} from '../support/app';
import { reader } from '../support/coding';
import { install } from '../support/offline';
import { fixturePath } from '../support/paths';

const SCAN = fixturePath('cases/scan-two-columns.jpg');
const payload = (name: string, text: string) => ({ name, mimeType: '', buffer: Buffer.from(text) });
const importDialog = (page: Page) => page.getByRole('dialog', { name: /^Import/ });

async function expectFits(page: Page) {
  await expectAccessible(page);
  for (const [width, height] of [
    [390, 844],
    [768, 1024],
    [1440, 900],
  ]) {
    await page.setViewportSize({ width, height });
    await expectNoOverflow(page);
  }
}

test.describe('offline', () => {
  test.use({ serviceWorkers: 'allow' });

  test('photographs are recognised in a kept language, joined and corrected', async ({
    page,
    host,
    context,
  }) => {
    test.slow();
    const asked: string[] = [];
    context.on('request', (request) => /^http/.test(request.url()) && asked.push(request.url()));
    await install(page);
    expect(asked.filter((url) => url.includes('/ocr/'))).toEqual([]);
    await page.getByTestId('open-file').setInputFiles(SCAN);
    const dialog = importDialog(page);
    await dialog.getByText('Keep languages for use without a connection').click();
    await dialog.getByRole('button', { name: 'Keep offline: English' }).click();
    await expect(dialog.getByText('Keep languages for use')).toBeHidden();

    host.stop();
    await page.reload();
    await page.getByTestId('open-file').setInputFiles(SCAN);
    await expect(dialog.getByLabel('Language of the text').getByRole('option')).toHaveText([
      'English',
    ]);
    await dialog.getByTestId('import-camera').setInputFiles(fixturePath('blurred-page.jpg'));
    await dialog.getByLabel('The 2 pictures are pages of one document').check();
    await dialog.getByRole('button', { name: 'Recognise text' }).click();
    await expect(dialog).toContainText('Recognising scan-two-columns.jpg (1 of 2)');
    await dialog.getByRole('button', { name: 'Cancel' }).click();
    await dialog.getByRole('button', { name: 'Recognise text' }).click();
    await expect(dialog).toContainText('Text was recognised in 2 pictures', { timeout: 120_000 });

    await dialog.getByRole('button', { name: 'Check the text' }).click();
    const editor = page.getByRole('dialog', { name: 'Correct the document' });
    await expect(editor).toContainText('Page 1 of 2');
    await expect(editor.locator('canvas')).toHaveJSProperty('width', 1418);
    const doubts = await editor.locator('mark').count();
    await editor.getByRole('button', { name: 'Next doubtful word' }).click();
    await expect(editor).toContainText('Page 2 of 2');
    await expectFits(page);
    await page.keyboard.type('MENDED');
    await expect(editor.locator('mark')).toHaveCount(doubts - 1);
    await editor.getByLabel('Date', { exact: true }).fill('٢٠٢١-٠٣-٠٤');
    await editor.getByRole('button', { name: 'Done' }).click();
    await dialog.getByRole('button', { name: 'Import 1 document' }).click();
    await enterProject(page);
    await expect(reader(page)).toContainText(/^Council delays[^]+next meeting\.[^]+MENDED/);
    expect(asked.filter((url) => !url.startsWith(host.url))).toEqual([]);
  });
});

test('a download from an unknown service is split by marking one article, and the rule is remembered', async ({
  page,
}) => {
  const download = (month: string) =>
    [4, 11, 25]
      .map(
        (day) =>
          `Vote of the ${day}th\nValley Courier | ${day} ${month} 2021\n\nThe council met on day ${day}, and put off its vote on the dam.`,
      )
      .join('\n\n-----\n\n');
  await page.goto('./');
  await page.getByTestId('open-file').setInputFiles(payload('march.txt', download('March')));
  const dialog = importDialog(page);
  await expect(dialog).toContainText('march.txt seems to hold many articles');
  await dialog.getByRole('button', { name: 'Split this file' }).click();
  const split = page.getByRole('dialog', { name: 'Split this file' });
  for (const name of [/^Vote of the 4th/, /^Vote of the 4th/, /\| 4 March/, /\| 4 March/])
    await split.getByRole('button', { name }).click();
  await expect(split.getByRole('listitem').last()).toContainText('25 March 2021 · Valley Courier');
  await expectFits(page);
  const saved = await downloaded(page, () =>
    split.getByRole('button', { name: 'Save the rule' }).click(),
  );
  expect(parseSplitRule(String(saved.bytes)).details).toEqual({ title: 0, date: 1, source: 1 });
  await split.getByRole('button', { name: 'Split into 3 articles' }).click();
  await expect(dialog.getByLabel('Date of march.txt, article 3')).toHaveValue('2021-03-25');

  await page.reload();
  await page.getByTestId('open-file').setInputFiles(payload('april.txt', download('April')));
  await expect(dialog).toContainText('is split into 3 articles by a rule that you made before');
  await dialog.getByRole('button', { name: 'Keep it whole' }).click();
  await expect(dialog.getByRole('button', { name: 'Import 1 document' })).toBeEnabled();
});
