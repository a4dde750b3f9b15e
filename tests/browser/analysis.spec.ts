import type { Page } from '@playwright/test';
import { copyFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import {
  downloaded,
  expect,
  expectAccessible,
  expectNoOverflow,
  expectSaved,
  goTo,
  openProject,
  TABLET,
  test,
} from '../support/app';
import { openMadeProject } from '../support/coding';
import { camps, debateProject } from '../support/debates';
import { fixturePath } from '../support/paths';

const card = (page: Page, name: string) => page.getByRole('region', { name, exact: true });

async function openView(page: Page, name: string) {
  const tab = page
    .getByRole('navigation', { name: 'Views of the analysis' })
    .getByRole('link', { name, exact: true });
  await tab.click();
  await expect(tab).toHaveAttribute('aria-current', 'page');
  await expect(page.getByTestId('analysis')).toHaveAttribute('aria-busy', 'false');
}

function saved(page: Page, exhibit: string, format: string) {
  return downloaded(page, async () => {
    await card(page, exhibit).getByRole('button', { name: 'Save', exact: true }).click();
    await page.getByRole('menuitem', { name: format }).click();
  });
}

test('from a coded project to coalitions, quotes, figures and a report', async ({ page }) => {
  await openProject(page, fixturePath('debate.dna'));
  await goTo(page, 'Analysis');
  const quotes = page.getByTestId('quotes');

  await test.step('a bar leads to its quotes, and so does a row of its table', async () => {
    const bars = card(page, 'Support and opposition by concept');
    await bars.locator('[data-target]', { hasText: 'Measure 3 should' }).click();
    await expect(quotes.getByRole('blockquote').first()).toContainText('measure 3.');
    await bars.getByRole('radio', { name: 'Table' }).check();
    await bars.getByRole('button', { name: 'Measure 5 should' }).press('Enter');
    await expect(quotes.getByRole('blockquote').first()).toContainText('measure 5.');
    await expectAccessible(page);
    await quotes.getByRole('button', { name: 'Close the quotes' }).press('Enter');
    await expect(bars.getByRole('button', { name: 'Measure 5 should' })).toBeFocused();
  });

  await test.step('the choice of coalitions survives a reload', async () => {
    await openView(page, 'Coalitions');
    const coalitions = card(page, 'Coalitions');
    await expect(coalitions).toContainText('Louvain finds 2 coalitions with a modularity of 0.500');
    await page.getByLabel('Number of coalitions').selectOption('2');
    await page.getByRole('radio', { name: 'k-medoids' }).check();
    await expect(coalitions).toContainText(
      'k-medoids finds 2 coalitions with a modularity of 0.115',
    );
    await page.reload();
    await expect(coalitions).toContainText(
      'k-medoids finds 2 coalitions with a modularity of 0.115',
    );
    await page.getByRole('radio', { name: 'Louvain' }).check();
    await expect(coalitions).toContainText('Louvain finds');
    await expectAccessible(page);
  });

  await test.step('figures and tables are saved', async () => {
    await openView(page, 'Dendrogram');
    const svg = await saved(page, 'Dendrogram', 'SVG');
    expect(svg.name).toBe('debate - Dendrogram.svg');
    expect(String(svg.bytes)).toContain('>R&amp;D &lt;Council&gt;</text>');
    const png = await saved(page, 'Dendrogram', 'PNG');
    expect(png.bytes.readUInt32BE(16)).toBeGreaterThan(2000);
    const csv = await saved(page, 'Dendrogram', 'CSV');
    expect(String(csv.bytes).trim().split('\n').at(-1)).toMatch(/^13;.*;1\.261022488/);
  });

  await test.step('centralities sort', async () => {
    await openView(page, 'Centrality');
    await page.getByRole('button', { name: 'Betweenness' }).click();
    await page.getByRole('button', { name: 'Betweenness' }).click();
    const row = (index: number) => page.locator(`[aria-rowindex="${index}"]`);
    await expect(row(2)).toContainText("Farmers' Union");
    await expect(row(3)).toContainText('Water; Land "and" Power');

    // In a narrow window names wrap, and the table grows to show every row.
    const laptop = page.viewportSize()!;
    await page.setViewportSize({ width: 700, height: 1600 });
    const hidden = () =>
      page.getByRole('table').evaluate((table) => table.scrollHeight - table.clientHeight);
    await expect.poll(hidden).toBe(0);
    await page.setViewportSize(laptop);
  });

  const report = await downloaded(page, () => page.getByRole('button', { name: 'Report' }).click());

  await test.step('membership is stored, and never over other values unasked', async () => {
    await openView(page, 'Coalitions');
    await page.getByRole('button', { name: 'Store as an attribute' }).click();
    await page.getByRole('button', { name: 'Store', exact: true }).click();
    await expect(page.getByText('Stored the coalitions as “Coalition”.')).toBeVisible();
    await expectSaved(page);
    await page.getByRole('button', { name: 'Store as an attribute' }).click();
    await page.getByRole('button', { name: 'Store', exact: true }).click();
    await expect(page.getByRole('dialog')).toContainText('It already holds 14 values.');
  });

  await test.step('the report stands alone', async () => {
    const path = test.info().outputPath(report.name);
    await copyFile(report.path, path);
    const requests: string[] = [];
    page.on('request', (request) => requests.push(request.url()));
    await page.goto(pathToFileURL(path).href);
    for (const name of ['Who agrees with whom', 'Heat map', 'Phases of the debate'])
      await expect(page.getByRole('img', { name })).toBeVisible();
    await expect(page.getByRole('row', { name: 'Coalitions by Louvain' })).toBeVisible();
    expect(requests).toHaveLength(1);
  });
});

test.describe('on a tablet', () => {
  test.use(TABLET);

  test('every view fits, and says what it lacks', async ({ page }) => {
    await openMadeProject(page, debateProject(camps('2020-01-15', 'ABC', 'DE')));
    await goTo(page, 'Analysis');
    for (const view of [
      'Overview',
      'Coalitions',
      'Dendrogram',
      'Map',
      'Centrality',
      'Change',
      'Heat map',
    ]) {
      await openView(page, view);
      await expect(page.getByTestId('analysis').getByRole('heading').first()).toBeVisible();
      if (view === 'Change')
        await expect(card(page, 'Phases of the debate')).toContainText('This needs 3');
      for (const size of [{ width: 720, height: 450 }, TABLET.viewport]) {
        await page.setViewportSize(size);
        await expectNoOverflow(page);
      }
    }
    await page.locator('[data-target]', { hasText: 'E: Toll' }).tap();
    await expect(page.getByTestId('quotes').getByRole('blockquote')).toHaveText('E on Toll');
    await expectAccessible(page);
  });

  test('work can be cancelled, and the filters are those of the Network screen', async ({
    page,
  }) => {
    const said = [...camps('2020-01-15', 'ABC', 'DE'), ...camps('2021-01-15', 'A', 'D')];
    await openMadeProject(page, debateProject(said));
    await goTo(page, 'Network');
    await page.getByRole('button', { name: 'Options' }).tap();
    await page.locator('summary', { hasText: 'Filters' }).tap();
    await page.getByLabel('From', { exact: true }).fill('2021-01-01');
    await expect(page.getByTestId('left-out')).toContainText('Based on 4 statements');

    // A worker that never starts stands in for long work.
    await page.route('**/analysis.worker*', () => undefined);
    await goTo(page, 'Analysis');
    await expect(page.getByRole('progressbar', { name: 'Computing…' })).toBeVisible();
    await page.getByRole('button', { name: 'Cancel' }).tap();
    await page.unrouteAll();
    await page.route('**/analysis.worker*', (route) => route.abort(), { times: 1 });
    await page.getByRole('button', { name: 'Compute again' }).tap();
    await expect(page.getByTestId('analysis').getByRole('alert')).toContainText('nothing was lost');
    await page.getByRole('button', { name: 'Compute again' }).tap();
    await expect(page.getByTestId('left-out')).toContainText('Based on 4 statements');
    await openView(page, 'Coalitions');
    await expect(page.getByText('This needs at least 3 actors.')).toBeVisible();
    await page.getByRole('button', { name: /outside the dates/ }).tap();
    await expect(page.getByTestId('quotes')).toContainText('Statements that are outside the dates');
    await page.getByRole('button', { name: 'Reset variables and filters' }).tap();
    await expect(card(page, 'Coalitions')).toContainText('2 coalitions');
  });
});
