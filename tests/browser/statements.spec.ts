import { strFromU8, unzipSync } from 'fflate';
import readExcelFile from 'read-excel-file/node';
import { applyEdit } from '../../src/lib/model/changes/apply-edit';
import { addEntities, renameEntity } from '../../src/lib/model/edits/entities';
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
import { fixturePath } from '../support/paths';
import { entityNamed, smallProject, variableNamed } from '../support/projects';
import {
  addFilter,
  button,
  chooseFromMenu,
  confirm,
  expectFit,
  openView,
  statementCount,
  undo,
} from '../support/screens';

test('filter, recode, reassign and export; ( in a filter; a variable added to a type in use', async ({
  page,
}) => {
  await openProject(page, fixturePath('debate.dna'));
  await goTo(page, 'Codebook');
  await openView(page, 'Statement types');
  await page.getByRole('region', { name: 'DNA Statement' }).getByText('Add variable').click();
  await page.getByRole('dialog').getByLabel('Name', { exact: true }).fill('tone');
  await confirm(page, 'Add');

  await goTo(page, 'Statements');
  const count = statementCount(page);
  const search = page.getByLabel('Search statements');
  await search.fill('(');
  await expect(page.getByText('No statement matches')).toBeVisible();
  await button(page, 'Use a regular expression').click();
  await expect(page.getByText('not a valid regular expression')).toBeVisible();
  await search.fill('^(eco watch|R&D)');
  await expect(count).toHaveText(/^\s*4\d of 420/);
  await search.fill('');

  await test.step('a range that is no longer on show does not count', async () => {
    await button(page, 'Filter').click();
    await page.getByRole('dialog').getByLabel('Column').selectOption('intensity');
    await page.getByLabel('Condition').selectOption('is between');
    await page.getByLabel('From', { exact: true }).fill('2');
    await page.getByLabel('Condition').selectOption('is');
    await page.getByLabel('Condition').selectOption('is between');
    await expect(button(page, 'Add filter')).toBeDisabled();
    await confirm(page, 'Cancel');
  });

  await addFilter(page, 'tone', 'is empty');
  await expect(count).toHaveText('420 of 420 statements');
  await addFilter(page, 'organization', 'is', 'Ärztekammer');
  await expect(count).toHaveText('45 of 420 statements');
  await page.getByRole('columnheader', { name: 'Date' }).click();
  await expectSaved(page);
  await page.reload();
  await expect(count).toHaveText('45 of 420 statements');
  await expect(page.getByRole('columnheader', { name: 'Date' })).toHaveAttribute(
    'aria-sort',
    'ascending',
  );

  await page.getByLabel('Select all').check();
  await expectFit(page);
  await button(page, 'Recode').click();
  await page.getByRole('dialog').getByLabel('Variable').selectOption('tone');
  await page.getByLabel('Find or add a value').fill('calm');
  await confirm(page, 'Recode');
  await expect(count).toHaveText('0 of 420 statements');
  await button(page, 'Remove filter: tone is empty').click();
  await page.getByLabel('Select all').check();
  await chooseFromMenu(page, 'Give to coder', 'Admin');

  const { bytes } = await downloaded(page, () => chooseFromMenu(page, 'Export', 'CSV'));
  const [header, ...lines] = String(bytes).trim().split('\n');
  expect(header).toContain('"organization";"concept";"agreement";"intensity";"frame";"tone"');
  expect(lines).toHaveLength(45);
  for (const line of lines) expect(line).toMatch(/"Ärztekammer".*"calm".*"DNA Statement";"Admin"$/);

  const workbook = await downloaded(page, () => chooseFromMenu(page, 'Export', 'Excel'));
  expect(workbook.name).toMatch(/statements\.xlsx$/);
  const [{ data: rows }] = await readExcelFile(workbook.bytes);
  expect(rows).toHaveLength(46);
  expect(rows[45]).toEqual(expect.arrayContaining(['Ärztekammer', 'calm', 'Admin']));

  await undo(page);
  await undo(page);
  await page.goBack();
  await expect(count).toHaveText('45 of 420 statements');
  await page
    .getByRole('link', { name: /^Open statement/ })
    .first()
    .click();
  await expect(page.getByRole('combobox', { name: 'organization' })).toHaveValue('Ärztekammer');
});

test('edit in place, write memos, visit a passage and come back, and report', async ({ page }) => {
  await openProject(page, fixturePath('debate.dna'));
  await goTo(page, 'Statements');
  await addFilter(page, 'organization', 'is', 'Ärztekammer');
  const table = page.getByRole('table');
  const row = (index: number) => table.locator(`[aria-rowindex="${index}"]`);
  await expect(statementCount(page)).toHaveText('45 of 420 statements');
  const number = (await row(2).getByRole('link').innerText()).trim();

  await row(2)
    .getByTitle(/^Change concept/)
    .click();
  await page.keyboard.type('Quite another matter');
  await page.keyboard.press('Enter');
  await expect(row(2)).toContainText('Quite another matter');
  await row(2).getByTitle('Show in context').click();
  await button(page, 'Unsure').click();
  await page.keyboard.type('Which matter?');
  await page.keyboard.press('Control+Enter');
  await button(page, 'Write a memo').click();
  await page.keyboard.type('Left unfinished');
  await button(page, 'Next statement').click();
  await expect(page.getByText('Left unfinished')).toBeHidden();
  await button(page, 'Previous statement').click();
  await expect(page.getByText('Left unfinished')).toBeVisible();
  await expect(row(2)).toContainText('Unsure');
  await expectAccessible(page);

  await row(2).getByRole('checkbox').check();
  await table.evaluate((element) => element.scrollTo({ top: 1500 }));
  const topRow = () =>
    table.evaluate((element) => {
      const { left, top } = element.getBoundingClientRect();
      const found = document.elementFromPoint(left + 20, top + 60)?.closest('[role=row]');
      return [found?.ariaRowIndex, Math.round(found?.getBoundingClientRect().top ?? 0)];
    });
  await expect.poll(async () => Number((await topRow())[0])).toBeGreaterThan(5);
  await expect(row(2)).toBeHidden();
  const place = await topRow();
  for (const comeBack of [() => page.goBack(), () => goTo(page, 'Statements')]) {
    await page.getByRole('link', { name: 'Open in the document' }).click();
    await expect(page.getByRole('combobox', { name: 'organization' })).toHaveValue('Ärztekammer');
    await comeBack();
    await expect(page.getByText('1 selected')).toBeVisible();
    await expect.poll(topRow).toEqual(place);
    await expect(page).toHaveURL(/is\./);
  }

  await button(page, 'Recode').click();
  await expect(page.getByLabel('Variable').locator(':checked')).toHaveText('organization');
  await page.getByLabel('Find or add a value').fill('Ärztekanmer');
  await expect(page.getByRole('radio', { name: 'Ärztekanmer (new)' })).toBeChecked();
  await expect(page.getByRole('radio', { name: 'Did you mean Ärztekammer' })).not.toBeChecked();
  await confirm(page, 'Cancel');

  await chooseFromMenu(page, 'Export', 'Report of passages');
  const { name, bytes } = await downloaded(page, () => button(page, 'Save Word file').click());
  expect(name).toMatch(/passages\.docx$/);
  const words = strFromU8(unzipSync(bytes)['word/document.xml']);
  for (const part of ['Quite another matter (1)', 'Which matter?', 'Left unfinished'])
    expect(words).toContain(part);

  await goTo(page, 'Codebook');
  await openView(page, 'Memos');
  await page.getByLabel('Search memos').fill('which');
  await button(page, 'Answer').click();
  await page.keyboard.type('That of the fees.');
  await button(page, 'Add answer').click();
  await expect(page.getByText('Answered')).toBeVisible();

  await goTo(page, 'Settings');
  await openView(page, 'History');
  const step = page.getByRole('listitem').filter({ hasText: 'Change concept of' });
  await expect(step.locator('ins')).toHaveText('Quite another matter');
  await step.getByRole('link', { name: `statement ${number}` }).click();
  await expect(page.getByRole('combobox', { name: 'concept' })).toHaveValue('Quite another matter');
});

test('field case: delete 20 statements and a document, reload, and bring them back', async ({
  page,
}) => {
  await openProject(page, fixturePath('debate.dna'));
  await page.getByRole('button', { name: 'More for this document' }).click();
  await page.getByRole('menuitem', { name: /^Delete/ }).click();
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Delete/ })
    .click();

  await goTo(page, 'Statements');
  const rows = page.getByRole('checkbox', { name: /^Select statement/ });
  await page.setViewportSize({ width: 1440, height: 1800 });
  await rows.first().check();
  await rows.nth(19).click({ modifiers: ['Shift'] });
  await button(page, 'Delete').click();
  await expect(page.getByText('Deleted 20 statements.')).toBeVisible();
  await expectSaved(page);
  await page.reload();

  await goTo(page, 'Settings');
  await openView(page, 'History');
  await expect(page.getByRole('region', { name: 'Recent changes' })).toContainText(
    'Delete 20 statements',
  );
  const steps = page.getByRole('region', { name: /^Deleted/ }).getByRole('listitem');
  await expect(steps).toHaveText([/^20 statements\s+Admin/, /^1 document and.*Admin/s]);
  await page.getByText('Choose among them').click();
  await expectFit(page);
  await button(page, 'Restore this').first().click();
  await button(page, 'Restore 19 statements').click();
  await page.getByRole('button', { name: /^Restore 1 document and/ }).click();
  await expect(page.getByText('Nothing has been deleted.')).toBeVisible();
  await goTo(page, 'Statements');
  await expect(statementCount(page)).toHaveText('420 statements');
});

test('field case: labels of 100 characters are readable in full at 200% zoom', async ({ page }) => {
  const label =
    `${'The dam should be built only if the valley agrees. '.repeat(2)}`.slice(0, 99) + '!';
  const small = smallProject();
  const concept = entityNamed(small, 'Build the dam').id;
  await openMadeProject(
    page,
    applyEdit(small, (draft) => renameEntity(draft, concept, label)),
  );
  await page.setViewportSize({ width: 720, height: 450 });
  const isUncut = (element: Element) => {
    const box = element.closest('textarea, [role=cell], label')!;
    return box.scrollHeight <= box.clientHeight + 1 && box.scrollWidth <= box.clientWidth + 1;
  };

  await goTo(page, 'Statements');
  expect(await page.getByText(label).first().evaluate(isUncut)).toBe(true);
  await button(page, 'Filter').click();
  await page.getByRole('dialog').getByLabel('Column').selectOption('concept');
  expect(await page.getByRole('dialog').getByText(label).evaluate(isUncut)).toBe(true);
  await expectFit(page);
  await page.keyboard.press('Escape');

  await goTo(page, 'Codebook');
  expect(await page.getByLabel(`Name of ${label}`).evaluate(isUncut)).toBe(true);
});

test.describe('on a tablet', () => {
  test.use(TABLET);

  test('a filter of 500 values survives a reload and Back; recoding by touch', async ({ page }) => {
    const small = smallProject();
    const names = Array.from({ length: 500 }, (_, at) => `Group ${at}`);
    const organization = variableNamed(small, 'organization').id;
    await openMadeProject(
      page,
      applyEdit(small, (draft) => addEntities(draft, organization, names)),
    );
    await goTo(page, 'Codebook');
    await page.getByLabel('Variable').selectOption('organization');
    await page.getByLabel('Select all').tap();
    await page.getByLabel('Select Anglers').tap();
    await page.getByRole('link', { name: 'Show passages' }).tap();
    await expect(statementCount(page)).toHaveText('1 of 2 statements');
    await page.reload();
    await expect(statementCount(page)).toHaveText('1 of 2 statements');
    await page.getByRole('button', { name: /^Remove filter/ }).tap();
    await expect(statementCount(page)).toHaveText('2 statements');
    await page.goBack();
    await expect(statementCount(page)).toHaveText('1 of 2 statements');

    const target = await page.getByTitle('Show in context').boundingBox();
    expect(Math.min(target!.width, target!.height)).toBeGreaterThanOrEqual(44);
    await page.getByLabel('Select statement 1').tap();
    await button(page, 'Recode').tap();
    await page.getByRole('dialog').getByLabel('Variable').selectOption('agreement');
    await page.getByRole('radio', { name: 'No' }).tap();
    await page.getByRole('dialog').getByRole('button', { name: 'Recode' }).tap();
    await expect(page.getByRole('table').getByText('no', { exact: true })).toBeVisible();

    await page.setViewportSize({ width: 390, height: 844 });
    await page.getByTitle('Show in context').tap();
    await page.getByTitle('Change agreement of statement 1').tap();
    await expect(page.getByRole('table').getByText('yes', { exact: true })).toBeVisible();
    await expectNoOverflow(page);
  });
});
