import type { Page } from '@playwright/test';
import { applyEdit } from '../../src/lib/model/changes/apply-edit';
import { assign } from '../../src/lib/model/edits/assignments';
import { allStatements } from '../../src/lib/model/project';
import { quoteOf, variablesOf } from '../../src/lib/model/queries';
import { answerOf } from '../../src/lib/model/values';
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
import {
  openDocument,
  openMadeProject,
  reader,
  selectWords,
  statementForm,
} from '../support/coding';
import { loadDna } from '../support/dna';
import { ARTICLE, FISH, JOBS, pressProject, WATER } from '../support/press-project';

const card = (page: Page) => page.getByRole('toolbar', { name: 'Proposal' });
const chosen = (page: Page) => card(page).getByRole('group').getByRole('button', { pressed: true });
const codedQuotes = (page: Page) => page.locator('.cm-line:has(.coded)', { hasText: '“' });
const next = (page: Page) => page.getByRole('button', { name: 'Next proposal' });

/** Opens the uncoded article, and gives a count of the keys and taps that the page has had since. */
async function openArticle(page: Page) {
  await openMadeProject(page, pressProject());
  await openDocument(page, 'New 1');
  await expect(page.locator('.proposed').first()).toBeVisible();
  const counts = await page.evaluateHandle(() => {
    const counted = { keys: 0, taps: 0 };
    addEventListener('keydown', () => counted.keys++, true);
    addEventListener('pointerdown', () => counted.taps++, true);
    return counted;
  });
  return () => counts.jsonValue();
}

async function savedStatements(page: Page) {
  await expectSaved(page);
  await page.getByRole('button', { name: /^Save file/ }).click();
  const { path } = await downloaded(page, () =>
    page.getByRole('button', { name: 'Download' }).click(),
  );
  const project = await loadDna(path);
  return allStatements(project)
    .filter(({ document }) => project.documents.get(document)?.title === 'New 1')
    .map((statement) => [
      quoteOf(project, statement).replace(/^(.{12}).*(.{8})$/s, '$1…$2'),
      ...variablesOf(project, statement.statementType).map((variable) =>
        answerOf(project, statement, variable),
      ),
      statement.proposal,
    ]);
}

test('a right proposal takes two keys, and the file says what was proposed and what was changed', async ({
  page,
}) => {
  const counts = await openArticle(page);
  await page.keyboard.press('a');
  await expect(chosen(page)).toHaveText(['Ann Vale', 'River Trust', FISH, 'yes']);
  await expect(codedQuotes(page)).toHaveCount(0);
  await page.keyboard.press('Enter');
  await expect(codedQuotes(page)).toHaveCount(1);
  expect(await counts()).toEqual({ keys: 2, taps: 0 });

  // The other answer is one key more, and so is a longer passage.
  await page.keyboard.press('a');
  await expect(chosen(page)).toHaveText(['Ben Okoro', 'Farmers’ League', WATER, 'yes']);
  await page.keyboard.press('r');
  await expect(chosen(page).last()).toHaveText('no');
  await page.keyboard.press('l');
  await page.keyboard.press('Enter');
  await expect(codedQuotes(page)).toHaveCount(2);
  expect(await counts()).toEqual({ keys: 6, taps: 0 });

  // A passage selected by hand gets a proposal too, here with names that the codebook lacks.
  await selectWords(
    page,
    '“Hundreds of jobs depend on this building site,” said Dara Quill of the Masons Guild.',
  );
  await expect(chosen(page)).toHaveText([/Dara Quill\s+new/, /Masons Guild\s+new/, JOBS, /yes|no/]);
  await page.keyboard.press('h');
  const why = card(page).getByRole('region', { name: 'Why' });
  await expect(why).toContainText(/Words that weighed most:.*jobs/);
  await expect(why.getByRole('link').first()).toHaveText(/Report \d/);
  await expectAccessible(page);
  const stance = (await chosen(page).last().innerText()).trim() === 'yes';
  await page.keyboard.press('t');
  await expect(codedQuotes(page)).toHaveCount(3);

  // Taking is one undo step.
  await page.keyboard.press('Control+z');
  await expect(codedQuotes(page)).toHaveCount(2);
  await page.keyboard.press('Control+Shift+z');
  await expect(codedQuotes(page)).toHaveCount(3);

  expect(await savedStatements(page)).toEqual([
    ['“The salmon …r Trust.', 'Ann Vale', 'River Trust', FISH, true, 'taken'],
    ['“In a drough…evening.', 'Ben Okoro', 'Farmers’ League', WATER, false, 'changed'],
    ['“Hundreds of…s Guild.', 'Dara Quill', 'Masons Guild', JOBS, stance, 'taken'],
  ]);
});

test('a dismissal outlasts a reload, and a lead measures the proposals and switches them off', async ({
  page,
}) => {
  await openArticle(page);
  const marks = Number(await next(page).locator('.badge').textContent());
  await page.keyboard.press('a');
  await expect(chosen(page).first()).toHaveText('Ann Vale');
  await page.keyboard.press('x');
  await expect(chosen(page).first()).toHaveText('Ben Okoro');
  await expectSaved(page);
  await page.reload();
  await expect(next(page).locator('.badge')).toHaveText(String(marks - 1));
  await expect(page.locator('.proposed').first()).toContainText('In a drought');

  await goTo(page, 'Settings');
  await expect(page.getByText('You have dismissed 1 passage.')).toBeVisible();
  await page.getByRole('button', { name: 'Measure' }).click();
  await expect(page.getByRole('region', { name: 'How good the proposals are' })).toContainText(
    /organization is among the first three proposed for\s+100%/,
  );
  await page.getByRole('checkbox', { name: 'Propose passages and values' }).uncheck();

  await goTo(page, 'Code');
  await reader(page).focus();
  await page.keyboard.press('a');
  await expect(page.getByText('Proposals are switched off here.')).toBeVisible();
  await selectWords(page, 'In a drought only a reservoir');
  await page.keyboard.press('Enter');
  await expect(statementForm(page).getByRole('option').first()).toBeVisible();
  await expect(
    page.locator('.proposed').or(card(page)).or(page.getByText('named just after')),
  ).toHaveCount(0);
});

test('searches lead to uncoded passages, and leave out the common share of an assignment', async ({
  page,
}) => {
  const project = pressProject([ARTICLE, `Common.\n\n${ARTICLE}\n\n${ARTICLE}`]);
  const [own, common] = [...project.documents.keys()].slice(-2);
  await openMadeProject(
    page,
    applyEdit(project, (draft) =>
      assign(
        draft,
        [{ coder: draft.coder, documents: [own, common], common: [common] }],
        { brief: '', due: null, assistance: 'own' },
        0,
      ),
    ),
  );
  await openDocument(page, 'New 2');
  await page.keyboard.press('a');
  await expect(page.getByText('Proposals are switched off here.')).toBeVisible();
  await page.getByRole('searchbox', { name: 'Filter documents' }).clear();
  await page.getByRole('button', { name: 'Sort documents' }).click();
  await page.getByRole('menuitem', { name: 'Most left to code first' }).click();
  await expect(
    page.getByRole('navigation', { name: 'Documents' }).getByRole('link').first(),
  ).toContainText('New 1');

  await page.getByRole('radio', { name: 'Codebook' }).check();
  await page
    .getByRole('region', { name: 'Codebook beside the text' })
    .getByRole('button', { name: FISH })
    .click();
  await page.getByRole('button', { name: 'Find more like these' }).click();
  const found = page.getByRole('dialog').getByRole('listitem');
  await expect(found.first()).toContainText('The salmon will vanish');
  await expect(found.filter({ hasText: 'New 2' })).toHaveCount(0);
  await found.first().getByRole('link').click();
  await expect(chosen(page)).toHaveText(['Ann Vale', 'River Trust', FISH, 'yes']);

  // Keys that come faster than the proposals are not lost.
  await reader(page).focus();
  for (const key of ['t', 'a', 'Enter']) await page.keyboard.press(key);
  await expect(codedQuotes(page)).toHaveText([/The salmon/, /In a drought/]);
});

test.describe('on a tablet', () => {
  test.use(TABLET);

  test('a right proposal takes two taps, from the button or from its mark', async ({ page }) => {
    const counts = await openArticle(page);
    const take = card(page).getByRole('button', { name: 'Take', exact: true });
    await next(page).tap();
    await expect(chosen(page)).toHaveText(['Ann Vale', 'River Trust', FISH, 'yes']);
    await expectNoOverflow(page);
    await take.tap();
    await expect(page.locator('.coded')).toHaveCount(1);
    expect(await counts()).toEqual({ keys: 0, taps: 2 });

    await page.locator('.proposed', { hasText: 'Otters' }).tap();
    await expect(chosen(page)).toHaveText(['Ann Vale', 'River Trust', FISH, 'yes']);
    await take.tap();
    await expect(page.locator('.coded')).toHaveCount(2);
    expect(await counts()).toEqual({ keys: 0, taps: 4 });
  });
});
