import type { Page } from '@playwright/test';
import { copyFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { ALL_VIEWS, VIEW_GROUPS, VIEWS } from '../../src/lib/analysis/views/findings';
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

/** Goes by way of its question, and waits for its tests and simulations. */
async function openView(page: Page, name: string) {
  const { question, views } = VIEW_GROUPS.find((group) =>
    group.views.some((view) => VIEWS[view].name === name),
  )!;
  await page.getByRole('link', { name: question }).click();
  await expect(page.getByRole('heading', { name: VIEWS[views[0]].question })).toBeVisible();
  if (VIEWS[views[0]].name !== name) {
    const tab = page
      .getByRole('navigation', { name: 'Views of the analysis' })
      .getByRole('link', { name, exact: true });
    await tab.click();
    await expect(tab).toHaveAttribute('aria-current', 'page');
  }
  await expect(page.getByTestId('analysis')).toHaveAttribute('aria-busy', 'false');
  await expect(page.getByTestId('simulation')).toBeHidden({ timeout: 60_000 });
}

function saved(page: Page, exhibit: string, format: string) {
  return downloaded(page, async () => {
    await card(page, exhibit).getByRole('button', { name: 'Save', exact: true }).click();
    await page.getByRole('menuitem', { name: format }).click();
  });
}

test('from a coded project to coalitions, quotes, figures and a report', async ({ page }) => {
  test.slow();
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
    await expect(coalitions).toContainText('More divided than chance');
    await expect(
      coalitions.getByRole('button', { name: /Farmers' Union firm, 9\d%/ }),
    ).toBeVisible();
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
    await page.getByLabel('Number of coalitions').selectOption('best');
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

  await test.step('change marks no period and draws no phases, unless asked', async () => {
    await openView(page, 'Change');
    await expect(card(page, 'Polarization over time')).toContainText(
      'Not shown to be divided: 11 of 11 quarters.',
    );
    const phases = card(page, 'Phases of the debate');
    await expect(phases).toContainText('No distinct phases');
    await expect(phases.getByRole('img')).toHaveCount(0);
    await page.getByLabel('Number of phases').selectOption('2');
    await expect(phases.getByRole('img')).toContainText('not shown to be distinct');
  });

  await test.step('the planted camps oppose each other', async () => {
    await openView(page, 'Polarization');
    await expect(card(page, 'Polarization against chance')).toContainText(
      '2 camps of 7 and 7 actors, has a polarization of 0.237. More divided than chance',
    );
  });

  await test.step('the ends of the positions are named and mirrored', async () => {
    await openView(page, 'Positions');
    const positions = card(page, 'Positions of the actors');
    await expect(positions).toContainText('A second chain from a random start agrees');
    const tip = positions.locator('title', { hasText: "Farmers' Union" });
    await expect(tip).toContainText(': 0.7');
    await page.getByLabel('Mirror').selectOption('x');
    await expect(tip).toContainText(': −0.7');
    await page.getByLabel('Left end').fill('<Rural>');
    await page.getByLabel('Left end').press('Enter');
    await expect(positions.getByRole('img')).toContainText('← <Rural>');
    await page.getByRole('button', { name: 'Methods' }).click();
    await expect(page.getByTestId('methods')).toContainText('item response model');
    await expect(page.getByRole('dialog')).toContainText('Clinton, J., Jackman, S.');
    await expect(page.getByTestId('methods')).toContainText(/The analysis rests on \d+ statements/);
    await page.keyboard.press('Escape');
  });

  await test.step('the backbone leads to its network, and back with the same filters', async () => {
    await openView(page, 'Backbone');
    await page.getByLabel('Concepts in the backbone').selectOption('6');
    await expect(card(page, 'Concepts by rank')).toContainText('with 281 of 393 statements');
    await page.getByRole('link', { name: 'Build the network on the backbone' }).click();
    await expect(page.getByTestId('left-out')).toContainText('Based on 281 statements');
    await page.getByLabel('Colour').selectOption('coalition');
    await expect(page.getByRole('list', { name: 'Legend' })).toContainText(
      'full for a firm member',
      { timeout: 30_000 },
    );
    await page.goBack();
    await expect(page.getByTestId('left-out')).toContainText('Based on 393 statements');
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
    for (const name of [
      'Who agrees with whom',
      'Who goes together',
      'Polarization against chance',
      'Concepts by rank',
    ])
      await expect(page.getByRole('img', { name })).toBeVisible();
    await expect(page.getByRole('row', { name: 'Coalitions by Louvain' })).toBeVisible();
    await expect(page.locator('body')).not.toContainText(/Not computed yet|first result/);
    expect(requests).toHaveLength(1);
  });
});

test.describe('on a tablet', () => {
  test.use(TABLET);

  test('every view fits, and says what it lacks', async ({ page }) => {
    await openMadeProject(page, debateProject(camps('2020-01-15', 'ABC', 'DE')));
    await goTo(page, 'Analysis');
    for (const view of ALL_VIEWS.map((each) => VIEWS[each].name)) {
      await openView(page, view);
      await expect(page.getByTestId('analysis').getByRole('region').first()).toBeVisible();
      if (view === 'Change')
        await expect(card(page, 'Phases of the debate')).toContainText('No distinct phases');
      for (const size of [
        { width: 720, height: 450 },
        { width: 390, height: 844 },
        TABLET.viewport,
      ]) {
        await page.setViewportSize(size);
        await expectNoOverflow(page);
      }
    }
    await page.setViewportSize({ width: 390, height: 844 });
    await page.getByLabel('View', { exact: true }).selectOption('heatmap');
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
