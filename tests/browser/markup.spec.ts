import type { Locator, Page } from '@playwright/test';
import { writeFile } from 'node:fs/promises';
import { writeDna } from '../../src/lib/formats/dna/write/write';
import { adminOf } from '../../src/lib/model/queries';
import { downloaded, expect, goTo, openProject, test } from '../support/app';
import { statementForm, statementList } from '../support/coding';
import { expectInert, hostileProject, MARKUP } from '../support/hostile';

/** Runs in the page: markup that became an element, and anything that the CSP had to stop. */
function raiseAlarms() {
  addEventListener('securitypolicyviolation', ({ violatedDirective, blockedURI }) =>
    reportError(new Error(`Blocked ${violatedDirective} ${blockedURI}`)),
  );
  new MutationObserver(() => {
    const injected = document.querySelector('[injected]');
    if (injected) reportError(new Error(`Injected in ${injected.parentElement?.outerHTML}`));
  }).observe(document, { subtree: true, childList: true, attributes: true });
}

async function settled(page: Page) {
  await expect(page.locator('[aria-busy=true], progress:not([value])')).toHaveCount(0);
}

test('markup and formulas stay text on every screen and in every export, and nothing leaves the origin', async ({
  page,
  context,
  host,
}) => {
  test.slow();
  const requests: string[] = [];
  const kinds = new Set<string>();
  context.on('request', (request) => requests.push(request.url()));
  await page.addInitScript(raiseAlarms);
  const main = page.getByRole('main');
  const button = (name: string | RegExp) => page.getByRole('button', { name, exact: true }).first();

  async function check(trigger: Locator) {
    const asksAboutLabels = /The matrix as DL/.test(await trigger.innerText());
    const { name, bytes } = await downloaded(page, async () => {
      await trigger.click();
      if (!asksAboutLabels) return;
      await expect(button('Keep the full labels')).toBeVisible();
      // Long enough for a progress dialog to appear, which must not cover the question.
      await page.waitForTimeout(1000);
      await button('Keep the full labels').click();
    });
    expect(name).not.toMatch(/[<>"/]/);
    expectInert(name, bytes);
    kinds.add(name.split('.').at(-1)!);
  }

  /** Items that end in an ellipsis open a dialog; a PNG holds no text. */
  async function checkMenu(menu: Locator) {
    const items = page.getByRole('menuitem').filter({ hasNotText: /…|^\s*PNG/ });
    for (let index = 0, count = 1; index < count; index++) {
      await menu.click();
      await expect(items.first()).toBeVisible();
      count = await items.count();
      await check(items.nth(index));
      await expect(page.getByRole('menu')).toBeHidden();
    }
  }

  async function checkView() {
    await settled(page);
    for (const menu of await main
      .getByRole('button', { name: /^(Export|Save|Save figure|.* as CSV)$/ })
      .all())
      await ((await menu.getAttribute('aria-haspopup')) ? checkMenu(menu) : check(menu));
  }

  const project = hostileProject();
  const path = test.info().outputPath('hostile.dna');
  await writeFile(path, await writeDna(project));
  await openProject(page, path, adminOf(project).name);
  await statementList(page).getByRole('button').first().click();
  await statementForm(page)
    .getByRole('combobox', { name: /organization$/ })
    .fill('img');
  await expect(page.getByRole('option').filter({ hasText: MARKUP }).first()).toBeVisible();
  await page.keyboard.press('Escape');

  for (const screen of ['Statements', 'Codebook', 'Network', 'Analysis', 'Team', 'Settings']) {
    await goTo(page, screen);
    await expect(main).toContainText(MARKUP);
    if (screen === 'Network') await expect(button('Save figure')).toBeEnabled();
    await checkView();
    if (screen === 'Statements' || screen === 'Codebook') {
      await main.getByRole('button', { name: 'Export', exact: true }).click();
      await page.getByRole('menuitem', { name: /report/i }).click();
      await check(button('Save page to print'));
      await page.keyboard.press('Escape');
      await expect(page.getByRole('dialog')).toBeHidden();
    }
    const tabs = main.getByRole('navigation').first().locator('a[href*="view="]');
    for (const tab of (await tabs.all()).slice(1)) {
      await tab.click();
      await expect(tab).toHaveAttribute('aria-current', 'page');
      await checkView();
    }
    if (screen === 'Analysis') await check(button(/report/i));
    if (screen === 'Network') {
      await page.getByRole('radio', { name: 'Matrix' }).check();
      await page.getByRole('rowheader').first().click();
      await expect(main.locator('.quote').first()).toContainText('injected');
    }
  }

  await button(/^Save file/).click();
  await page.getByRole('radio', { name: /MAXQDA/ }).check();
  await check(button('Download'));
  await page.getByRole('link', { name: 'All projects' }).click();
  await expect(main).toContainText(MARKUP);

  expect([...kinds].sort().join(' ')).toBe(
    'csv dl gexf graphml html json net qdc qdpx svg xlsx zip',
  );
  expect(requests.filter((url) => !url.replace(/^blob:/, '').startsWith(host.url))).toEqual([]);
});
