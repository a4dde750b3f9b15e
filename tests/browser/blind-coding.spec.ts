import type { Page } from '@playwright/test';
import { applyEdit } from '../../src/lib/model/changes/apply-edit';
import { setPermissions, setRight } from '../../src/lib/model/edits/coders';
import { addDocument } from '../../src/lib/model/edits/documents';
import { addStatement } from '../../src/lib/model/edits/statements';
import { downloaded, expect, expectSaved, goTo, switchCoder, test } from '../support/app';
import { openMadeProject, reader, statementList } from '../support/coding';
import { answersFor, coderNamed, smallProject, statementNumbered } from '../support/projects';
import { button, chooseFromMenu, openView, statementCount } from '../support/screens';

/** Only Coder B's statements name the Anglers, and only Coder B's document has the word "secret". */
const HIDDEN = /Anglers|secret/i;

const small = smallProject();
const [a, b] = ['Coder A', 'Coder B'].map((name) => coderNamed(small, name).id);
const project = applyEdit(small, (draft) => {
  const code = (number: number, byName: Record<string, string | boolean>, place = {}) =>
    addStatement(draft, {
      ...statementNumbered(small, number),
      ...place,
      answers: answersFor(small, byName),
    });
  const concept = 'Build the dam';
  code(1, { organization: 'Millers', concept });
  code(1, { organization: 'Bakers', concept, agreement: false });
  code(2, { organization: 'Anglers', concept }, { start: 0, stop: 25 });
  code(2, { organization: 'Anglers', concept });
  const text = 'A secret Z\ufffdrich memo, which is long enough.';
  const memo = addDocument(draft, { title: 'Secret 1990', date: 1_600_000_000, text, coder: b });
  code(1, { organization: 'Anglers', concept }, { document: memo.id });
  const asked = statementNumbered(small, 2);
  draft.add('memos', {
    coder: b,
    date: 0,
    text: 'A secret doubt',
    unsure: true,
    document: asked.document,
    statement: asked.id,
  });
  setPermissions(draft, a, { viewOthersStatements: false });
  setRight(draft, a, b, 'viewDocuments', false);
});

async function expectShown(page: Page, own: string | RegExp) {
  await expect(page.getByRole('main')).toContainText(own);
  expect(await page.getByRole('main').innerText()).not.toMatch(HIDDEN);
}

async function expectExported(page: Page, trigger: () => Promise<unknown>) {
  const text = String((await downloaded(page, trigger)).bytes);
  expect(text).toContain('Millers');
  expect(text).not.toMatch(HIDDEN);
}

test('blind coding is blind on every screen and in every export', async ({ page }) => {
  await openMadeProject(page, project);
  await test.step('the administrator sees it all, and deletes a statement of Coder B', async () => {
    await goTo(page, 'Statements');
    await expect(statementCount(page)).toHaveText('7 statements');
    await page.getByLabel('Select statement 6').check();
    await button(page, 'Delete').click();
    await goTo(page, 'Network');
    await expect(page.getByTestId('left-out')).toContainText('6 statements');
    await expectSaved(page);
  });

  await switchCoder(page, 'Coder A');
  await test.step('Network', async () => {
    await expect(page.getByTestId('left-out')).toContainText('3 statements');
    await page.getByRole('radio', { name: 'Matrix' }).check();
    await expectShown(page, 'Millers');
    for (const item of ['Scripts', 'Node list'])
      await expectExported(page, () => chooseFromMenu(page, 'Export', item));
  });

  await test.step('Code and search', async () => {
    await goTo(page, 'Code');
    await expect(statementList(page).getByRole('button')).toHaveCount(3);
    await expect(statementList(page)).not.toContainText(HIDDEN);
    await expect(page.getByRole('navigation', { name: 'Documents' })).not.toContainText(HIDDEN);
    await expect(reader(page).locator('.coded', { hasText: 'Farmers' }).first()).toBeVisible();
    await expect(reader(page).locator('.coded', { hasText: 'Anglers' })).toHaveCount(0);
    await page.keyboard.press('Control+f');
    await page.getByRole('radio', { name: 'All documents' }).check();
    await page.getByRole('searchbox', { name: 'Search the texts' }).fill('memo');
    await expect(page.getByTestId('search-status')).toHaveText(/^(No|0) hits/);
  });

  await test.step('Statements', async () => {
    await goTo(page, 'Statements');
    await expectShown(page, 'Millers');
    await expect(statementCount(page)).toHaveText('3 statements');
    await expectExported(page, () => chooseFromMenu(page, 'Export', 'CSV'));
  });

  await test.step('the Codebook shares names, but not their use', async () => {
    await goTo(page, 'Codebook');
    await expect(page.getByLabel('3 statements of Build the dam')).toBeVisible();
    await page.getByLabel('Variable').selectOption('organization');
    const { bytes } = await downloaded(page, () => chooseFromMenu(page, 'Export', 'CSV'));
    expect(String(bytes)).toMatch(/^"Anglers";.*;0$/m);
    await openView(page, 'Health check');
    await expect(page.getByText('none', { exact: true })).toHaveCount(6);
  });

  await test.step('Analysis', async () => {
    await goTo(page, 'Analysis');
    await page.getByRole('link', { name: 'Who is allied?' }).click();
    await expectShown(page, 'Millers');
    await expectExported(page, () => page.getByRole('button', { name: /report/i }).click());
  });

  await test.step('Team and history', async () => {
    await goTo(page, 'Team');
    await openView(page, 'Coder B');
    await expect(page.getByRole('link', { name: /\d statement/ })).toHaveCount(0);
    await openView(page, 'Questions');
    await expectShown(page, /question/i);
    await openView(page, 'Publish');
    await expect(page.getByRole('region', { name: 'Preview' })).toContainText(
      '1 document · 3 statements',
    );
    await openView(page, 'Send');
    await expect(page.getByText(/^This stays behind.*2 statements by Coder B/s)).toBeVisible();
    await openView(page, 'Agreement');
    await expectShown(page, 'Agreement cannot be computed');
    await goTo(page, 'Settings');
    await openView(page, 'History');
    await expectShown(page, 'Nothing has been deleted.');
    await expect(page.getByText('Delete 1 statement')).toBeHidden();
  });

  await test.step('read-only shows no more', async () => {
    await page.getByRole('button', { name: /^Coding as/ }).click();
    await button(page, 'Open read-only').click();
    await goTo(page, 'Statements');
    await expect(statementCount(page)).toHaveText('3 statements');
  });
});
