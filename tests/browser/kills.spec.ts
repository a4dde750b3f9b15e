import { chromium, type BrowserContext, type Page } from '@playwright/test';
import { applyEdit } from '../../src/lib/model/changes/apply-edit';
import { addDocument } from '../../src/lib/model/edits/documents';
import { allStatements } from '../../src/lib/model/project';
import { seededRandom } from '../../src/lib/model/random';
import { answerOf } from '../../src/lib/model/values';
import { readProjectFile } from '../../src/lib/formats/project-file';
import { downloaded, enterProject, expect, test } from '../support/app';
import { chromiumOptions } from '../support/chromium';
import { codeStatement, openMadeProject, reader } from '../support/coding';
import { documentNumbered, smallProject, variableNamed } from '../support/projects';

/** The full run: KILLS=50 npx playwright test kills */
const KILLS = Number(process.env.KILLS ?? 4);

const project = applyEdit(smallProject(), (draft) => {
  for (let round = 0; round < KILLS; round++)
    addDocument(draft, {
      title: `Round ${round}`,
      date: 0,
      text: 'Someone said a thing. '.repeat(60),
    });
});

/** Runs in the page: reports each name as soon as it is on screen while the header says "Stored". */
function reportWhatIsSaved() {
  new MutationObserver(() => {
    const status = document.querySelector('[data-testid=save-status]')?.textContent?.trim();
    const list = document.querySelector('[aria-label="Statements in this document"]')?.textContent;
    if (status === 'Stored') console.info('saved', ...(list?.match(/Speaker-\d+-x/g) ?? []));
  }).observe(document.body, { subtree: true, childList: true, characterData: true });
}

/** With no chance to tidy up: the browser and all the processes that it started. */
async function killerOf(context: BrowserContext) {
  const devTools = await context.browser()!.newBrowserCDPSession();
  const { processInfo } = await devTools.send('SystemInfo.getProcessInfo');
  const { id } = processInfo.find(({ type }) => type === 'browser')!;
  let killed = false;
  return () => {
    if (!killed) process.kill(-id, 'SIGKILL');
    killed = true;
  };
}

test(`the browser is killed ${KILLS} times while coding: all that was shown as saved is there`, async ({
  host,
}) => {
  test.setTimeout(60_000 * (KILLS + 1));
  const random = seededRandom(Number(process.env.SEED ?? 1));
  const launch = async (): Promise<[BrowserContext, Page]> => {
    const context = await chromium.launchPersistentContext(test.info().outputPath('profile'), {
      ...chromiumOptions(),
      baseURL: host.url,
      serviceWorkers: 'block',
    });
    return [context, context.pages()[0]];
  };

  let [context, page] = await launch();
  await openMadeProject(page, project);
  const address = new URL(page.url());
  const shownAsSaved = new Set<string>();
  let speakers = 0;

  for (let round = 0; round < KILLS; round++) {
    const kill = await killerOf(context);
    const closed = context.waitForEvent('close', { timeout: 0 });
    address.searchParams.set('document', documentNumbered(project, round + 2).id);
    await page.goto(address.href);
    await enterProject(page);
    await expect(reader(page)).toContainText('Someone said');

    // Every other kill comes the instant that something is shown as saved; the rest at any time.
    const [goal, delay] = [shownAsSaved.size + 1 + Math.floor(random() * 2), random() * 600];
    page.on('console', (message) => {
      const [word, ...names] = message.text().split(' ');
      if (word !== 'saved') return;
      for (const name of names) shownAsSaved.add(name);
      if (shownAsSaved.size < goal) return;
      if (round % 2 === 0) kill();
      else setTimeout(kill, delay);
    });
    await page.evaluate(reportWhatIsSaved);
    const coding = async () => {
      for (;;) await codeStatement(page, { person: `Speaker-${++speakers}-x` });
    };
    await coding().catch((error) => {
      if (shownAsSaved.size < goal) throw error;
    });
    await closed;
    [context, page] = await launch();
  }

  await page.goto('./');
  await page.getByRole('button', { name: /^Actions/ }).click();
  await page.getByRole('menuitem', { name: 'Save file' }).click();
  const file = await downloaded(page, () => page.getByRole('button', { name: 'Download' }).click());
  await context.close();
  const { project: kept, repairs } = await readProjectFile(file.bytes);
  const names = allStatements(kept).map((each) =>
    answerOf(kept, each, variableNamed(kept, 'person')),
  );
  expect([...shownAsSaved].filter((name) => !names.includes(name))).toEqual([]);
  expect(shownAsSaved.size).toBeGreaterThanOrEqual(KILLS);
  expect(repairs).toEqual([]);
});
