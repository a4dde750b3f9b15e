import { readQdpx } from '../../src/lib/formats/refi/read';
import { allStatements } from '../../src/lib/model/project';
import { variablesOf } from '../../src/lib/model/queries';
import { answerOf } from '../../src/lib/model/values';
import {
  downloaded,
  enterProject,
  expect,
  expectAccessible,
  expectNoOverflow,
  test,
} from '../support/app';
import { DAM_CODES, DAM_SOURCE, qdpx } from '../support/qdpx';

test('a .qdpx is opened with its code groups mapped, and exported again', async ({ page }) => {
  const source = {
    ...DAM_SOURCE,
    selections: [...DAM_SOURCE.selections!, [58, 71, 'Lukewarm']],
  } as typeof DAM_SOURCE;
  const buffer = Buffer.from(qdpx(DAM_CODES, [source, { name: 'Lost interview' }]));
  await page.setViewportSize({ width: 720, height: 450 });
  await page.goto('./');
  await page
    .getByTestId('open-file')
    .setInputFiles({ name: 'dam.qdpx', mimeType: 'application/zip', buffer });

  const dialog = page.getByRole('dialog', { name: 'What do the codes stand for?' });
  const open = dialog.getByRole('button', { name: 'Open project' });
  await expect(dialog.getByLabel('Actors')).toHaveValue('organization');
  await expect(dialog.getByLabel('Stance / Contra')).toHaveValue('no');
  await expect(open).toBeDisabled();
  await dialog.getByLabel('Stance / Lukewarm').selectOption('no');
  await dialog.getByLabel('Actors').selectOption('person');
  await expect(dialog.getByRole('status')).toHaveText(
    'This gives 3 statements: 3 with both an actor and a concept, and 2 that disagree.',
  );
  await expectAccessible(page);
  await expectNoOverflow(page);
  await open.click();
  await expect(page.getByRole('dialog')).toContainText('“Lost interview” was left out');
  await page.setViewportSize({ width: 1280, height: 720 });
  await enterProject(page);

  await page.getByRole('button', { name: /^Save file/ }).click();
  await page.getByRole('radio', { name: /^For MAXQDA/ }).check();
  const { name, bytes } = await downloaded(page, () =>
    page.getByRole('button', { name: 'Download' }).click(),
  );
  expect(name).toMatch(/^Invented.*\.qdpx$/);
  const { project } = await readQdpx(bytes);
  const answers = allStatements(project).map((statement) =>
    variablesOf(project, statement.statementType).map((each) => answerOf(project, statement, each)),
  );
  expect(answers).toEqual([
    ['Farmers', '', 'Build the dam', true],
    ['Anglers', '', 'Build the dam', false],
    ['Anglers', '', 'Protect the fish', false],
  ]);
});
