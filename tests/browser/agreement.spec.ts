import type { Page } from '@playwright/test';
import { applyEdit } from '../../src/lib/model/changes/apply-edit';
import { addStatement } from '../../src/lib/model/edits/statements';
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
import { answersFor, coderNamed, smallProject, statementNumbered } from '../support/projects';

/** Both coders code both sentences. They differ on the first one's concept and the second one's stance. */
function doubleCoded() {
  const project = smallProject();
  return applyEdit(project, (draft) => {
    const again = (number: number, coder: string, answers: Record<string, string>) =>
      addStatement(draft, {
        ...statementNumbered(project, number),
        coder: coderNamed(project, coder).id,
        answers: answersFor(project, answers),
      });
    again(1, 'Coder B', { organization: 'Farmers', concept: 'Irrigate' });
    again(2, 'Coder A', { organization: 'Anglers', concept: 'Build the dam' });
  });
}

async function openAgreement(page: Page) {
  await goTo(page, 'Team');
  await page.getByRole('link', { name: 'Agreement', exact: true }).click();
}

test.use(TABLET);

test('the lead reads the figures and settles the disagreements', async ({ page }) => {
  await openMadeProject(page, doubleCoded());
  await openAgreement(page);
  const figures = page.getByRole('region', { name: 'Agreement', exact: true });
  const cases = page.getByRole('region', { name: 'Disagreements' }).getByRole('article');
  await expect(figures).toContainText('2 of 2 (100%)');
  await expect(figures).toContainText('overlap by at least half of the shorter one');
  await expect(figures.getByRole('row', { name: /^concept/ })).toContainText('1 of 2 (50%)');
  await expect(figures.getByRole('row', { name: /^person/ })).toContainText('no variation');
  await expect(cases.first().locator('mark')).toHaveText(
    Array(2).fill('The Farmers back the dam.'),
  );
  await expect(cases.first().locator('.differs')).toContainText(['Build the dam', 'Irrigate']);
  await expectAccessible(page);
  await expectNoOverflow(page);
  const before = await figures.innerText();

  await cases.first().getByRole('button', { name: 'Keep Coder B' }).tap();
  await expect(cases).toHaveCount(1);
  await expect(cases).toBeFocused();
  await cases.getByRole('button', { name: 'Keep both' }).press('Enter');
  await expect(cases).toHaveCount(0);
  await expect(page.getByRole('radio', { name: 'Different values (0)' })).toBeFocused();
  await expectSaved(page);
  await page.reload();
  await page.getByRole('radio', { name: 'Settled (2)' }).check();
  await expect(cases.getByRole('heading')).toHaveText([
    /A\s+deleted/,
    /B\s+kept/,
    /A\s+kept/,
    /B\s+kept/,
  ]);
  expect(await figures.innerText()).toBe(before);

  await cases.first().getByRole('button', { name: 'Reopen' }).tap();
  await expect(page.getByRole('radio', { name: 'Different values (1)' })).toBeVisible();
  const csv = await downloaded(page, () =>
    page.getByRole('button', { name: 'Figures as CSV' }).tap(),
  );
  expect(String(csv.bytes)).toContain('"Coder A and Coder B";1;"Values of organization";2;2;1;1;');
  await page.setViewportSize({ width: 720, height: 450 });
  await expectNoOverflow(page);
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
