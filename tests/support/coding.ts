import { expect, test, type Page } from '@playwright/test';
import { writeFile } from 'node:fs/promises';
import { writeDna } from '../../src/lib/formats/dna/write/write';
import type { Project } from '../../src/lib/model/project';
import { openProject } from './app';

export const reader = (page: Page) => page.getByRole('textbox', { name: 'Document text' });
export const statementForm = (page: Page) => page.getByRole('region', { name: 'Statement form' });
export const statementList = (page: Page) =>
  page.getByRole('region', { name: 'Statements in this document' });
export const codeButton = (page: Page) =>
  page.getByRole('toolbar', { name: 'Passage' }).getByRole('button', { name: /^Code(:|$)/ });

/** Runs in the page. Changes the selection with no mouse event, as touch handles do. The words must be on screen. */
export function selectInPage(words: string) {
  const walker = document.createTreeWalker(
    document.querySelector('.cm-content')!,
    NodeFilter.SHOW_TEXT,
  );
  const places: [Node, number][] = [];
  let text = '';
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    for (let offset = 0; offset < node.nodeValue!.length; offset++) places.push([node, offset]);
    text += node.nodeValue;
  }
  const start = text.indexOf(words);
  if (start < 0) throw new Error(`Not on screen: ${words}`);
  const [lastNode, lastOffset] = places[start + words.length - 1];
  getSelection()!.setBaseAndExtent(...places[start], lastNode, lastOffset + 1);
}

export async function selectWords(page: Page, words: string) {
  await expect(reader(page)).toContainText(words);
  await page.evaluate(selectInPage, words);
  await expect(codeButton(page)).toBeVisible();
}

/** Gives values by variable name to the statement in the form. A short text is taken exactly as given. */
export async function fillForm(page: Page, answers: Record<string, string | boolean>) {
  const form = statementForm(page);
  for (const [name, answer] of Object.entries(answers)) {
    if (typeof answer === 'boolean') {
      await form
        .getByRole('radiogroup', { name })
        .getByRole('radio', { name: answer ? 'Yes' : 'No' })
        .check();
      continue;
    }
    const field = form.getByRole('combobox', { name, exact: true });
    await field.fill(answer);
    const exact = page.getByText(answer, { exact: true }).or(page.getByText(`Add “${answer}”`));
    await form.getByRole('option').filter({ has: exact }).first().click();
    await expect(field).toHaveValue(answer);
  }
}

/** Codes words that are on screen or, without any, the next sentence. */
export async function codeStatement(
  page: Page,
  answers: Record<string, string | boolean>,
  words?: string,
) {
  if (words) await selectWords(page, words);
  else await page.getByRole('button', { name: 'Sentence', exact: true }).click();
  await codeButton(page).click();
  await fillForm(page, answers);
  if (await statementForm(page).isVisible())
    await page.getByRole('button', { name: 'Close the form' }).click();
}

/** Opens the drawer where the documents are in one. */
export async function showDocuments(page: Page) {
  const drawer = page.getByRole('button', { name: 'Documents and search' });
  await expect(reader(page)).toBeVisible();
  if (await drawer.isVisible()) await drawer.click();
}

export async function openDocument(page: Page, title: string) {
  await showDocuments(page);
  await page.getByRole('searchbox', { name: 'Filter documents' }).fill(title);
  await page
    .getByRole('navigation', { name: 'Documents' })
    .getByTitle(title, { exact: true })
    .click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(title);
}

export async function pasteDocument(page: Page, title: string, text: string, date = '2021-03-03') {
  const first = page.getByRole('button', { name: 'Paste a text' });
  await expect(first.or(reader(page))).toBeVisible();
  if (await first.isVisible()) {
    await first.click();
  } else {
    await showDocuments(page);
    await page.getByRole('button', { name: 'Add documents' }).click();
    await page.getByRole('menuitem', { name: 'Paste a text' }).click();
  }
  const dialog = page.getByRole('dialog', { name: 'Add a document' });
  await dialog.getByLabel('Text', { exact: true }).fill(text);
  await dialog.getByLabel('Title').fill(title);
  await dialog.getByLabel('Date').fill(date);
  await dialog.getByRole('button', { name: 'Add document' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(title);
}

/** Writes a project that a test has made, and opens it from the start page. */
export async function openMadeProject(page: Page, project: Project) {
  const path = test.info().outputPath('made.dna');
  await writeFile(path, await writeDna(project));
  await openProject(page, path);
  await expect(reader(page)).toBeVisible();
}
