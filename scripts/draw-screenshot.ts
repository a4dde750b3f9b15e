// Redraws docs/screenshot.png from the built app: npx tsx scripts/draw-screenshot.ts
import { chromium } from '@playwright/test';
import { join } from 'node:path';
import { enterProject } from '../tests/support/app';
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
await page.goto(host.url);
await page.getByRole('button', { name: 'Try the example' }).click();
await enterProject(page);
await statementList(page).getByRole('button').nth(1).click();
await statementForm(page).waitFor();
await page.screenshot({ path: join(ROOT, 'docs', 'screenshot.png') });
await browser.close();
host.stop();
