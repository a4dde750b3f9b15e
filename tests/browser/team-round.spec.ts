import type { Page } from '@playwright/test';
import { applyEdit } from '../../src/lib/model/changes/apply-edit';
import { addDocument } from '../../src/lib/model/edits/documents';
import { newProject } from '../../src/lib/model/new-project';
import { computeNetworks } from '../../src/lib/network/compute';
import { downloaded, enterProject, expect, expectSaved, goTo, test } from '../support/app';
import { codeStatement, openDocument, openMadeProject } from '../support/coding';
import { plainNetwork } from '../support/networks';
import { button, openTab, savedFile, startHandOut } from '../support/team-screen';
import { projectIn } from '../support/teams/member';
import { confirm, expectFit } from '../support/screens';

// All names and texts are invented. Each report has what one person thinks of the dam and the toll.
const REPORTS = [
  { person: 'Ysolde Quillon', Dam: true, Toll: false },
  { person: 'Orsin Vantreck', Dam: false, Toll: false },
  { person: 'Xanthe Brumhall', Dam: true, Toll: true },
  { person: 'Jorun Pellagrave', Dam: false, Toll: true },
].map((each, index) => ({ ...each, title: `Talk with ${each.person}`, day: index + 1 }));
const TRAINING = 'Ysolde Quillon backs the dam.';
const CODERS = ['Ana', 'Ben', 'Cleo'];

type Report = (typeof REPORTS)[number];
const sentence = (report: Report, concept: 'Dam' | 'Toll') =>
  `${report.person} ${report[concept] ? 'backs' : 'rejects'} the ${concept.toLowerCase()}.`;

async function merge(page: Page, files: Awaited<ReturnType<typeof savedFile>>[]) {
  await openTab(page, 'Merge');
  for (const file of files) {
    await page.getByTestId('merge-file').setInputFiles(file);
    await button(page, 'Merge').click();
    await expect(page.getByRole('region', { name: 'Preview' })).toBeHidden();
  }
}

async function makeFiles(lead: Page) {
  await button(lead, 'Assign and make 3 files').click();
  const files = [];
  for (const name of CODERS) files.push(await savedFile(lead, new RegExp(`for ${name}`)));
  await button(lead, 'Done').click();
  return files;
}

async function reply(page: Page) {
  await openTab(page, 'Assignments');
  await expect(page.getByText(/^Not sent yet: \d+ statement/)).toBeVisible();
  await page.getByRole('link', { name: 'Send my copy' }).click();
  await button(page, 'Make the file').click();
  const file = await savedFile(page);
  await openTab(page, 'Assignments');
  await expect(page.getByText('Nothing is waiting to be sent')).toBeVisible();
  return file;
}

test('a lead and three coders train, hand out, double-code, merge, settle, clean up and publish', async ({
  page: lead,
  browser,
  baseURL,
}) => {
  test.slow();
  const project = applyEdit(newProject('River study'), (draft) => {
    addDocument(draft, { title: 'Training', date: 0, text: TRAINING });
    for (const each of REPORTS) {
      const text = `${sentence(each, 'Dam')} It rained. ${sentence(each, 'Toll')}`;
      addDocument(draft, { title: each.title, date: each.day * 86_400, text });
    }
  });
  const errors: Error[] = [];
  const coders = await Promise.all(
    CODERS.map(async () => {
      const page = await (await browser.newContext({ baseURL, serviceWorkers: 'block' })).newPage();
      page.on('pageerror', (error) => errors.push(error));
      await page.goto('./');
      return page;
    }),
  );
  const [ana, ben, cleo] = coders;

  await test.step('train', async () => {
    await openMadeProject(lead, project);
    await codeStatement(lead, { person: 'Ysolde Quillon', concept: 'Dam' }, TRAINING);
    await openTab(lead, 'Coders');
    for (const name of CODERS) {
      await button(lead, 'Add coder').click();
      await lead.getByRole('dialog').getByLabel('Name').fill(name);
      await confirm(lead, 'Add');
      await expect(lead.getByRole('link', { name: `${name} Own work only` })).toBeVisible();
    }
    await startHandOut(lead, CODERS, ['Training']);
    await lead.getByLabel('Common share').fill('100');
    const files = await makeFiles(lead);

    const replies = [];
    for (const [index, page] of coders.entries()) {
      await page.getByTestId('open-file').setInputFiles(files[index]);
      await expect(page.getByText(`This copy was made for ${CODERS[index]}.`)).toBeVisible();
      if (page === ana) {
        await button(ana, 'Ben').click();
        await expect(ana.getByRole('dialog')).toContainText('made for Ana');
        await confirm(ana, 'Cancel');
      }
      await enterProject(page, CODERS[index]);
      const concept = page === ben ? 'Park' : 'Dam';
      await codeStatement(page, { person: 'Ysolde Quillon', concept }, TRAINING);
      replies.push(await reply(page));
    }
    await merge(lead, replies);
    await openTab(lead, 'Agreement');
    await lead.getByRole('radio', { name: 'Rounds' }).check();
    await button(lead, 'Freeze a round…').click();
    await lead.getByRole('dialog').getByLabel('Name').fill('Training');
    await lead.getByRole('radio', { name: 'Training' }).check();
    await button(lead, 'Freeze 1 document').click();
    const { bytes } = await downloaded(lead, () =>
      lead.getByRole('button', { name: 'For Ben' }).click(),
    );
    expect(String(bytes)).toContain('Park');
  });

  await test.step('hand out, double-code and merge', async () => {
    await startHandOut(lead, [], []);
    await button(lead, 'Choose the whole team').click();
    await button(lead, 'Choose the unassigned').click();
    await lead.getByLabel('Common share').fill('25');
    await lead.getByLabel('Brief').fill('Code each claim.');
    await expect(lead.getByText(/^\w+: 2 documents/)).toHaveCount(3);
    const common = await lead
      .getByRole('group', { name: 'Who gets what' })
      .getByRole('listitem')
      .innerText();
    const files = await makeFiles(lead);

    const replies = [];
    for (const [index, page] of coders.entries()) {
      await merge(page, [files[index]]);
      await openTab(page, 'Assignments');
      const card = page.getByRole('article').filter({ hasText: 'Code each claim.' });
      await expect(card.getByRole('link')).toHaveCount(2);
      const titles = await card.getByRole('link').allInnerTexts();
      await goTo(page, 'Code');
      for (const report of REPORTS.filter(({ title }) => titles.includes(title))) {
        const isCommon = common.includes(report.title);
        await openDocument(page, report.title);
        for (const meant of ['Dam', 'Toll'] as const) {
          let concept: string = meant;
          if (meant === 'Toll' && page === ben && isCommon) concept = 'Park';
          if (meant === 'Toll' && page === cleo && !isCommon) concept = 'Road fee';
          const answers = { person: report.person, concept, agreement: report[meant] };
          await codeStatement(page, answers, sentence(report, meant));
        }
        await button(page, 'Done').click();
      }
      replies.push(await reply(page));
    }
    await merge(lead, replies);
    await openTab(lead, 'Assignments');
    const cards = lead.getByRole('article').filter({ hasText: 'Code each claim.' });
    await expect(cards).toHaveText(
      CODERS.map(() => /2 of 2 documents done · 4 statements.*Went out.*Came back/s),
    );
    await expect(lead.getByText('2 documents coded by more than one coder')).toBeVisible();
    await expectFit(lead);
    await openTab(lead, 'Send');
    await expect(lead.getByText('This file ends blind coding')).toBeVisible();
  });

  await test.step('settle and clean up', async () => {
    await goTo(lead, 'Codebook');
    await lead.getByLabel('Name of Road fee').fill('Toll');
    await lead.keyboard.press('Enter');
    await confirm(lead, 'Merge');

    await openTab(lead, 'Agreement');
    await lead.getByRole('radio', { name: /^Settle/ }).check();
    const passage = lead.getByRole('article', { name: 'Disagreement' });
    for (const words of [TRAINING, 'the toll.']) {
      await expect(passage.locator('mark')).toContainText(words);
      await lead.keyboard.press('1');
    }
    await expect(lead.getByRole('radio', { name: 'Settled (2)' })).toBeVisible();
    await expectSaved(lead);
  });

  await test.step('publish', async () => {
    await openTab(lead, 'Publish');
    await lead.getByRole('checkbox', { name: 'person', exact: true }).check();
    await expect(lead.getByLabel('Published text')).toHaveValue('Person 1 backs the dam.');
    await expectFit(lead);
    await button(lead, 'Make the copy').click();
    const { buffer } = await savedFile(lead);
    const key = await downloaded(lead, () => button(lead, 'Save the key').click());
    const names = REPORTS.flatMap(({ person }) => person.split(' '));
    expect([...names, 'It rained', 'each claim'].filter((each) => buffer.includes(each))).toEqual(
      [],
    );
    for (const { person, day } of REPORTS)
      expect(String(key.bytes)).toContain(`"${person}","Person ${day}"`);

    // From REPORTS by hand. Persons 1 and 3 back the dam, 1 of them twice; 2 and 4 reject it.
    // Persons 1 and 2 reject the toll, and 3 and 4 back it.
    const people = ['Person 1', 'Person 2', 'Person 3', 'Person 4'];
    const network = computeNetworks(await projectIn(buffer), {
      networkType: 'onemode',
      variable1: 'person',
      qualifierAggregation: 'congruence',
      doubleCoding: 'once',
    }).network();
    expect(plainNetwork(network)).toEqual({
      rows: people,
      columns: people,
      values: [
        [0, 1, 2, 0],
        [1, 0, 0, 1],
        [2, 0, 0, 1],
        [0, 1, 1, 0],
      ],
    });
    await goTo(lead, 'Network');
    await expect(lead.getByTestId('left-out')).toContainText('Based on 9 statements');
  });
  expect(errors).toEqual([]);
  for (const page of coders) await page.context().close();
});
