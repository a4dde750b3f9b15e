import type { Page } from '@playwright/test';
import { addDocument, deleteDocuments } from '../../src/lib/model/edits/documents';
import { deleteStatements } from '../../src/lib/model/edits/statements';
import type { Project } from '../../src/lib/model/project';
import {
  expect,
  expectAccessible,
  expectNoOverflow,
  expectSaved,
  goTo,
  test,
} from '../support/app';
import { openMadeProject } from '../support/coding';
import { documentNumbered, smallProject, statementNumbered } from '../support/projects';
import { bytesOf, Member } from '../support/teams/member';
import { code, recode, twoCopies } from '../support/teams/pair';

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

async function fileOf(project: Project, name: string) {
  return {
    name,
    mimeType: 'application/octet-stream',
    buffer: Buffer.from(await bytesOf(project)),
  };
}

/** Every row of the browser's database, with snapshots unpacked. */
function storedText(page: Page) {
  return page.evaluate(async () => {
    const answer = <T>(request: IDBRequest<T>) =>
      new Promise<T>((done) => (request.onsuccess = () => done(request.result)));
    const db = await answer(indexedDB.open('dna-field'));
    let text = '';
    for (const name of db.objectStoreNames) {
      for (const row of await answer(db.transaction(name).objectStore(name).getAll())) {
        text += JSON.stringify(row);
        for (const piece of row.pieces ?? [])
          text += await new Response(
            new Blob([piece]).stream().pipeThrough(new DecompressionStream('gzip')),
          ).text();
      }
    }
    db.close();
    return text;
  });
}

test('a lead declines one deletion of a reply, erases the rest, and starts a new study', async ({
  page,
}) => {
  test.slow();
  const lead = new Member(smallProject());
  lead.edit((draft) =>
    addDocument(draft, { title: 'Interview with Realname', date: 0, text: 'Realname spoke.' }),
  );
  code(lead, 'spoke', { concept: 'Fish' }, 2);
  const [a] = twoCopies(lead.project);
  recode(a, 1, { concept: 'Floods' });
  a.edit((draft) => deleteStatements(draft, [statementNumbered(draft.project, 2)]));
  a.edit((draft) => deleteDocuments(draft, [documentNumbered(draft.project, 2).id]));
  const reply = await fileOf(a.project, 'reply.dna');
  await openMadeProject(page, lead.project);

  await goTo(page, 'Team');
  await page.getByRole('navigation', { name: 'Team' }).getByRole('link', { name: 'Merge' }).click();
  await page.getByTestId('merge-file').setInputFiles(reply);
  const deletions = page.getByRole('region', { name: 'Deletions' });
  await expect(deletions).toContainText('This file deletes 2 statements');
  await expect(deletions).toContainText('1 by Admin, 1 by Coder B');
  await deletions.getByLabel('Keep Statement 2').check();
  await expect(page.getByRole('row', { name: /Coder B/ })).toHaveCount(0);
  await page.getByText('Look at 1 change').click();
  await expect(page.getByText('concept: Build the dam → Floods')).toBeVisible();
  await expectAccessible(page);
  await expectNoOverflow(page);
  await button(page, 'Merge').click();
  await expect(page.getByRole('region', { name: 'Report on reply.dna' })).toBeVisible();
  await expectSaved(page);

  expect(await storedText(page)).toContain('Realname');
  await goTo(page, 'Settings');
  await button(page, 'Erase for good…').click();
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('1 document, 1 statement');
  await dialog.getByRole('button', { name: 'Erase for good' }).click();
  await expect(dialog).toBeHidden();
  expect(await storedText(page)).not.toContain('Realname');
  await expect(page.getByRole('button', { name: /^Undo/ })).toBeDisabled();
  await goTo(page, 'Team');
  await expect(page.getByText('Realname')).toHaveCount(0);

  await page
    .getByRole('link', { name: /projects/i })
    .first()
    .click();
  await expect(page.getByText('1 document · 2 statements')).toBeVisible();
  await button(page, 'Actions for Small').click();
  await page.getByRole('menuitem', { name: /New study/ }).click();
  await dialog.getByLabel('Name of the new study').fill('Second');
  await dialog.getByLabel(/organization/).uncheck();
  await button(page, 'Create study').click();
  await page.waitForURL(/code/);

  // The reply fits the first project and its duplicate, and never the new study.
  await page.goBack();
  await button(page, 'Actions for Small').click();
  await page.getByRole('menuitem', { name: 'Duplicate…' }).click();
  await button(page, 'Duplicate').click();
  await expect(page.getByRole('link', { name: 'Small (copy)' })).toBeVisible();
  await page.locator('input[type=file]').first().setInputFiles(reply);
  await expect(dialog.getByRole('radio')).toHaveCount(2);
  await expect(dialog.getByRole('radio', { checked: true })).toHaveCount(0);
  await expect(button(page, 'Preview the merge')).toBeDisabled();
  await dialog.getByRole('radio', { name: /^Small 2/ }).check();
  await button(page, 'Preview the merge').click();
  await expect(page.getByText('Nothing new')).toBeVisible();
});
