// Draws the PNG icons from static/icons/icon.svg. Usage: npx tsx scripts/draw-icons.ts
import { chromium } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { chromiumOptions } from '../tests/support/chromium';

const svg = readFileSync('static/icons/icon.svg', 'utf8');
const ground = /<rect[^>]* fill="([^"]+)"/.exec(svg)?.[1];

/** The system cuts its own shape from a full icon, so that needs ground to its edges, and a margin. */
const ICONS = [
  { name: 'icon-192', size: 192, background: 'none', margin: 0 },
  { name: 'icon-512', size: 512, background: 'none', margin: 0 },
  { name: 'maskable-512', size: 512, background: ground, margin: 44 },
  { name: 'apple-touch-icon', size: 180, background: ground, margin: 0 },
];

const browser = await chromium.launch(chromiumOptions());
for (const { name, size, background, margin } of ICONS) {
  const page = await browser.newPage({ viewport: { width: size, height: size } });
  await page.setContent(
    `<body style="display:grid;margin:${margin}px;background:${background}">${svg}`,
  );
  await page.screenshot({ path: `static/icons/${name}.png`, omitBackground: true });
}
await browser.close();
