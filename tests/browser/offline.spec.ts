import type { Page } from '@playwright/test';
import { createHash } from 'node:crypto';
import { cp, mkdir, readdir, readFile, rename, writeFile } from 'node:fs/promises';
import { join, relative } from 'node:path';
import { writeOfflineManifest } from '../../scripts/offline-manifest.js';
import {
  downloaded,
  enterProject,
  expect,
  expectAccessible,
  expectNoOverflow,
  expectSaved,
  goTo,
  test,
} from '../support/app';
import {
  codeButton,
  fillForm,
  openMadeProject,
  selectWords,
  statementForm,
  statementList,
} from '../support/coding';
import { hostApp } from '../support/host';
import { install } from '../support/offline';
import { fixturePath, ROOT } from '../support/paths';
import { smallProject } from '../support/projects';

const BUILD = join(ROOT, 'build');
test.use({ serviceWorkers: 'allow' });

async function filesIn(folder: string) {
  const entries = await readdir(folder, { recursive: true, withFileTypes: true });
  return entries
    .filter((each) => each.isFile())
    .map((each) => relative(folder, join(each.parentPath, each.name)));
}

/** Turns a copy of the build into a later release, in which every script has a new name. */
async function publishNewVersion(folder: string) {
  const immutable = join(folder, '_app', 'immutable');
  await rename(immutable, join(folder, 'next'));
  await mkdir(immutable);
  await rename(join(folder, 'next'), join(immutable, 'next'));
  const { version } = JSON.parse(await readFile(join(folder, '_app', 'version.json'), 'utf8'));
  for (const file of await filesIn(folder)) {
    if (!/\.html$|^service-worker/.test(file)) continue;
    const text = await readFile(join(folder, file), 'utf8');
    const renamed = text.replace(/_app\/immutable\/(?=\w)/g, '$&next/').replaceAll(version, 'next');
    const script = /<script>(.*)<\/script>/s.exec(renamed)?.[1] ?? '';
    const allowed = `'sha256-${createHash('sha256').update(script).digest('base64')}'`;
    await writeFile(join(folder, file), renamed.replace(/'sha256-.*?'/, allowed));
  }
  writeOfflineManifest(folder);
}

const runsNewVersion = (page: Page) =>
  page.evaluate(() => document.querySelector('link[href*="immutable/next/"]') !== null);

test('every file is there offline, the manual too, and shared files open', async ({
  page,
  host,
}) => {
  await install(page);
  const devTools = await page.context().newCDPSession(page);
  expect((await devTools.send('Page.getAppManifest')).errors).toEqual([]);
  host.stop();

  const paths = (await filesIn(BUILD))
    .filter((file) => !/^\.|^service-worker\.js$|^_app\/version\.json$|^ocr\//.test(file))
    .map((file) => `./${file.replace(/index\.html$/, '')}`);
  expect(paths.some((path) => path.includes('/workers/'))).toBe(true);
  const missing = await page.evaluate(async (all) => {
    const answers = await Promise.allSettled(all.map(async (path) => (await fetch(path)).blob()));
    return all.filter((_, index) => answers[index].status === 'rejected');
  }, paths);
  expect(missing).toEqual([]);

  await page.goto('./index.html');
  await expect(page.getByRole('button', { name: 'Try the example' })).toBeVisible();

  await page.goto('./help/hosting');
  await page.getByRole('link', { name: 'offers the update' }).click();
  await expect(page.getByRole('heading', { name: 'Updates' })).toBeInViewport();
  await expectAccessible(page);
  await page.setViewportSize({ width: 720, height: 450 });
  await expectNoOverflow(page);

  // What the system does with a file that is shared to the app.
  await page.evaluate((action) => {
    document.body.innerHTML = `<form method="post" enctype="multipart/form-data" action="${action}">
      <input type="file" name="files"><button>Share</button></form>`;
  }, `${host.url}share`);
  await page.locator('input').setInputFiles(fixturePath('events.dna'));
  await page.getByRole('button', { name: 'Share' }).click();
  await enterProject(page);
  await expect(page).toHaveTitle(/events/);

  await page.getByRole('link', { name: 'Manual' }).click();
  await page.getByRole('link', { name: 'Back to the project' }).click();
  await expect(page).toHaveTitle(/^Code · events/);
});

test('emptied caches are noticed and refilled, and the device then checks itself', async ({
  page,
  host,
}) => {
  await page.addInitScript(() => {
    navigator.storage.persisted = async () => true;
    Object.assign(navigator, { standalone: true });
  });
  const emptyCaches = () =>
    page.evaluate(async () =>
      Promise.all((await caches.keys()).map((name) => caches.delete(name))),
    );
  const check = (name: string) => page.getByRole('group', { name });
  await install(page);
  await emptyCaches();
  await install(page);
  host.stop();
  await page.reload();

  await page.getByRole('link', { name: 'Ready for the field?' }).click();
  await expect(page.getByText('1 check has not passed: test backup.')).toBeVisible();
  const file = await downloaded(page, () =>
    page.getByRole('button', { name: 'Save a test file' }).click(),
  );
  await page.getByTestId('test-file').setInputFiles(fixturePath('events.dna'));
  await expect(page.getByRole('alert')).toContainText('That is another project');
  await page.reload();
  await page.getByTestId('test-file').setInputFiles(file.path);
  await expect(check('Test backup')).toContainText('Passed today');
  await expect(page.getByText('This device is ready.')).toBeVisible();
  await expectAccessible(page);

  await emptyCaches();
  await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
  await expect(check('Offline use')).toContainText('Not ready for offline use');
  await expect(page.getByText('1 check has not passed: offline use.')).toBeVisible();
});

const onOwnCopy = test.extend({
  host: async ({ basePath }, use, { outputDir }) => {
    await cp(BUILD, join(outputDir, 'site'), { recursive: true });
    const host = await hostApp(basePath, join(outputDir, 'site'));
    await use(host);
    host.stop();
  },
});

onOwnCopy(
  'a new version arrives while a form is open: offered, not forced, and old tabs survive',
  async ({ page, context, host }) => {
    await install(page);
    await openMadeProject(page, smallProject());
    await selectWords(page, 'Farmers back');
    await codeButton(page).click();
    const person = statementForm(page).getByRole('combobox', { name: 'person' });
    await person.fill('Half a na');

    const site = test.info().outputPath('site');
    await publishNewVersion(site);
    await test.step('while the host is half uploaded, the update fails whole', async () => {
      const uploaded = await readFile(join(site, 'code', 'index.html'));
      await cp(join(BUILD, 'code', 'index.html'), join(site, 'code', 'index.html'));
      const state = await page.evaluate(async () => {
        const { installing } = await (await navigator.serviceWorker.ready).update();
        await new Promise((resolve) => installing.addEventListener('statechange', resolve));
        return installing.state;
      });
      expect(state).toBe('redundant');
      await expect(page.getByRole('button', { name: 'Update' })).toBeHidden();
      await writeFile(join(site, 'code', 'index.html'), uploaded);
    });
    await page.evaluate(() => dispatchEvent(new Event('online')));
    await expect(page.getByRole('button', { name: 'Update' })).toBeVisible({ timeout: 60_000 });
    host.stop();
    await expect(person).toHaveValue('Half a na');
    await expect(person).toBeFocused();

    const other = await context.newPage();
    await other.goto(host.url);
    expect(await runsNewVersion(other)).toBe(false);
    await Promise.all([
      other.waitForEvent('load'),
      other.getByRole('button', { name: 'Update now' }).click(),
    ]);
    await expect(other.getByRole('link', { name: 'Small' })).toBeVisible();
    expect(await runsNewVersion(other)).toBe(true);

    // The first tab still runs the old version, and loads parts of it that the host no longer has.
    await page.bringToFront();
    await fillForm(page, { person: 'Speaker 1' });
    await expectSaved(page);
    await goTo(page, 'Network');
    await expect(page.getByTestId('result').locator('canvas').first()).toBeVisible();
    expect(await runsNewVersion(page)).toBe(false);

    await goTo(page, 'Code');
    await page.getByRole('button', { name: 'Update' }).click();
    await Promise.all([
      page.waitForEvent('load'),
      page.getByRole('button', { name: 'Update now' }).click(),
    ]);
    await expect(statementList(page)).toContainText('Speaker 1');
    expect(await runsNewVersion(page)).toBe(true);
    await expect(page.getByRole('button', { name: 'Update' })).toBeHidden();
  },
);
