import { enterProject, expect, expectSaved, goTo, switchCoder, test } from '../support/app';
import { openMadeProject } from '../support/coding';
import { smallProject } from '../support/projects';
import {
  button,
  chooseFromMenu,
  confirm,
  expectFit,
  openView,
  statementCount,
  undo,
} from '../support/screens';

test('join, set permissions and relations, and remove a coder', async ({ page }) => {
  await openMadeProject(page, smallProject());
  await page.getByRole('button', { name: /^Coding as/ }).click();
  await expectFit(page);
  await button(page, 'I am not on the list').click();
  await page.getByLabel('Your name').fill('Coder C');
  await confirm(page, 'Start coding');
  await goTo(page, 'Team');
  await expect(page.getByRole('heading', { name: 'Coder C' })).toBeVisible();
  await expect(page.getByLabel('Edit coders')).toBeDisabled();

  await switchCoder(page, 'Admin');
  await openView(page, 'Coder A');
  await expect(page.getByRole('group').getByRole('checkbox', { checked: true })).toHaveCount(16);
  await page.getByLabel('Edit statements of Coder B').uncheck();
  await page.getByLabel('Edit entities and their attributes').uncheck();
  await expectFit(page);

  await switchCoder(page, 'Coder A');
  await goTo(page, 'Codebook');
  await expect(page.getByLabel('Name of Build the dam')).not.toBeEditable();
  await goTo(page, 'Statements');
  await page.getByLabel('Select all').check();
  await button(page, 'Delete').click();
  await expect(page.getByRole('alert')).toContainText(
    'Coder A may not edit other coders’ statements',
  );
  await expect(page.getByText('2 selected')).toBeVisible();

  await switchCoder(page, 'Admin');
  await goTo(page, 'Team');
  await openView(page, 'Coder A');
  await button(page, 'Remove').click();
  await page.getByRole('dialog').getByRole('combobox').selectOption('Coder B');
  await confirm(page, 'Remove coder');
  await openView(page, 'Coder B');
  await expect(page.getByRole('link', { name: '2 statements' })).toBeVisible();
  await button(page, 'Remove').click();
  await page.getByLabel('Delete it').check();
  await confirm(page, 'Remove coder');
  await goTo(page, 'Statements');
  await expect(page.getByText('No statements yet')).toBeVisible();
  await undo(page);
  await expect(statementCount(page)).toHaveText('2 statements');
});

test('a password is asked once per device, and read-only needs none', async ({ page }) => {
  await openMadeProject(page, smallProject());
  await goTo(page, 'Team');
  await button(page, 'Set a password').click();
  await page.getByLabel('New password').fill('grüne Wiese');
  await page.getByLabel('Once more').fill('grüne Wiese');
  await confirm(page, 'Set password');
  await expectSaved(page);
  await button(page, 'Lock on this device').click();

  await expect(button(page, 'I am not on the list')).toBeHidden();
  await button(page, 'Admin').click();
  await page.getByRole('textbox', { name: 'Password' }).fill('wrong');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toContainText('That is not the password');
  await confirm(page, 'Cancel');

  await button(page, 'Open read-only').click();
  await page.reload();
  await goTo(page, 'Statements');
  await page.getByLabel('Select all').check();
  await expect(page.getByText('2 selected')).toBeVisible();
  await expect(button(page, 'Delete')).toBeDisabled();

  await button(page, 'Read-only. Choose a coder').click();
  await enterProject(page, 'Admin', 'grüne Wiese');
  await switchCoder(page, 'Coder A');
  await page.reload();
  await switchCoder(page, 'Admin', 'not asked again');
  await goTo(page, 'Team');
  await button(page, 'Remove password').click();
  await expect(button(page, 'Set a password')).toBeVisible();

  await button(page, 'Add coder').click();
  await page.getByRole('dialog').getByLabel('Name').fill('Coder D');
  await confirm(page, 'Add');
  await chooseFromMenu(page, 'Use a preset', 'Blind coding');
  await expect(page.getByRole('link', { name: 'Coder D Blind coding' })).toBeVisible();
});

test('an empty project has nothing to check, to hand out or to reassign', async ({ page }) => {
  await page.goto('./');
  await button(page, 'New project').click();
  await page.getByLabel('Project name').fill('Empty');
  await confirm(page, 'Create project');
  await goTo(page, 'Codebook');
  await openView(page, 'Health check');
  await expect(page.getByText('Nothing to check yet')).toBeVisible();
  await goTo(page, 'Team');
  await button(page, 'Add coder').click();
  await page.getByRole('dialog').getByLabel('Name').fill('Coder A');
  await confirm(page, 'Add');
  await expect(page.getByRole('heading', { name: 'Coder A' })).toBeVisible();
  await openView(page, 'Assignments');
  await expect(page.getByText('No documents to hand out yet')).toBeVisible();
  await page.goBack();
  await button(page, 'Remove').click();
  await expect(page.getByRole('dialog')).toContainText('has no work');
  await confirm(page, 'Remove coder');
  await expect(page.getByRole('link', { name: 'Coder A' })).toBeHidden();
});
