import type { Page } from '@playwright/test';
import { unzipSync } from 'fflate';
import { applyEdit } from '../../src/lib/model/changes/apply-edit';
import { setRight } from '../../src/lib/model/edits/coders';
import { computeNetworks } from '../../src/lib/network/compute';
import {
  downloaded,
  expect,
  expectAccessible,
  expectNoOverflow,
  expectSaved,
  goTo,
  openProject,
  switchCoder,
  TABLET,
  test,
} from '../support/app';
import { openMadeProject, reader } from '../support/coding';
import { loadDna } from '../support/dna';
import { debateOf, differences, plainNetwork, type Said } from '../support/networks';
import { fixturePath } from '../support/paths';
import { coderNamed } from '../support/projects';

const DEBATE = fixturePath('debate.dna');

const choose = (page: Page, name: string) => page.getByRole('radio', { name }).check();
const unfold = (page: Page, title: string) =>
  page.locator('summary', { hasText: new RegExp(`^\\s*${title}`) }).click();
const field = (page: Page, name: string) => page.getByLabel(name, { exact: true });
const choices = (page: Page, name: string) => field(page, name).locator('option');
const report = (page: Page) => page.getByTestId('left-out');
const quotes = (page: Page) => page.getByTestId('quotes');

async function exportAs(page: Page, item: RegExp) {
  await page.getByRole('button', { name: 'Export', exact: true }).click();
  await page.getByRole('menuitem', { name: item }).click();
}

test('from a question through filters to quotes, a saved network and its exports', async ({
  page,
}) => {
  await openProject(page, DEBATE);
  await goTo(page, 'Network');
  await expect(report(page)).toContainText('Based on 393 statements');
  await expect(page.locator('canvas').first()).toBeVisible();

  await test.step('only valid combinations are offered', async () => {
    await unfold(page, 'Ties');
    await expect(choices(page, 'Normalization')).toHaveText([
      'None',
      'Average activity',
      'Jaccard',
      'Cosine',
    ]);
    await choose(page, 'Who supports what?');
    await expect(choices(page, 'Normalization')).toHaveText(['None', 'Activity', 'Prominence']);
    await expect(choices(page, 'A tie shows')).toHaveText([/ignore/, /subtract/, /combine/]);
    await choose(page, 'Which ideas go together?');
    await choose(page, 'Matrix');
    await expect(page.getByRole('rowheader').first()).toHaveText('Measure 1 should be adopted.');
    await choose(page, 'Who agrees with whom?');
  });

  await test.step('filters', async () => {
    await unfold(page, 'Filters');
    await field(page, 'Filter by').selectOption({ label: 'organization' });
    await field(page, 'Search organization').fill('(');
    await expect(page.getByRole('list', { name: 'Values of organization' })).toHaveText(
      '(empty) 16',
    );
    await field(page, 'Search organization').fill('arzte');
    await page.getByRole('checkbox', { name: /^Ärztekammer \d+$/ }).check();
    await expect(page.getByRole('grid')).toHaveAttribute('aria-rowcount', '14');
    await field(page, 'Duplicates').selectOption('document');
    await field(page, 'Minimum per actor').fill('15');
    await field(page, 'From').fill('2020-03-01');
    await expect(report(page)).toContainText(
      /outside the dates.*filtered out by value.*duplicates.*too few statements/s,
    );
  });

  await test.step('a cell leads to its quotes, a quote to its place, and Back returns', async () => {
    const before = await report(page).innerText();
    await page.getByRole('gridcell').nth(1).click();
    await expect(quotes(page).getByRole('heading')).toHaveText("=Equal Pay+ and Farmers' Union");
    const quote = await quotes(page).getByRole('blockquote').first().innerText();
    await expectAccessible(page);
    await quotes(page).getByRole('link').first().click();
    await expect(reader(page)).toContainText(quote);
    await page.goBack();
    await expect(quotes(page)).toContainText(quote);
    await page.reload();
    await expect(quotes(page)).toContainText(quote);
    await expect(report(page)).toHaveText(before, { useInnerText: true });
  });

  await test.step('the exported options give the exported matrix', async () => {
    const options = JSON.parse(
      String((await downloaded(page, () => exportAs(page, /^Options/))).bytes),
    );
    expect(options).toEqual({
      networkType: 'onemode',
      qualifierAggregation: 'subtract',
      normalization: 'average',
      doubleCoding: 'once',
      duplicates: 'document',
      start: '2020-03-01',
      excludeValues: { organization: ['Ärztekammer'] },
      minFrequency1: 15,
    });
    const { networks } = JSON.parse(
      String((await downloaded(page, () => exportAs(page, /^Scripts/))).bytes),
    );
    expect(
      differences(networks, [
        plainNetwork(computeNetworks(await loadDna(DEBATE), options).network()),
      ]),
    ).toEqual([]);

    await exportAs(page, /^CSV settings/);
    await field(page, 'Separator').selectOption(',');
    await page.getByRole('button', { name: 'Done' }).click();
    const csv = await downloaded(page, () => exportAs(page, /^R or/));
    expect([csv.name, String(csv.bytes).slice(0, 18)]).toEqual([
      'debate - organization network.csv',
      `"","'=Equal Pay+",`,
    ]);

    await exportAs(page, /^Methods/);
    await expect(page.getByTestId('methods')).toContainText(
      'excluded statements whose organization is “Ärztekammer”',
    );
    await page.keyboard.press('Escape');
  });

  await test.step('a saved network travels in the file, with its picture', async () => {
    await choose(page, 'Picture');
    await expect(page.getByRole('button', { name: 'Save figure' })).toBeVisible();
    await page.getByRole('button', { name: 'Save network' }).click();
    await field(page, 'Name').fill('Core <b>actors</b>');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('heading', { name: 'Core <b>actors</b>' })).toBeVisible();
    await expectSaved(page);
    await choose(page, 'Who supports what?');
    await page.getByRole('button', { name: 'Remove the filter by organization' }).click();
    await expect(report(page)).not.toContainText('by value');
    await unfold(page, 'Saved networks');
    await page.getByRole('button', { name: 'Core <b>actors</b>', exact: true }).click();
    await expect(report(page)).toContainText('by value');
    await expect(page.getByRole('radio', { name: 'Who agrees with whom?' })).toBeChecked();

    await page.getByRole('button', { name: /^Save file/ }).click();
    const file = await downloaded(page, () =>
      page.getByRole('button', { name: 'Download' }).click(),
    );
    const [saved] = (await loadDna(file.path)).networks.values();
    expect(saved).toMatchObject({ name: 'Core <b>actors</b>', options: { minFrequency1: 15 } });
    expect(Object.keys(saved.positions).length).toBeGreaterThan(5);
  });

  await test.step('it is renamed, deleted and brought back', async () => {
    const act = async (item: string) => {
      await page.getByRole('button', { name: /^Actions for/ }).click();
      await page.getByRole('menuitem', { name: item }).click();
    };
    await act('Rename');
    await field(page, 'Name').fill('Core');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('heading', { name: 'Core', exact: true })).toBeVisible();
    await act('Delete');
    await expect(page.getByRole('heading', { name: 'Who agrees with whom?' })).toBeVisible();
    await expect(report(page)).toContainText('by value');
    await page.getByRole('banner').getByRole('button', { name: /^Undo/ }).click();
    await expect(page.getByRole('heading', { name: 'Core', exact: true })).toBeVisible();
  });

  await test.step('an options file is used, or refused with its fault', async () => {
    const open = (text: string) =>
      page.getByTestId('options-file').setInputFiles({
        name: 'mine.json',
        mimeType: 'application/json',
        buffer: Buffer.from(text),
      });
    await open('{"network_type": "onemode"}');
    await expect(page.getByText('Did you mean “networkType”?')).toBeVisible();
    await expect(report(page)).toContainText('by value');
    await open('{"networkType": "onemode", "variable1": "concept", "variable2": "organization"}');
    await expect(page.getByRole('heading', { name: 'Which ideas go together?' })).toBeVisible();
    await expect(report(page)).toContainText('Based on 393 statements');
  });
});

test.describe('on a tablet', () => {
  test.use(TABLET);

  test('a series plays, exports as a zip, and is refused past its limit', async ({ page }) => {
    await openProject(page, DEBATE);
    await goTo(page, 'Network');
    await choose(page, 'Matrix');
    await page.getByRole('button', { name: 'Options', exact: true }).tap();
    await unfold(page, 'Time');
    await field(page, 'Over time').selectOption('period');
    await field(page, 'Period').selectOption('year');
    await expect(page.getByTestId('slice')).toHaveText('2020');
    await field(page, 'Slice').fill('1');
    await page.getByRole('button', { name: 'Play' }).tap();
    await expect(page.getByTestId('slice')).toHaveText('2022');
    await expect(page.getByRole('button', { name: 'Play' })).toBeVisible();

    const lastYear = computeNetworks(await loadDna(DEBATE), { start: '2022-01-01' }).network();
    await expect(page.getByTestId('reading')).toContainText(`${lastYear.rows.labels.length} rows`);
    await page.getByRole('rowheader').first().tap();
    await expect(quotes(page)).toContainText('2022');
    await expectNoOverflow(page);
    await expectAccessible(page);
    const zip = await downloaded(page, () => exportAs(page, /^UCINET The/));
    expect(Object.keys(unzipSync(zip.bytes))).toHaveLength(3);

    await field(page, 'Over time').selectOption('window');
    await field(page, 'Unit').selectOption('seconds');
    await expect(page.getByText(/would have [\d,]+ slices, and the limit is 20,000/)).toBeVisible();
    await field(page, 'Over time').selectOption('attenuation');
    await page.getByRole('gridcell').nth(1).tap();
    await expect(quotes(page).getByRole('heading')).toContainText(' after ');

    await unfold(page, 'Ties');
    await field(page, 'Network type').selectOption('eventlist');
    await expect(report(page)).toHaveText('Based on all 420 statements.');
    await expect(page.getByRole('link', { name: /(backs|rejects) measure/ }).first()).toBeVisible();
    const list = await downloaded(page, () => exportAs(page, /^R or/));
    expect(String(list.bytes).match(/ measure \d/g)).toHaveLength(420);
    await page.setViewportSize({ width: 720, height: 450 });
    await expectNoOverflow(page);
  });
});

test('a stray date makes a long series, which is exported, cancelled or cut short', async ({
  page,
}) => {
  const dates = ['01', '02', '03', '04', '05', '06'].map((month) => `2003-${month}-10`);
  const said = [...dates, '2013-01-09'].flatMap((date) =>
    ['Anglers', 'Farmers'].map((organization) => ({ organization, concept: 'Dam', date })),
  );
  await openMadeProject(page, debateOf(said));
  await goTo(page, 'Network');
  await unfold(page, 'Time');
  await field(page, 'Over time').selectOption('period');
  await expect(field(page, 'Period')).toHaveValue('month');
  await field(page, 'Period').selectOption('day');
  const time = page.getByRole('group', { name: 'Time' });
  await expect(time).toContainText('slice 1 of 3,653');

  // A worker that never starts stands in for long work.
  await page.route('**/network-export.worker*', () => undefined);
  const downloads: string[] = [];
  page.on('download', (download) => downloads.push(download.suggestedFilename()));
  await exportAs(page, /^Pajek/);
  await page
    .getByRole('dialog', { name: 'Exporting' })
    .getByRole('button', { name: 'Cancel' })
    .click();
  await expect(page.getByRole('dialog')).toBeHidden();
  await page.unrouteAll();
  const zip = await downloaded(page, () => exportAs(page, /^R or/));
  const files = Object.values(unzipSync(zip.bytes)).map((bytes) => Buffer.from(bytes).toString());
  expect(files).toHaveLength(3653);
  expect(files.filter((text) => text.includes('Anglers'))).toHaveLength(7);
  expect(downloads).toEqual([zip.name]);

  await expect(page.getByText('One document is dated 2013-01-09')).toBeVisible();
  await page.getByRole('button', { name: 'Leave it out' }).click();
  await expect(time).toContainText('slice 1 of 152');
  await expect(report(page)).toContainText('2 of 14 statements are outside the dates');
  await expect(page.getByText('One document is dated')).toBeHidden();
});

test('field case: 322 of 461 statements have no concept, and a blind coder sees only their own', async ({
  page,
}) => {
  const repeat = (count: number, said: Said) => new Array<Said>(count).fill(said);
  const open = debateOf([
    ...repeat(322, { organization: 'Anglers' }),
    ...repeat(100, { organization: 'Anglers', concept: 'Dam' }),
    ...repeat(39, {
      organization: 'Farmers',
      concept: 'Dam',
      coder: 'Coder B',
      date: '2020-02-01',
    }),
  ]);
  const [a, b] = [coderNamed(open, 'Coder A').id, coderNamed(open, 'Coder B').id];
  await openMadeProject(
    page,
    applyEdit(open, (draft) => setRight(draft, b, a, 'viewStatements', false)),
  );
  await goTo(page, 'Network');
  await choose(page, 'Matrix');
  await page.getByRole('button', { name: '322 of 461 statements have no concept' }).click();
  await expect(quotes(page).getByRole('status')).toHaveText('322 statements');
  await page.getByRole('link', { name: 'Complete them' }).click();
  await expect(report(page)).toBeHidden();
  await expect(page.getByRole('main')).toContainText('322 of 461');
  await page.goBack();
  await expect(page.getByRole('rowheader')).toHaveText(['Anglers', 'Farmers']);

  await switchCoder(page, 'Coder B');
  await expect(page.getByRole('rowheader')).toHaveText(['Farmers']);
  await expect(quotes(page).getByRole('status')).toHaveText('0 statements');
  const { bytes } = await downloaded(page, () => exportAs(page, /^Node list/));
  expect(String(bytes)).toContain('Farmers');
  expect(String(bytes)).not.toContain('Anglers');
});

test('a matrix of 1,500 by 1,500 works by keyboard, and a long filter survives a reload', async ({
  page,
}) => {
  const name = (at: number) => `Organization ${String(at).padStart(4, '0')}`;
  await openMadeProject(
    page,
    debateOf(
      Array.from({ length: 1500 }, (_, at) => ({
        organization: name(at),
        concept: 'Dam',
        agreement: at % 2 === 0,
        source: `Source ${at % 100}`,
      })),
    ),
  );
  await page.goto(`${page.url().replace('/code/', '/network/')}&view=matrix`);
  const grid = page.getByRole('grid');
  await expect(grid).toHaveAttribute('aria-colcount', '1501');
  await grid.focus();
  for (const key of ['Control+End', 'ArrowLeft', 'Enter']) await page.keyboard.press(key);
  await expect(page.getByTestId('reading')).toHaveText(`${name(1499)} and ${name(1498)}: −1`);
  await expect(
    page.locator(`#${await grid.getAttribute('aria-activedescendant')}`),
  ).toBeInViewport();
  await expect(quotes(page).getByRole('blockquote')).toHaveCount(2);
  expect(await page.getByRole('gridcell').count()).toBeLessThan(1000);
  await field(page, 'Find a name').fill('0700');
  await expect(page.getByRole('rowheader', { name: name(700) })).toBeInViewport();
  await field(page, 'Find a name').fill('Nobody');
  await expect(page.getByTestId('reading')).toHaveText('No name contains “Nobody”.');

  await unfold(page, 'Filters');
  await field(page, 'Filter by').selectOption({ label: 'organization' });
  await field(page, 'Search organization').fill('organization 0');
  await page.getByRole('button', { name: 'Tick those found', exact: true }).click();
  await expect(grid).toHaveAttribute('aria-colcount', '501');
  await choose(page, 'Keep only');
  await expect(grid).toHaveAttribute('aria-colcount', '1001');
  await page.reload();
  await expect(grid).toHaveAttribute('aria-colcount', '1001');
});
