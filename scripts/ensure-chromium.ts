// Makes sure that the browser tests have a Chromium, or says what to install.
import { chromium } from '@playwright/test';
import { existsSync } from 'node:fs';
import { chromiumOptions, findOnPath } from '../tests/support/chromium';
import { attempt } from './shell.js';

const ADVICE = `The browser tests need Chromium or Chrome, and none was found or could be installed.
Install one (sudo apt-get install chromium, or npx playwright install chromium),
or set CHROMIUM_PATH to the program.`;

function isThere(): boolean {
  return existsSync(chromiumOptions().executablePath ?? chromium.executablePath());
}

if (process.env.CHROMIUM_PATH && !isThere()) {
  console.error(`CHROMIUM_PATH is ${process.env.CHROMIUM_PATH}, and there is no such file.`);
  process.exit(1);
}
if (!isThere() && process.getuid?.() === 0 && findOnPath(['apt-get']))
  attempt('apt-get update -q && DEBIAN_FRONTEND=noninteractive apt-get install -qy chromium');
if (!isThere()) attempt('playwright install chromium');
if (!isThere()) {
  console.error(ADVICE);
  process.exit(1);
}
