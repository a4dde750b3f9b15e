import { writeFile } from 'node:fs/promises';
import { applyEdit } from '../../src/lib/model/changes/apply-edit';
import { setPermissions } from '../../src/lib/model/edits/coders';
import { addDocument } from '../../src/lib/model/edits/documents';
import { addStatement } from '../../src/lib/model/edits/statements';
import { addMemo } from '../../src/lib/model/memos';
import { downloaded, expect, expectSaved, goTo, switchCoder, test } from '../support/app';
import { openMadeProject } from '../support/coding';
import { answersFor, coderNamed, smallProject, statementNumbered } from '../support/projects';
import {
  button,
  chooseFromMenu,
  confirm,
  expectFit,
  openView,
  statementCount,
  undo,
} from '../support/screens';

const small = smallProject();

test('edit entities in the grid; renaming a concept to one that exists offers a merge', async ({
  page,
}) => {
  await openMadeProject(page, small);
  await goTo(page, 'Codebook');
  const cell = (name: string) => page.getByLabel(name, { exact: true });
  await button(page, 'Add').click();
  await page.getByLabel('Names').fill('Raise the dam\nbuild the dam\nSpare the river');
  await expect(page.getByText('“build the dam” is close to “Build the dam”.')).toBeVisible();
  await confirm(page, 'Add 3 entities');

  await cell('Name of Build the dam').fill('Raise the dam');
  await page.keyboard.press('Enter');
  await confirm(page, 'Merge');
  await expect(cell('2 statements of Raise the dam')).toBeVisible();
  await expect(cell('Name of Build the dam')).toBeHidden();

  await cell('Type of Raise the dam').fill('Works');
  await page.keyboard.press('Enter');
  await expect(cell('Type of Spare the river')).toBeFocused();
  await page.keyboard.type('Nature');
  await page.keyboard.press('Tab');
  await cell('Alias of Raise the dam').fill('Dropped');
  await page.keyboard.press('Escape');
  await expect(cell('Alias of Raise the dam')).toHaveValue('Build the dam');

  await page.getByTitle('Drag Raise the dam onto a group').dragTo(cell('Select Spare the river'));
  await expect(cell('2 statements of Spare the river')).toBeVisible();
  await chooseFromMenu(page, 'Tools', 'Edit the columns');
  await cell('Name of the attribute Alias').fill('Dropped');
  await page.keyboard.press('Escape');
  await expect(cell('Name of the attribute Alias')).toHaveValue('Alias');
  await page.getByLabel('New attribute').fill('Definition');
  await confirm(page, 'Done');
  await chooseFromMenu(page, 'Tools', 'Colour by an attribute');
  await confirm(page, 'Colour');
  await expectSaved(page);
  await page.reload();
  await expect(cell('Colour of Raise the dam')).toHaveValue('#e69f00');

  await cell('Select build the dam').check();
  await cell('Select Spare the river').check();
  await expectFit(page);
  await button(page, 'Merge').click();
  await page.getByRole('radio', { name: 'Spare the river' }).check();
  await page.getByLabel('Keep the other names as aliases').uncheck();
  await confirm(page, 'Merge');

  const csv = String((await downloaded(page, () => chooseFromMenu(page, 'Export', 'CSV'))).bytes);
  expect(csv.trim().split('\n')).toEqual([
    '"concept";"colour";"parent";"Type";"Alias";"Notes";"Definition";"statements"',
    '"Spare the river";"#0072b2";"";"Nature";"";"";"";0',
    '"Raise the dam";"#e69f00";"Spare the river";"Works";"Build the dam";"";"";2',
  ]);
  const edited = test.info().outputPath('concepts.csv');
  await writeFile(edited, csv.replace('Works', 'Concrete'));
  await chooseFromMenu(page, 'Tools', 'Import a table');
  await page.getByTestId('import-files').setInputFiles(edited);
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Import/ })
    .click();
  await expect(cell('Type of Raise the dam')).toHaveValue('Concrete');

  await page.getByLabel('Find entities').fill('no such name');
  await button(page, 'Show all').click();
  await button(page, 'Add').click();
  await page.getByLabel('Names').fill('Leftover');
  await confirm(page, 'Add 1 entity');
  await chooseFromMenu(page, 'Tools', 'Remove unused');
  await expect(cell('Name of Leftover')).toBeHidden();

  await test.step('describe a concept, split it by key, and write the codebook out', async () => {
    await button(page, 'Entry of Raise the dam').click();
    await cell('Rules').fill('Not its cost.');
    await button(page, 'Split').click();
    for (const target of ['Raise it a little', 'Raise it a lot']) {
      await page.getByLabel('Find or add a value').fill(target);
      await page.keyboard.press('Enter');
    }
    await button(page, 'Go through the passages').click();
    await expect(page.getByRole('dialog').locator('mark')).toHaveText('The Farmers back the dam.');
    for (const key of ['1', 'ArrowLeft', '2', '0']) await page.keyboard.press(key);
    await expect(page.getByText('You have been through all 2 passages.')).toBeVisible();
    await confirm(page, 'Done');
    await expect(cell('1 statement of Raise it a lot')).toBeVisible();

    await chooseFromMenu(page, 'Export', 'The codebook as a report');
    const report = await downloaded(page, () => button(page, 'Save page to print').click());
    expect(String(report.bytes)).toMatch(
      /<h4[^>]*>Raise the dam<.*Not its cost.*<h5[^>]*>Raise it a l/s,
    );
    const qdc = await downloaded(page, () => chooseFromMenu(page, 'Export', 'REFI-QDA codebook'));
    expect(String(qdc.bytes)).toContain('name="Raise it a lot"');
    await undo(page);
    await expect(cell('Name of Raise it a lot')).toBeHidden();
  });

  await cell('2 statements of Spare the river').click();
  await expect(statementCount(page)).toHaveText('2 of 2 statements');
  await expect(
    button(page, 'Remove filter: concept is in the group Spare the river'),
  ).toBeVisible();
});

test('change statement types that are in use, one undo step each', async ({ page }) => {
  await openMadeProject(page, small);
  await goTo(page, 'Codebook');
  await openView(page, 'Statement types');
  await expectFit(page);
  await button(page, 'Rename organization').click();
  await page.getByRole('dialog').getByLabel('Name').fill('actor');
  await confirm(page, 'Rename');
  await button(page, 'Delete concept').click();
  await confirm(page, 'Delete');
  await button(page, 'Delete DNA Statement').click();
  await expect(page.getByRole('dialog')).toContainText('2 statements');
  await confirm(page, 'Delete');

  await goTo(page, 'Statements');
  await expect(page.getByText('No statements yet')).toBeVisible();
  await undo(page);
  await expect(page.getByRole('columnheader', { name: 'actor' })).toBeVisible();
  await expect(page.getByRole('columnheader', { name: 'concept' })).toBeHidden();
  await undo(page);
  await expect(page.getByRole('cell', { name: 'Build the dam' })).toHaveCount(2);
});

test('the health check finds each kind of slip and mends it in one step', async ({ page }) => {
  const project = applyEdit(small, (draft) => {
    const code = (byName: Record<string, string | boolean>, start = 0) =>
      addStatement(draft, {
        ...statementNumbered(small, 1),
        start,
        answers: answersFor(small, byName),
      });
    const stance = { organization: 'Farmers', concept: 'Build the dam' };
    code(stance);
    code({ ...stance, person: 'Speaker 1' }, 2);
    code({ ...stance, person: 'Speaker 1', agreement: false }, 1);
    for (const organization of [' ', 'Ministry', ' Ministry'])
      code({ ...stance, organization }, organization.length);
    const text = 'Zürich, or Z\ufffdrich.';
    addDocument(draft, { title: 'Budget 2003', date: Date.UTC(2021, 8, 7) / 1000, text });
  });
  await openMadeProject(page, project);
  await goTo(page, 'Codebook');
  await openView(page, 'Health check');
  const mend = async (name: string, fix: string, left = 'none') => {
    const check = page.getByRole('region', { name });
    await check.getByRole('button', { name: fix, exact: true }).first().click();
    await expect(check.locator('.badge').first()).toHaveText(left);
  };
  await expect(page.getByText('Dated 2021-09-07, but its title says 2003.')).toBeVisible();
  await expect(page.getByText('“␣Ministry”')).toBeVisible();
  await expectFit(page);

  await mend('Names that look alike', 'Keep this one: Ministry', '1');
  await mend('Names that look alike', 'Make empty');
  await expect(page.getByText('1 of 8 statements has no organization')).toBeVisible();
  await expect(page.getByRole('region', { name: 'Incomplete' })).not.toContainText('Delete');
  await mend('Incomplete statements', 'Ignore', '1');
  await mend('Incomplete statements', 'Ignore');
  await mend('Exact duplicates', 'Delete 1 copy');
  await mend('People who contradict themselves', 'Change to yes');
  await mend('Dates that look wrong', 'Set date');
  await mend('Texts with lost characters', 'Replace');
  await undo(page);
  await expect(page.getByLabel('Right spelling of')).toHaveValue('Zürich');
  await button(page, 'Show again').click();
  await page.getByRole('link', { name: '1 of 7 statements' }).click();
  await expect(statementCount(page)).toHaveText('1 of 7 statements');
});

test('a blind coder finds nothing unused, and their question is answered by the lead', async ({
  page,
}) => {
  const { id, permissions } = coderNamed(small, 'Coder A');
  await openMadeProject(
    page,
    applyEdit(small, (draft) => {
      setPermissions(draft, id, {
        ...permissions,
        editAttributes: true,
        viewOthersStatements: false,
      });
      addMemo(draft, {}, 'For the lead alone');
    }),
  );
  await switchCoder(page, 'Coder A');
  await goTo(page, 'Codebook');
  await page.getByLabel('Variable').selectOption('organization');
  await button(page, 'Tools').click();
  await expect(page.getByRole('menuitem', { name: 'Remove unused' })).toBeDisabled();
  await page.keyboard.press('Escape');
  await button(page, 'Entry of Anglers').click();
  await expect(page.getByRole('complementary')).toContainText('No statements here');
  await button(page, 'Unsure').click();
  await page.keyboard.type('A club or a trade?');
  await button(page, 'Mark as unsure').click();

  await switchCoder(page, 'Admin');
  await goTo(page, 'Team');
  await openView(page, 'Questions');
  await expect(page.getByRole('region', { name: 'Open questions' })).toContainText(
    'A club or a trade?',
  );
  await button(page, 'Answer').click();
  await page.keyboard.type('A club.');
  await button(page, 'Add answer').click();

  await switchCoder(page, 'Coder A');
  await goTo(page, 'Codebook');
  await openView(page, 'Memos');
  await expect(page.getByText('A club.')).toBeVisible();
  await expect(page.getByText('For the lead alone')).toBeHidden();
});
