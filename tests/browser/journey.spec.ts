import type { Locator, Page } from '@playwright/test';
import { downloaded, enterProject, expect, expectSaved, goTo, TABLET, test } from '../support/app';
import { codeStatement, reader } from '../support/coding';
import type { Host } from '../support/host';
import {
  CONCEPT,
  expectMatrix,
  expectProjectFile,
  PROJECT_FILE,
  STANCES,
} from '../support/journey';
import { install } from '../support/offline';
import { downloadedByFirefox, FIREFOX } from '../support/firefox';
import { isFullCheck } from '../support/paths';

test.use({ serviceWorkers: 'allow' });
test.skip(({ browserName }) => browserName === 'firefox' && !FIREFOX && !isFullCheck, 'No Firefox');
test.slow();

async function journey({
  page,
  host,
  browserName,
}: {
  page: Page;
  host: Host;
  browserName: string;
}) {
  const bytesFrom = async (control: Locator) =>
    browserName === 'chromium'
      ? (await downloaded(page, () => control.click())).bytes
      : downloadedByFirefox(() => control.click());
  const requests: string[] = [];
  page.context().on('request', (request) => requests.push(request.url()));
  await install(page);
  host.stop();

  await page.getByTestId('open-file').setInputFiles(PROJECT_FILE);
  await enterProject(page);
  for (const { organization, agreement } of STANCES) {
    await expect(reader(page)).toBeVisible();
    await codeStatement(page, { organization, concept: CONCEPT, agreement });
  }
  await expectSaved(page);
  await page.reload();

  await goTo(page, 'Network');
  // On a tablet the question is the label of a menu.
  const role = page.viewportSize()!.width === TABLET.viewport.width ? 'button' : 'heading';
  await expect(page.getByRole(role, { name: 'Who agrees with whom?' })).toBeVisible();
  await expect(page.getByTestId('result').locator('canvas').first()).toBeVisible();
  await page.getByRole('radio', { name: 'Matrix' }).check();
  await page.getByRole('searchbox', { name: 'Find a name' }).fill('Group A');
  await expect(page.getByRole('rowheader', { name: 'Group A' })).toBeVisible();
  await page.getByRole('button', { name: 'Export' }).click();
  expectMatrix(String(await bytesFrom(page.getByRole('menuitem', { name: /^R or a/ }))));

  await page.getByRole('button', { name: /^Save file/ }).click();
  const file = await bytesFrom(page.getByRole('button', { name: 'Download' }));
  await expectProjectFile(file, test.info().outputPath('saved.dna'));
  expect(requests.filter((url) => /^https?:/.test(url) && !url.startsWith(host.url))).toEqual([]);
}

test('the main journey, offline, on a laptop', journey);

test.describe('under a base path', () => {
  test.use({ ...TABLET, basePath: '/research/dna-field' });
  test('the main journey, offline, on a touch tablet', journey);
});
