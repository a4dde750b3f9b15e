import type { Browser, Page } from '@playwright/test';
import { unzipSync } from 'fflate';
import { writeFile } from 'node:fs/promises';
import { applyEdit } from '../../src/lib/model/changes/apply-edit';
import { addDocument } from '../../src/lib/model/edits/documents';
import type { Project } from '../../src/lib/model/project';
import {
  downloaded,
  enterProject,
  expect,
  expectSaved,
  goTo,
  openProject,
  TABLET,
  test,
} from '../support/app';
import {
  codeStatement,
  fillForm,
  openDocument,
  openMadeProject,
  statementList,
} from '../support/coding';
import { fixturePath } from '../support/paths';
import { install } from '../support/offline';
import { smallProject } from '../support/projects';
import { button, openTab, savedFile, startHandOut } from '../support/team-screen';
import { bytesOf, projectIn } from '../support/teams/member';
import { code, recode, twoCopies } from '../support/teams/pair';
import { chooseFromMenu, expectFit } from '../support/screens';

const preview = (page: Page) => page.getByRole('region', { name: 'Preview' });
const conflicts = (page: Page) => page.getByRole('region', { name: 'Conflicts' });

async function makeFile(page: Page) {
  await button(page, /^(Assign and make|Make) the file$/)
    .last()
    .click();
  return savedFile(page);
}

async function fileOf(project: Project, name: string) {
  return {
    name,
    mimeType: 'application/octet-stream',
    buffer: Buffer.from(await bytesOf(project)),
  };
}

async function device(browser: Browser, baseURL: string, options = {}) {
  const context = await browser.newContext({ baseURL, serviceWorkers: 'allow', ...options });
  const page = await context.newPage();
  await install(page);
  return page;
}

test('a lead and two coders get from assignment to merged network, offline', async ({
  browser,
  host,
}) => {
  test.slow();
  const [lead, a, b] = await Promise.all(
    [{}, {}, TABLET].map((each) => device(browser, host.url, each)),
  );
  host.stop();
  const errors: Error[] = [];
  for (const page of [lead, a, b]) page.on('pageerror', (error) => errors.push(error));

  const project = applyEdit(smallProject(), (draft) => {
    addDocument(draft, {
      title: 'Council',
      date: 1_600_100_000,
      text: 'The Council wants the dam.',
    });
    addDocument(draft, {
      title: 'Club',
      date: 1_600_200_000,
      text: 'The Canoe Club fears the dam.',
    });
  });
  const path = test.info().outputPath('Small.dna');
  await writeFile(path, await bytesOf(project));
  await openProject(lead, path);
  await startHandOut(lead, ['Coder A'], ['Dam debate', 'Council']);
  const forA = await makeFile(lead);
  expect(forA.name).toMatch(/^Small - for Coder A - \d{4}-\d\d-\d\d [\d.]{8}\.dna$/);
  await button(lead, 'Done').click();
  // The ticks of one hand-out do not stay for the next.
  await startHandOut(lead, ['Coder B'], ['Dam debate', 'Club']);
  await expect(lead.getByText('2 of 3 documents chosen')).toBeVisible();
  await lead.getByLabel('Zip it').check();
  await lead.getByLabel('Encrypt it').check();
  await lead.getByLabel('Passphrase', { exact: true }).fill('four plain words here');
  const forB = await makeFile(lead);
  await button(lead, 'Done').click();

  // Meanwhile the lead recodes a statement that Coder A is about to recode too.
  await goTo(lead, 'Code');
  const recodeFirst = async (page: Page, organization: string) => {
    await openDocument(page, 'Dam debate');
    await statementList(page).getByRole('button').filter({ hasText: 'Farmers' }).first().click();
    await fillForm(page, { organization });
    await expectSaved(page);
  };
  await recodeFirst(lead, 'Growers');

  await a.getByTestId('open-file').setInputFiles(forA);
  await enterProject(a, 'Coder A');
  await recodeFirst(a, 'Landowners');
  await expect(statementList(a)).not.toContainText('Anglers');
  await openDocument(a, 'Council');
  await codeStatement(
    a,
    { organization: 'Council', concept: 'Build the dam' },
    'The Council wants',
  );
  await openTab(a, 'Send');
  await a.getByLabel('Leave out the texts').check();
  const fromA = await makeFile(a);
  expect(fromA.buffer.includes('wants the dam')).toBe(false);

  await b.getByTestId('open-file').setInputFiles(forB);
  await b.getByLabel('Passphrase').fill('four wrong words');
  await button(b, 'Unlock').click();
  await expect(b.getByRole('alert')).toContainText('That passphrase is wrong');
  await b.getByLabel('Passphrase').fill('four plain words here');
  await button(b, 'Unlock').click();
  await enterProject(b, 'Coder B');
  await openDocument(b, 'Club');
  await codeStatement(
    b,
    { organization: 'Canoe Club', concept: 'Build the dam', agreement: false },
    'Canoe Club fears',
  );
  await openTab(b, 'Send');
  const fromB = await makeFile(b);

  await lead.goto('./');
  await lead.getByTestId('open-file').setInputFiles(fromA);
  await button(lead, 'Preview the merge').click();
  await expect(
    preview(lead)
      .getByRole('row', { name: /Coder A/ })
      .getByRole('cell')
      .first(),
  ).toHaveText('1');
  await expect(preview(lead)).toContainText('1 conflict.');
  await button(lead, 'Merge').click();
  await lead.getByTestId('merge-file').setInputFiles([fromB, fromA]);
  await button(lead, 'Merge').click();
  await expect(preview(lead)).toContainText('Nothing new');
  await button(lead, 'Close').click();
  await expect(conflicts(lead)).toContainText('The Farmers back the dam.');
  await button(lead, 'Choose this: Landowners').click();
  await expect(lead.getByRole('heading', { name: 'No conflicts' })).toBeVisible();

  await expectSaved(lead);
  await lead.reload();
  await goTo(lead, 'Network');
  await lead.getByRole('radio', { name: 'Matrix' }).check();
  await expect(lead.getByRole('rowheader')).toHaveText([
    'Anglers',
    'Canoe Club',
    'Council',
    'Landowners',
  ]);
  expect(errors).toEqual([]);
  for (const page of [lead, a, b]) await page.context().close();
});

test('After a merge a filter hides the new statements', async ({ page }) => {
  const [a, b] = twoCopies();
  for (const number of [1, 2]) {
    recode(a, number, { concept: 'Floods' });
    recode(b, number, { concept: 'Fish' });
  }
  code(b, 'Anglers', { concept: 'Canoes' });
  await openMadeProject(page, a.project);
  await goTo(page, 'Statements');
  await page.getByRole('searchbox').fill('Farmers');
  await openTab(page, 'Merge');
  await page.getByTestId('merge-file').setInputFiles(await fileOf(b.project, 'b.dna'));
  await expect(preview(page)).toContainText('2 conflicts.');
  await expectFit(page);
  await button(page, 'Merge').click();

  await page.getByRole('link', { name: '1 statement by Coder B added' }).click();
  await expect(page.getByRole('table').getByRole('row')).toHaveCount(2);
  await expect(page.getByRole('table')).toContainText('Canoes');
  await page.goBack();

  await expect(conflicts(page).getByRole('listitem')).toHaveCount(2);
  await expectFit(page);
  await button(page, 'Settle all').click();
  await page.getByRole('menuitem', { name: 'Take the versions from Coder B' }).click();
  await button(page, 'Settle').click();
  await expect(page.getByRole('heading', { name: 'No conflicts' })).toBeVisible();

  await page.keyboard.press('ControlOrMeta+z');
  await expect(conflicts(page).getByRole('listitem')).toHaveCount(2);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(page.getByRole('region', { name: /^Report/ })).toBeHidden();
  await goTo(page, 'Code');
  await expect(statementList(page).getByRole('button')).toHaveCount(2);
  await expect(statementList(page)).not.toContainText('Fish');
});

test('a file from another project asks who is who, and cancelling leaves nothing behind', async ({
  page,
}) => {
  await openMadeProject(page, smallProject());
  await openTab(page, 'Merge');
  const add = button(page, 'Add to this project');
  await page.getByTestId('merge-file').setInputFiles(fixturePath('events.dna'));
  await expect(page.getByLabel('intensity becomes')).toHaveValue('+');
  await expect(add).toBeDisabled();
  await expectFit(page);
  await button(page, 'Cancel').click();
  await expect(button(page, /^(Nothing to undo|Undo)/)).toBeDisabled();

  await page.getByTestId('merge-file').setInputFiles(fixturePath('events.dna'));
  await page.getByLabel('Admin becomes').selectOption('The same person as Admin');
  await add.click();
  const report = page.getByRole('table', { name: 'Other changes' });
  const documents = report.locator('tbody tr').filter({ hasText: /^\s*Documents/ });
  await expect(documents.getByRole('cell')).toHaveText(['40', '0', '0']);
});

test('an installed iPad app shares an assignment, which goes out only if the sheet took it', async ({
  page,
}) => {
  await page.addInitScript(() => {
    const answers = ['AbortError', undefined];
    Object.defineProperties(navigator, {
      userAgent: { value: 'Mozilla/5.0 (iPad) Safari/605' },
      standalone: { value: true },
    });
    navigator.canShare = () => true;
    navigator.share = async (data) => {
      const refusal = answers.shift();
      if (refusal) throw new DOMException('No', refusal);
      document.body.dataset.shared = data?.files?.[0].name;
    };
  });
  await openMadeProject(page, smallProject());
  await startHandOut(page, ['Coder A'], []);
  await page.getByLabel('Common share').fill('10');
  await expect(page.getByRole('group', { name: 'Who gets what' })).toContainText('Dam debate');
  await page.getByLabel('Include other coders’ statements').check();
  await expect(page.getByText(/ends blind coding: Coder A could read\s+1 statement/)).toBeVisible();
  await expectFit(page);
  await button(page, 'Assign and make the file').click();
  await expect(page.getByText('kB · 1 document · 2 statements')).toBeVisible();

  const card = page.getByRole('article', { name: 'Coder A', includeHidden: true });
  await button(page, 'Share…').click();
  await expect(page.getByText('was not saved or sent')).toBeAttached();
  await expect(card).toContainText('Not sent yet');
  await button(page, 'Save file').click();
  await expect(page.locator('body')).toHaveAttribute('data-shared', /for Coder A/);
  await expect(card).toContainText('Went out');
});

test('the lead saves all files at once, changes a brief, makes a file again and withdraws', async ({
  page,
}) => {
  await openMadeProject(page, smallProject());
  await startHandOut(page, ['Coder A', 'Coder B'], ['Dam debate']);
  await expect(page.getByText('1 coder would get no document.')).toBeVisible();
  await page.getByLabel('Common share').fill('100');
  await page.getByLabel('Due date').fill('2001-02-03');
  await button(page, 'Assign and make 2 files').click();
  const all = await downloaded(page, () => button(page, 'Save all in one zip').click());
  expect(Object.keys(unzipSync(all.bytes)).map((name) => name.split(' - ')[1])).toEqual([
    'for Coder A',
    'for Coder B',
  ]);
  await button(page, 'Done').click();
  await expect(page.getByRole('article')).toHaveText([
    /Overdue.*Due 2001-02-03 · Went out/s,
    /Went out/,
  ]);

  await chooseFromMenu(page, 'More for the assignment of Coder A', 'Edit brief');
  await page.getByLabel('Brief').fill('Claims only.');
  await page.getByLabel('Proposals while coding').selectOption('none');
  await button(page, 'Change the assignment').click();
  await button(page.getByRole('article', { name: 'Coder A' }), 'Make the file again').click();
  await button(page, 'Make the file').click();
  const { assignments } = await projectIn((await savedFile(page)).buffer);
  expect([...assignments.values()]).toMatchObject([{ brief: 'Claims only.', assistance: 'none' }]);
  await button(page, 'Done').click();

  await chooseFromMenu(page, 'More for the assignment of Coder B', 'Withdraw');
  await expectSaved(page);
  await page.reload();
  await expect(page.getByRole('article')).toHaveText([/Claims only/]);
});

test('a file above 20 MB is warned of, and zipping it helps', async ({ page }) => {
  const text = 'A long report. '.repeat(100_000);
  const project = applyEdit(smallProject(), (draft) => {
    for (let count = 0; count < 14; count++) addDocument(draft, { title: 'Report', date: 0, text });
  });
  await openMadeProject(page, project);
  await openTab(page, 'Send');
  await button(page, 'Make the file').click();
  await expect(page.getByText('refuse files above 20 MB')).toBeVisible();
  await page.getByLabel('Zip it').check();
  await button(page, 'Make the file').click();
  await expect(page.getByText(/\.zip$/)).toBeVisible();
  await expect(page.getByText('refuse files above 20 MB')).toBeHidden();
});
