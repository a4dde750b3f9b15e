import type { Page } from '@playwright/test';
import { applyEdit } from '../../src/lib/model/changes/apply-edit';
import type { Draft } from '../../src/lib/model/changes/draft';
import { addDocument } from '../../src/lib/model/edits/documents';
import { setAttributeValue } from '../../src/lib/model/edits/entities';
import { addStatement, duplicateStatement } from '../../src/lib/model/edits/statements';
import { addVariable } from '../../src/lib/model/edits/types';
import { attributesOf } from '../../src/lib/model/queries';
import {
  expect,
  expectAccessible,
  expectNoOverflow,
  expectSaved,
  goTo,
  TABLET,
  test,
} from '../support/app';
import {
  codeButton,
  codeStatement,
  openDocument,
  openMadeProject,
  pasteDocument,
  reader,
  selectWords,
  statementForm,
  statementList,
} from '../support/coding';
import {
  answersFor,
  entityNamed,
  smallProject,
  statementNumbered,
  variableNamed,
} from '../support/projects';

const small = smallProject();
const type = variableNamed(small, 'concept').statementType;
const LONG_CONCEPT =
  'The reservoir should be built only if every household in the valley is paid in full for all its land';
const AWKWARD = '\ufeffTwo  spaces\r\n\r\nzero\u200bwidth 👍🏽 <b>bold</b>\r\nand the finale';
const ARABIC = 'قال الوزير إن السد ضروري للمزارعين';

function invented(more?: (draft: Draft) => unknown) {
  return applyEdit(small, (draft) => {
    const { id } = addDocument(draft, {
      title: 'Hearing',
      date: 1_500_000_000,
      text: 'Speaker One spoke first. Water must be stored for dry years. Nobody answered.\n\nThe hearing closed at noon.',
    });
    addStatement(draft, {
      document: id,
      statementType: type,
      start: 0,
      stop: 24,
      answers: answersFor(small, {
        person: 'Speaker One',
        organization: 'Ärztekammer',
        concept: LONG_CONCEPT,
      }),
    });
    setAttributeValue(
      draft,
      entityNamed(small, 'Build the dam').id,
      attributesOf(small, variableNamed(small, 'concept').id)[2].id,
      'Any call for the reservoir.',
    );
    more?.(draft);
  });
}

const field = (page: Page, name: string) =>
  statementForm(page).getByRole('combobox', { name, exact: true });
const items = (page: Page) => statementList(page).getByRole('button');
const highlighted = (page: Page) => page.locator('.coded.active');

test('a whole statement takes at most 10 keystrokes, and the keyboard does the rest too', async ({
  page,
}) => {
  await openMadeProject(page, invented());
  await expect(reader(page)).toBeFocused();
  for (const key of 'ss') await page.keyboard.press(key);
  await expect
    .poll(() => page.evaluate(() => String(getSelection())))
    .toBe('Water must be stored for dry years.');

  const keys = ['Enter', 's', 'Enter', 'Enter', 'b', 'u', 'Enter', 'n', 'Enter'];
  expect(keys.length).toBeLessThanOrEqual(10);
  for (const key of keys) await page.keyboard.press(key);
  await expectSaved(page);
  await expect(reader(page)).toBeFocused();
  await expect(items(page).nth(1)).toHaveAccessibleName(
    /Speaker One · Ärztekammer agreement: no Build the dam Water must be stored/,
  );

  await test.step('the span is adjusted, and the statement duplicated, deleted and brought back', async () => {
    await page.keyboard.press('k');
    await expect(highlighted(page)).toHaveText('Water must be stored for dry years.');
    for (const key of ['s', 'Shift+S', 'm']) await page.keyboard.press(key);
    await expect(highlighted(page)).toHaveText(['Nobody answered.', 'The hearing closed at noon.']);
    await page.keyboard.press('c');
    await expect(field(page, 'person')).toBeFocused();
    await expect(items(page)).toHaveCount(3);
    for (const key of ['Escape', 'k', 'Delete']) await page.keyboard.press(key);
    await expect(items(page)).toHaveCount(2);
    await page.keyboard.press('Control+z');
    await expect(items(page)).toHaveCount(3);
    await page.keyboard.press('Control+Shift+z');
    await expect(items(page)).toHaveCount(2);
  });

  await test.step('done marks lead to the next document, and Back returns', async () => {
    await page.keyboard.press('d');
    await expect(page.getByText('1 of 2 done')).toBeVisible();
    await page.keyboard.press('n');
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Dam debate');
    await page.goBack();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Hearing');
    await page.goForward();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Dam debate');
    await goTo(page, 'Statements');
    await page.goBack();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Dam debate');
    await page.goBack();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Hearing');
    await page.keyboard.press('?');
    await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toBeVisible();
    await expectAccessible(page);
  });
});

test('autocomplete ignores accents, shows definitions, never takes a near miss and codes nothing by itself', async ({
  page,
}) => {
  await openMadeProject(page, invented());
  await selectWords(page, 'Water must be stored');
  await codeButton(page).click();
  const options = statementForm(page).getByRole('option');
  await expect(options.first()).toHaveText(/Speaker One\s+named just before/);
  await page.keyboard.press('Enter');
  await expect(field(page, 'person')).toHaveValue('');

  await field(page, 'organization').fill('ARZTE');
  await expect(options.first()).toContainText('Ärztekammer');
  await field(page, 'organization').fill('Framers');
  await expect(options).toHaveText([/Add “Framers”/, /Did you mean “Farmers”\?/]);
  await expect(options.first()).toHaveAttribute('aria-selected', 'true');
  await expectAccessible(page);
  await page.getByRole('heading', { level: 1 }).click();
  await expect(page.getByText('“Framers” was not stored as organization')).toBeVisible();

  await field(page, 'concept').fill('dam');
  await expect(options.first()).toContainText('Any call for the reservoir.');
  await field(page, 'concept').fill('Something new');
  await page.getByRole('heading', { level: 1 }).click();
  await expect(items(page).nth(1)).toContainText('Something new');

  for (const [name, key] of [
    ['Republic of Slovakia', 'Enter'],
    ['Republic of Slovenia', 'Enter'],
    ['Republic of Slavonia', 'Tab'],
  ]) {
    await field(page, 'organization').fill(name);
    await page.keyboard.press(key);
    await expect(items(page).nth(1)).toContainText(name);
  }
  await field(page, 'organization').fill('Framers');
  await field(page, 'organization').dispatchEvent('keydown', { key: 'Enter', keyCode: 229 });
  await expect(options).toHaveCount(2);
  for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key);
  await expect(items(page).nth(1)).toContainText('Farmers');

  // Making the statement and filling it in was one step.
  await field(page, 'concept').press('Control+z');
  await expect(items(page)).toHaveCount(1);
  await expect(reader(page)).toBeFocused();
  await page.keyboard.press('Control+Shift+z');
  await expect(items(page).nth(1)).toContainText(/Farmers.*Something new/s);
});

test('all four data types are saved at once, in any statement type', async ({ page }) => {
  await openMadeProject(
    page,
    invented((draft) => [
      addVariable(draft, type, 'intensity', 'integer'),
      addVariable(draft, type, 'remark', 'long text'),
    ]),
  );
  await items(page).first().click();
  await statementForm(page).getByRole('radio', { name: 'No' }).check();
  await statementForm(page).getByRole('textbox', { name: 'intensity' }).click();
  await page.keyboard.type('-4');
  await statementForm(page).getByLabel('remark').fill('Line one\nline <two>');
  await expectSaved(page);
  await expect(page).toHaveURL(/statement=/);
  await page.reload();
  await expect(statementForm(page).getByRole('radio', { name: 'No' })).toBeChecked();
  await expect(statementForm(page).getByRole('textbox', { name: 'intensity' })).toHaveValue('-4');
  await expect(statementForm(page).getByLabel('remark')).toHaveValue('Line one\nline <two>');

  await selectWords(page, 'Nobody answered.');
  await page.getByRole('button', { name: 'More for this passage' }).click();
  await page.getByRole('menuitem', { name: 'Annotation' }).click();
  await expect(statementForm(page).getByLabel('note')).toBeFocused();
  await page.keyboard.type('Ask again');
  await items(page).first().click();
  await expect(items(page).nth(1)).toContainText('Ask again');

  const typeOfNext = async (words: string) => {
    await selectWords(page, words);
    await codeButton(page).click();
    return statementForm(page).getByRole('heading');
  };
  await expect(await typeOfNext('The hearing')).toHaveText('DNA Statement');
  await page.getByRole('button', { name: 'More for this document' }).click();
  await page.getByRole('menuitem', { name: 'Pin the type Annotation' }).click();
  await expect(await typeOfNext('closed')).toHaveText('Annotation');
  await page.getByRole('button', { name: 'Unpin Annotation' }).click();
  await expect(await typeOfNext('at noon')).toHaveText('DNA Statement');
});

test('field cases: awkward characters, two directions, and a selection inside a highlight', async ({
  page,
}) => {
  await openMadeProject(
    page,
    invented((draft) => addDocument(draft, { title: 'Awkward', date: 0, text: AWKWARD })),
  );
  await codeStatement(page, { concept: 'Last word' }, 'finale');
  await pasteDocument(page, 'Two directions', `English first.\n${ARABIC}\nEnglish again.`);
  const directions = () =>
    page
      .locator('.cm-line')
      .evaluateAll((lines) => lines.map((line) => getComputedStyle(line).direction));
  await expect.poll(directions).toEqual(['ltr', 'rtl', 'ltr']);
  await codeStatement(page, { concept: 'Outer' }, 'السد ضروري');
  await codeStatement(page, { concept: 'Inner' }, 'ضروري');
  await expect(items(page)).toHaveText([/Outer\s+السد ضروري/, /Inner\s+ضروري/]);
  await expect(page.locator('.coded.overlapping')).toHaveText('ضروري');

  await expectSaved(page);
  await page.reload();
  await openDocument(page, 'Awkward');
  await expect(page.locator('.coded')).toHaveText('finale');
  await expect(items(page)).toHaveText([/Last word\s+finale$/]);
});

test('field case: 21 statements on one span show their count, and each is one click or key away', async ({
  page,
}) => {
  await openMadeProject(
    page,
    invented((draft) =>
      Array.from({ length: 20 }, () => duplicateStatement(draft, statementNumbered(small, 1))),
    ),
  );
  await openDocument(page, 'Dam debate');
  await expect(page.locator('.stack-count')).toHaveAttribute('data-count', '21');
  await page.locator('.coded').first().click();
  const stack = page.getByRole('group', { name: 'Statements on this passage' }).getByRole('button');
  await expect(stack).toHaveCount(21);
  await stack.nth(19).click();
  await page.keyboard.press('j');
  await expect(stack.nth(20)).toHaveAttribute('aria-pressed', 'true');

  const colour = () => page.locator('.coded').last().getAttribute('style');
  const byType = await colour();
  await page.getByRole('button', { name: 'Text size and colours' }).click();
  await page.getByLabel('Colour passages by').selectOption('Coder');
  await expect.poll(colour).not.toBe(byType);
  await page.getByLabel('Text size', { exact: true }).fill('26');
  await expect(reader(page)).toHaveCSS('font-size', '26px');
});

test('field case: a concept of 100 characters is readable in full at 200% zoom', async ({
  page,
}) => {
  await page.setViewportSize({ width: 720, height: 450 });
  await openMadeProject(page, invented());
  await page.locator('.coded').first().click();
  await expect(field(page, 'concept')).toHaveValue(LONG_CONCEPT);
  expect(
    await field(page, 'concept').evaluate((area) => [
      area.scrollHeight - area.clientHeight,
      area.scrollWidth - area.clientWidth,
    ]),
  ).toEqual([0, 0]);
  await expectNoOverflow(page);
});

test.describe('on a touch tablet', () => {
  test.use(TABLET);

  test('a selection made with no mouse event becomes a statement in at most 5 taps, with the passage in view', async ({
    page,
  }) => {
    await openMadeProject(page, invented());
    await reader(page).blur();
    await selectWords(page, 'Nobody answered.');
    const [bar, text] = [
      await codeButton(page).boundingBox(),
      await page.locator('.cm-scroller').boundingBox(),
    ];
    expect(bar!.y).toBeGreaterThanOrEqual(text!.y + text!.height);
    expect(bar!.height).toBeGreaterThanOrEqual(44);

    const option = (name: string) => statementForm(page).getByRole('option', { name });
    const taps = [
      codeButton(page),
      option('Speaker One'),
      option('Ärztekammer usual for this person'),
      option('Build the dam'),
    ];
    expect(taps.length).toBeLessThanOrEqual(5);
    for (const target of taps) await target.tap();
    await expectSaved(page);
    await expect(field(page, 'concept')).toHaveValue('Build the dam');
    await expectNoOverflow(page);
    await expectAccessible(page);

    await page.setViewportSize({ width: 768, height: 640 });
    await expect(highlighted(page)).toHaveText('Nobody answered.');
    await expect(highlighted(page)).toBeInViewport({ ratio: 1 });
    await page.getByRole('button', { name: 'Close the form' }).tap();
    await reader(page).getByText('The hearing closed').tap();
    await page.getByRole('button', { name: 'Paragraph' }).tap();
    await codeButton(page).tap();
    await expect(highlighted(page)).toHaveText('The hearing closed at noon.');
  });
});
