import { expect, test } from '@playwright/test';
import { mkdir } from 'node:fs/promises';
import { hostApp } from '../support/host';
import {
  CONCEPT,
  expectMatrix,
  expectProjectFile,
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

declare const window: Window & { downloaded?: Blob };

/** WebDriver cannot see downloads, so this takes the bytes as the browser gets them. */
async function downloaded(browser: WebKit, trigger: string) {
  await browser.evaluate(() => {
    window.downloaded = undefined;
    const blobs = new Map<string, Blob>();
    URL.createObjectURL = (blob) => (blobs.set('blob:download', blob as Blob), 'blob:download');
    HTMLAnchorElement.prototype.click = function () {
      window.downloaded = blobs.get(this.href);
    };
  });
  await browser.click(trigger);
  await expect.poll(() => browser.evaluate(() => Boolean(window.downloaded))).toBe(true);
  const address = await browser.evaluate(
    () =>
      new Promise<string>((resolve) => {
        const reader = new FileReader();
        reader.onload = () => resolve(String(reader.result));
        reader.readAsDataURL(window.downloaded!);
      }),
  );
  return Buffer.from(address.split('base64,')[1], 'base64');
}

async function journey(browser: WebKit) {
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
  await browser.find(text('Stored'));
  await browser.reload();

  await browser.click('//nav//a[normalize-space()="Network"]');
  await browser.find('//*[@data-testid="result"]//canvas');
  await browser.click(choice('Matrix'));
  await browser.find('//*[@role="rowheader"]');
  await browser.click(button('Export'));
  expectMatrix(String(await downloaded(browser, '//*[@role="menuitem"][contains(., "R or a")]')));
  await browser.click(button('Save file'));
  const bytes = await downloaded(browser, button('Download'));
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
