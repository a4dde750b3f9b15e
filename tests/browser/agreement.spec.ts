import type { Page } from '@playwright/test';
import { computeNetworks } from '../../src/lib/network/compute';
import {
  downloaded,
  expect,
  expectAccessible,
  expectNoOverflow,
  expectSaved,
  goTo,
  TABLET,
  test,
} from '../support/app';
import { openMadeProject } from '../support/coding';
import { mergedStudy, sentence } from '../support/double-coding';
import { plainNetwork } from '../support/networks';
import { smallProject } from '../support/projects';
import { projectIn } from '../support/teams/member';

async function openAgreement(page: Page) {
  await goTo(page, 'Team');
  await page.getByRole('link', { name: 'Agreement', exact: true }).click();
}

test.use(TABLET);

test('the lead settles by keyboard, and the network counts each passage once', async ({ page }) => {
  const { lead } = mergedStudy({
    Ana: ['X Dam', 'X Dam', 'Y Dam', 'Y Toll', 'X Park', 'Y Park'],
    Ben: ['X Dam', 'X Toll', 'Y Dam no', 'Y Dam', 'X Toll', ''],
  });
  await openMadeProject(page, lead.project);
  await openAgreement(page);
  const figures = page.getByRole('region', { name: 'Agreement', exact: true });
  await expect(figures).toContainText('10 of 11 (91%)');
  await expect(figures.getByRole('row', { name: /^concept/ }).first()).toContainText('2 of 5');
  await expect(figures.getByRole('row', { name: 'Dam Toll 2' })).toBeVisible();
  await expectAccessible(page);
  const before = await figures.innerText();

  await goTo(page, 'Network');
  const basis = page.getByTestId('left-out');
  await expect(basis).toContainText('Based on 10 statements');
  await expect(basis).toContainText('1 of 11 statements repeats another coder’s coding');
  await basis.getByRole('link', { name: '5 undecided disagreements' }).tap();

  const passage = page.getByRole('article', { name: 'Disagreement' });
  const at = (number: number) => expect(passage.locator('mark')).toHaveText(sentence(number));
  await at(2);
  await expect(passage.locator('blockquote')).toContainText(sentence(1));
  await expect(passage.locator('.differs')).toContainText(['Dam', 'Toll']);
  await expectAccessible(page);
  await expectNoOverflow(page);
  for (const [key, next] of [
    ['j', 3],
    ['k', 2],
    ['2', 3],
    ['n', 4],
    ['Control+z', 3],
    ['b', 4],
    ['n', 5],
  ] as const) {
    await page.keyboard.press(key);
    await at(next);
  }
  await page.keyboard.press('w');
  await expect(page.getByRole('combobox', { name: 'concept' })).toBeFocused();
  await page.keyboard.type('Weir');
  await page.keyboard.press('Enter');
  await page.keyboard.press('Enter');
  await at(6);
  await page.keyboard.press('1');
  await expectSaved(page);
  await page.reload();

  await page.getByRole('radio', { name: 'Settled (5)' }).check();
  await expect(passage.getByRole('heading')).toHaveText([/Ana\s+left out/, /Ben\s+taken/]);
  const file = await downloaded(page, () =>
    page.getByRole('button', { name: 'Save the final coding' }).tap(),
  );
  expect(plainNetwork(computeNetworks(await projectIn(file.bytes), {}).network())).toEqual({
    rows: ['X', 'Y'],
    columns: ['Dam', 'Park', 'Toll', 'Weir'],
    values: [
      [1, 0, 1, 1],
      [2, 1, 0, 0],
    ],
  });
  await page.getByRole('radio', { name: 'Figures' }).check();
  await expect(figures).toHaveText(before, { useInnerText: true });
  const csv = await downloaded(page, () =>
    page.getByRole('button', { name: 'Figures as CSV' }).tap(),
  );
  expect(String(csv.bytes)).toContain('"Ana and Ben";1;"Values of organization";5;5;1;1;');

  await goTo(page, 'Analysis');
  await expect(basis).toContainText('Based on 6 statements');
  await goTo(page, 'Network');
  await page.getByRole('button', { name: 'Options' }).tap();
  await page.locator('summary', { hasText: 'Filters' }).tap();
  await page.getByLabel('Double coding').selectOption('keep');
  await expect(basis).toContainText('Includes 1 double-coded statement that repeats');
});

test('a training round is frozen, and each trainee gets their own differences', async ({
  page,
}) => {
  const key = Array.from({ length: 12 }, (_, at) => `X ${at % 2 ? 'Dam' : 'Toll'}`);
  const { lead } = mergedStudy({
    Admin: key,
    Ana: key.with(0, 'X <b>Weir</b>'),
    Ben: key.with(1, 'X Park'),
  });
  await openMadeProject(page, lead.project);
  await openAgreement(page);
  await page.getByRole('radio', { name: 'Rounds' }).check();
  await page.getByRole('button', { name: 'Freeze a round' }).tap();
  await page.getByRole('dialog').getByLabel('Name').fill('First training');
  await page.getByRole('radio', { name: 'Training' }).check();
  await page.getByRole('button', { name: 'Freeze 1 document' }).tap();
  await expect(page.getByRole('row', { name: /^concept/ }).first()).toContainText(
    /11 of 12.*95% interval 0\.\d+ to 1\.000/,
  );
  await expectNoOverflow(page);

  const { bytes } = await downloaded(page, () =>
    page.getByRole('button', { name: 'For Ana' }).tap(),
  );
  expect(String(bytes)).toContain(`<mark>${sentence(1)}</mark>`);
  expect(String(bytes)).toContain('&lt;b&gt;Weir');
  expect(String(bytes)).not.toMatch(/Ben|Park/);

  await page.getByRole('button', { name: 'Raters: everyone' }).tap();
  await page.getByRole('dialog').getByLabel('Admin').uncheck();
  await page.getByRole('button', { name: 'Compare these' }).tap();
  await expectSaved(page);
  await page.reload();
  await page.getByRole('button', { name: 'Paragraph for a paper' }).tap();
  await expect(page.getByTestId('methods')).toContainText('2 trainees with a key, on 1 document');
  await page.keyboard.press('Escape');
  await page.getByRole('radio', { name: 'Figures' }).check();
  await expect(page.getByRole('heading', { name: 'Ana and Ben' })).toBeVisible();
});

test('Two coders, no shared document; or two short codings apart in a long text', async ({
  page,
}) => {
  await openMadeProject(page, smallProject());
  await openAgreement(page);
  await expect(page.getByText('0 of 2 (0%) statements have a match')).toBeVisible();
  await expect(page.getByText('Cannot be computed: no matching statements')).toBeVisible();
  await page.getByLabel('Only documents that both marked as done').check();
  await expect(page.getByRole('heading', { name: 'Agreement cannot be computed' })).toBeVisible();
  await expect(page.getByRole('main')).not.toContainText('%');
});
