// Redraws the manual's pictures from the built app and its example: npx tsx scripts/draw-pictures.ts
import { chromium, expect } from '@playwright/test';
import { join } from 'node:path';
import { enterProject, goTo } from '../tests/support/app';
import { chromiumOptions } from '../tests/support/chromium';
import { statementForm, statementList } from '../tests/support/coding';
import { hostApp } from '../tests/support/host';
import { ROOT } from '../tests/support/paths';

const host = await hostApp();
const browser = await chromium.launch(chromiumOptions());
const page = await browser.newPage({
  viewport: { width: 1360, height: 760 },
  serviceWorkers: 'block',
});

async function draw(name: string): Promise<void> {
  // Long work shows its progress only after a moment.
  await page.waitForTimeout(1500);
  await expect(page.getByRole('button', { name: /^(Cancel|Stop)/ })).toHaveCount(0, {
    timeout: 120_000,
  });
  await page.screenshot({ path: join(ROOT, 'docs', 'pictures', `${name}.png`) });
}

await page.goto(host.url);
await page.getByRole('button', { name: 'Try the example' }).click();
await enterProject(page);
await statementList(page).getByRole('button').nth(1).click();
await statementForm(page).waitFor();
await draw('code');
await goTo(page, 'Statements');
await draw('statements');
await goTo(page, 'Network');
await page.locator('canvas[data-painted=true]').waitFor();
await draw('network');
await goTo(page, 'Analysis');
await page.goto(page.url().replace(/&view=\w+|$/, '&view=coalitions'));
await draw('analysis');
await browser.close();
host.stop();
