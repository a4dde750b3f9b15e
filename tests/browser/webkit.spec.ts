import { test } from '@playwright/test';
import { mkdir } from 'node:fs/promises';
import { hostApp } from '../support/host';
import {
  CONCEPT,
  expectMatrix,
  expectProjectFile,
  handedOver,
  PROJECT_FILE,
  STANCES,
} from '../support/journey';
import { hasShared, isFullCheck } from '../support/paths';
import { findMiniBrowser, WebKit } from '../support/webkit';

const ENTER = '\ue007';
const button = (name: string) =>
  `//button[not(@disabled)][starts-with(normalize-space(), "${name}") or @aria-label="${name}"]`;
const field = (name: string) => `//*[@id=//label[normalize-space()="${name}"]/@for]`;
const choice = (name: string) => `//label[starts-with(normalize-space(), "${name}")]/input`;
const text = (words: string) => `//*[normalize-space()="${words}"]`;

async function journey(browser: WebKit) {
  const downloaded = (trigger: string) => handedOver(browser, () => browser.click(trigger));
  const host = await hostApp();
  try {
    await browser.goto(host.url);
    await browser.find(text('Ready for offline use'));
  } finally {
    host.stop();
  }
  await browser.type('//input[@data-testid="open-file"]', PROJECT_FILE);
  if (hasShared) {
    await browser.click(button('Use this zone'));
  } else {
    await browser.click(button('Admin'));
    await browser.type('//input[@type="password"]', `sample${ENTER}`);
  }

  for (const { organization, agreement } of STANCES) {
    await browser.click(button('Sentence'));
    await browser.click(`//*[@aria-label="Passage"]${button('Code')}`);
    for (const [name, value] of Object.entries({ organization, concept: CONCEPT })) {
      await browser.type(field(name), value);
      await browser.click(`//*[@role="option"][contains(., "${value}")]`);
    }
    if (!agreement) await browser.click(choice('No'));
    await browser.click(button('Close the form'));
  }
  await browser.find(text('Saved'));
  await browser.reload();

  await browser.click('//nav//a[normalize-space()="Network"]');
  await browser.find('//*[@data-testid="result"]//canvas');
  await browser.click(choice('Matrix'));
  await browser.find('//*[@role="rowheader"]');
  await browser.click(button('Export'));
  expectMatrix(String(await downloaded('//*[@role="menuitem"][contains(., "R or a")]')));
  await browser.click(button('Save file'));
  const bytes = await downloaded(button('Download'));
  await expectProjectFile(bytes, test.info().outputPath('saved.dna'));

  await browser.click('//nav//a[normalize-space()="Settings"]');
  await browser.click(button('Take a snapshot'));
  await browser.click(button('Restore as a copy'));
  await browser.find('//header//strong[contains(., "(as of")]');
}

test('the main journey, offline, in WebKit', async () => {
  test.skip(!findMiniBrowser() && !isFullCheck, 'No WebKit');
  test.slow();
  const home = test.info().outputPath('home');
  await mkdir(home);
  await WebKit.run(home, journey);
});
