import { applyEdit } from '../../src/lib/model/changes/apply-edit';
import { addDocument } from '../../src/lib/model/edits/documents';
import { expect, expectAccessible, expectNoOverflow, test } from '../support/app';
import { openDocument, openMadeProject, reader, statementList } from '../support/coding';
import { smallProject } from '../support/projects';

const LONG_TEXT = `${Array.from({ length: 9000 }, (_, line) => `Line ${line} of the minutes says nothing of any weight.`).join('\r\n')}\r\nZürich (at last).`;

const project = applyEdit(smallProject(), (draft) => {
  addDocument(draft, { title: '2003-02-26_Minutes', date: 1_700_000_000, text: LONG_TEXT });
  addDocument(draft, {
    title: '2003-03-18_Shouting',
    date: 1_700_000_000,
    text: `The dam! ${'a'.repeat(60)}!`,
  });
});

test('search finds plain text and patterns, here and everywhere, and jumps to the hit', async ({
  page,
}) => {
  await openMadeProject(page, project);
  await page.getByRole('searchbox', { name: 'Filter documents' }).fill('(');
  await expect(page.getByText('No document matches.')).toBeVisible();

  await page.keyboard.press('Control+f');
  const status = page.getByTestId('search-status');
  const terms = page.getByRole('searchbox', { name: 'Search the texts' });
  await terms.fill('DAM');
  await expect(status).toHaveText('2 hits');
  await page.getByRole('radio', { name: 'All documents' }).check();
  await expect(status).toHaveText('3 hits');
  await expectAccessible(page);

  await terms.fill('zurich (');
  await expect(status).toHaveText('1 hit');
  await page.getByRole('button', { name: /Zürich \(/ }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('2003-02-26_Minutes');
  await expect(page.locator('.hit')).toHaveText('Zürich (');
  await expect(page.locator('.hit')).toBeInViewport();

  await page.getByLabel('Regular expression').check();
  await expect(status).toContainText('not a valid regular expression');
  await terms.fill('line \\d{2} ');
  await expect(status).toHaveText('90 hits');
});

test('field case: a highlight pattern that is empty, invalid, Java-only or endless is flagged', async ({
  page,
}) => {
  await openMadeProject(page, project);
  await openDocument(page, '2003-03-18_Shouting');
  await page.getByRole('button', { name: 'More for this document' }).click();
  await page.getByRole('menuitem', { name: 'Highlighters' }).click();
  const dialog = page.getByRole('dialog', { name: 'Highlighters' });
  const add = async (pattern: string) => {
    await dialog.getByLabel('New pattern', { exact: true }).fill(pattern);
    await page.keyboard.press('Enter');
  };
  for (const [pattern, problem] of [
    ['', 'is empty'],
    ['(', 'not a valid'],
    ['a++', 'only the desktop'],
    ['(a+)+$', 'takes too long'],
  ]) {
    await add(pattern);
    await expect(dialog.getByRole('alert')).toContainText(problem);
  }
  await add('D[a]M');
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(page.locator('.keyword')).toHaveText('dam');
  await expect(page.getByRole('button', { name: '1 faulty highlighter' })).toBeVisible();
});

test('editing a text moves its statements, and warns before one is lost', async ({ page }) => {
  await openMadeProject(page, project);
  const edit = async (text: string) => {
    await page.getByRole('button', { name: 'More for this document' }).click();
    await page.getByRole('menuitem', { name: 'Edit details and text' }).click();
    await page.getByRole('dialog').getByLabel('Text', { exact: true }).fill(text);
    await page.getByRole('button', { name: 'Apply changes' }).click();
  };
  await edit('The news.\nThe Farmers back the new dam. The Anglers reject the dam.');
  await expect(page.locator('.coded')).toHaveText([
    'The Farmers back the new dam.',
    'The Anglers reject the dam.',
  ]);

  await edit('The news.\nThe Farmers back the new dam.');
  const warning = page.getByRole('dialog', { name: '1 statement would be deleted' });
  await expect(warning).toContainText('“The Anglers reject the dam.”');
  await expectAccessible(page);
  await warning.getByRole('button', { name: 'Change the text and delete' }).click();
  await expect(statementList(page).getByRole('button')).toHaveCount(1);
  await page.getByRole('button', { name: 'Undo: Edit document' }).click();
  await expect(page.locator('.coded')).toHaveText([
    'The Farmers back the new dam.',
    'The Anglers reject the dam.',
  ]);
});

test('a field of many documents is derived by a pattern, with a preview, as one undo step', async ({
  page,
}) => {
  await openMadeProject(page, project);
  await page.getByRole('link', { name: 'Edit documents in a table' }).click();
  await page.getByRole('checkbox', { name: 'Select all' }).check();
  await page.getByRole('button', { name: 'Edit selected' }).click();
  await page.getByRole('radio', { name: 'Take from another field' }).check();
  await page.getByLabel('Field to change').selectOption('Date');
  await page.getByLabel('Pattern').fill('(.+)_');
  await expect(page.getByRole('table', { name: 'Preview' })).toContainText(
    /does not match.*2003-02-26_Minutes\s*2023-11-14\s*2003-02-26/s,
  );
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Change 2 documents' }).click();

  const titles = page.getByRole('table', { name: 'Documents' }).getByRole('link');
  await expect(titles).toHaveText(['2003-02-26_Minutes', '2003-03-18_Shouting', 'Dam debate']);
  await page.getByRole('button', { name: 'Undo', exact: true }).click();
  await expect(titles.first()).toHaveText('Dam debate');
  await page.setViewportSize({ width: 720, height: 450 });
  await expectNoOverflow(page);
  await titles.first().click();
  await expect(reader(page)).toContainText('The Farmers');
});
