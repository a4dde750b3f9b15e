import type { Page } from '@playwright/test';
import { applyEdit } from '../../src/lib/model/changes/apply-edit';
import { entryOf } from '../../src/lib/model/codebook/entries';
import { addDocument } from '../../src/lib/model/edits/documents';
import { addStatement } from '../../src/lib/model/edits/statements';
import { allStatements } from '../../src/lib/model/project';
import { quoteOf } from '../../src/lib/model/queries';
import { turnOf } from '../../src/lib/model/text/turn-times';
import { answerOf } from '../../src/lib/model/values';
import {
  downloaded,
  expect,
  expectAccessible,
  expectNoOverflow,
  expectSaved,
  goTo,
  test,
} from '../support/app';
import {
  codeButton,
  openMadeProject,
  reader,
  selectWords,
  statementForm,
  statementList,
} from '../support/coding';
import { loadDna } from '../support/dna';
import { answersFor, entityNamed, smallProject, variableNamed } from '../support/projects';

const small = smallProject();
const { statementType } = variableNamed(small, 'concept');
const TURNS = [
  'Interviewer: What of the valley?',
  'Ada Venn: The reser- voir must be built. We have waited.',
  'Interviewer: And the fish?',
  'Ada Venn: A reservoir harms no fish.',
];
const interview = applyEdit(small, (draft) =>
  addDocument(draft, {
    title: 'Invented interview',
    source: 'Field notes',
    date: Date.UTC(2019, 2, 4) / 1000,
    text: TURNS.join('\n\n'),
    turns: TURNS.map((turn, index) => turnOf(249 * index, turn)),
  }),
);

const field = (page: Page, name: string) =>
  statementForm(page).getByRole('combobox', { name, exact: true });
const press = async (page: Page, ...keys: string[]) => {
  for (const key of keys) await page.keyboard.press(key);
};
const wordsOf = (page: Page, selector: string) =>
  page
    .locator(selector)
    .evaluateAll((labels) =>
      labels.map((label) =>
        [...label.querySelectorAll<HTMLElement>('[data-words]')]
          .map(({ dataset }) => dataset.words)
          .join(' '),
      ),
    );

test('an interview is coded hit by hit, with its speaker, a pin, the codebook and memos', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await openMadeProject(page, interview);
  await expect(page.locator('[data-time="4:09"]')).toContainText('Ada Venn:');
  const hitBar = page.getByRole('toolbar', { name: 'Search hits' });

  await test.step('the first hit, where a line end broke the word', async () => {
    await press(page, 'f');
    await page.keyboard.type('reservoir');
    await expect(page.getByTestId('search-status')).toHaveText('2 hits');
    await press(page, 'Enter');
    await expect(hitBar).toContainText('Hit 1 of 2: not coded');
    await press(page, 'Enter');
    await expect(page.getByRole('option', { selected: true })).toHaveText(
      /Add “Ada Venn”\s+speaks in this turn/,
    );
    await press(page, 'Enter', 'f', 'a', 'Enter', 'b', 'u', 'Enter', 'Shift+Tab', 'Alt+p');
    await press(page, 'Escape');
    await expect(hitBar).toContainText('Hit 1 of 2: coded');
  });

  await test.step('the second takes the speaker, their organization and the pinned concept', async () => {
    await goTo(page, 'Statements');
    await goTo(page, 'Code');
    await expect(page.getByRole('button', { name: 'Unpin concept: Build the dam' })).toBeVisible();
    await page.getByLabel('Only hits that are not coded').check();
    await page.getByRole('button', { name: /harms no fish/ }).click();
    await press(page, 'Enter');
    await expect(field(page, 'person')).toBeFocused();
    await press(page, 'Enter', 'Enter', 'n', 'Enter');
    await expect
      .poll(() => wordsOf(page, '.margin .label'))
      .toEqual(['✓ Ada Venn · Farmers Build the dam', '✗ Ada Venn · Farmers Build the dam']);
  });

  await test.step('a label opens its statement, which is quoted, looked up and questioned', async () => {
    await page.locator('.margin .label').last().click();
    await press(page, 'y');
    await expect
      .poll(() => page.evaluate(() => navigator.clipboard.readText()))
      .toBe('“A reservoir harms no fish.” (Invented interview, Field notes, 2019-03-04, at 12:27)');
    await press(page, 'i');
    const codebook = page.getByRole('region', { name: 'Codebook beside the text' });
    await codebook.getByLabel('Rules').fill('Not for weirs.');
    await codebook.getByRole('button', { name: /as an example/ }).click();
    await expectAccessible(page);
    await reader(page).focus();
    await press(page, 'u');
    await page.keyboard.type('Is this irony?');
    await press(page, 'Control+Enter', 'Escape', 'f');
    await page.keyboard.type('irony');
    await page.getByRole('button', { name: /Question on a statement/ }).click();
    await expect(page.locator('.coded.active')).toHaveText('A reservoir harms no fish.');
    await expect(page.locator('.margin .unsure')).toHaveCount(1);
  });

  await test.step('passages are coloured by agreement', async () => {
    await page.getByRole('button', { name: 'Text size and colours' }).click();
    await page.getByLabel('Colour passages by').selectOption('agreement');
    await expect(page.locator('.coded.active')).toHaveAttribute('style', /--disagree/);
    await press(page, 'Escape');
  });

  await expectSaved(page);
  await page.getByRole('button', { name: /^Save file/ }).click();
  const file = await downloaded(page, () => page.getByRole('button', { name: 'Download' }).click());
  const saved = await loadDna(file.path);
  const added = allStatements(saved).filter(({ number }) => number > 2);
  expect(
    added.map((each) => [
      quoteOf(saved, each),
      ...['person', 'organization', 'concept', 'agreement'].map((name) =>
        answerOf(saved, each, variableNamed(saved, name)),
      ),
    ]),
  ).toEqual([
    ['The reser- voir must be built.', 'Ada Venn', 'Farmers', 'Build the dam', true],
    ['A reservoir harms no fish.', 'Ada Venn', 'Farmers', 'Build the dam', false],
  ]);
  expect(entryOf(saved, entityNamed(saved, 'Build the dam'))).toMatchObject({
    rules: 'Not for weirs.',
    examples: ['A reservoir harms no fish.'],
  });
});

test('the place in each document is kept, and the list follows the text', async ({ page }) => {
  const project = applyEdit(small, (draft) => {
    for (const [date, title] of ['First', 'Second'].entries()) {
      const text = Array.from({ length: 400 }, (_, at) => `${title} line ${at + 1}.`).join('\n');
      const { id } = addDocument(draft, { title, date, text });
      for (const { 0: quote, index: start } of text.matchAll(/\w+ line \d*[15]\./g)) {
        const answers = answersFor(small, { concept: 'Build the dam' });
        addStatement(draft, {
          document: id,
          statementType,
          start,
          stop: start + quote.length,
          answers,
        });
      }
    }
  });
  const line = (text: string) => reader(page).getByText(text, { exact: true });
  await openMadeProject(page, project);
  await press(page, 'j');
  await expect(page).toHaveURL(/statement=/);
  await press(page, 'Control+End');
  await expect(statementList(page).getByText('First line 395.')).toBeInViewport();
  await expect(page).not.toHaveURL(/statement=/);
  await page.reload();
  await expect(line('First line 395.')).toBeInViewport();

  await press(page, '.');
  await expect(line('Second line 1.')).toBeInViewport();
  await press(page, 'Control+End');
  await expect(statementList(page).getByText('Second line 395.')).toBeInViewport();
  await goTo(page, 'Statements');
  await goTo(page, 'Code');
  await expect(line('Second line 395.')).toBeInViewport();
  await reader(page).focus();
  await press(page, ',');
  await expect(line('First line 395.')).toBeInViewport();
  // J, as a Russian keyboard sends it.
  await reader(page).dispatchEvent('keydown', { key: 'о', code: 'KeyJ' });
  await expect(page.locator('.coded.active')).toHaveText(/First line 3\d\d/);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('a statement is coded by taps, and only a tap in a field asks for the keyboard', async ({
    page,
  }) => {
    await openMadeProject(page, interview);
    await selectWords(page, 'A reservoir harms no fish.');
    await expectNoOverflow(page);
    await codeButton(page).tap();
    for (const [name, option] of [
      ['person', 'Ada Venn'],
      ['organization', 'Anglers'],
    ]) {
      await expect(field(page, name)).toBeFocused();
      await expect(field(page, name)).toHaveAttribute('inputmode', 'none');
      await expect(page.locator('.coded.active')).toBeInViewport({ ratio: 1 });
      await page.getByRole('option', { name: option }).tap();
    }
    await field(page, 'concept').tap();
    await expect(field(page, 'concept')).toBeFocused();
    await expect(field(page, 'concept')).not.toHaveAttribute('inputmode', 'none');
    await page.getByRole('option', { name: 'Build the dam' }).tap();
    await page.getByRole('button', { name: 'Look up in the codebook' }).tap();
    await expect(page.getByRole('heading', { name: 'Build the dam' })).toBeVisible();
    await expect(page.locator('.coded.active')).toBeInViewport();
    await expect
      .poll(() => wordsOf(page, '.cm-line .label'))
      .toEqual(['✓ Ada Venn · Anglers Build the dam']);
    await expectNoOverflow(page);

    await page.getByRole('button', { name: 'More for this document' }).tap();
    await page.getByRole('menuitem', { name: 'Edit details and text' }).tap();
    await page.getByRole('dialog').getByLabel('Date').fill('٢٠٢١/٠٣/٠٤');
    await page.getByRole('button', { name: 'Apply changes' }).tap();
    await expect(page.getByText('2021-03-04 · Field notes').last()).toBeVisible();
  });
});
