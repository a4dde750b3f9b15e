import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pick, seededRandom } from '../../src/lib/model/random';
import { formatDate, SECONDS_PER_DAY } from '../../src/lib/model/time';
import { formatCount } from '../../src/lib/model/text/words';
import { withApp } from '../browser';
import type { Report } from '../report';

const WORDS = 'the council farmers anglers back reject dam river plan Zürich costs jobs'.split(' ');
const WORDS_PER_FILE = 600;

/** Invented articles with their details in their names. Every tenth is in Windows-1252. */
async function writeTexts(folder: string, count: number): Promise<string[]> {
  const random = seededRandom(count);
  await mkdir(folder);
  const paths: string[] = [];
  for (let number = 0; number < count; number++) {
    const text = Array.from({ length: WORDS_PER_FILE }, () => pick(WORDS, random)).join(' ');
    const date = formatDate(1.6e9 + (number % 1000) * SECONDS_PER_DAY);
    paths.push(join(folder, `${number}_${pick(['Courier', 'Post'], random)}_${date}.txt`));
    await writeFile(paths[number], text, number % 10 === 0 ? 'latin1' : 'utf8');
  }
  return paths;
}

/** From the choice of the files on the start page, through the preview, to the stored project. */
function timeImport(paths: string[]): Promise<number> {
  return withApp(async (page) => {
    await page.evaluate(() => addEventListener('change', () => performance.mark('picked'), true));
    await page.getByTestId('open-file').setInputFiles(paths);
    await page
      .getByRole('button', { name: `Import ${formatCount(paths.length)} documents` })
      .click();
    await page.getByRole('navigation', { name: 'Screens' }).waitFor();
    // Handing thousands of paths to the browser is the driver's work, not the app's.
    return page.evaluate(
      () => performance.now() - performance.getEntriesByName('picked')[0].startTime,
    );
  });
}

export async function run(report: Report): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), 'dna-field-import-'));
  try {
    const few = await timeImport(await writeTexts(join(folder, 'few'), 1000));
    report({ label: 'Import 1,000 text files', value: few, under: 5000 });
    const many = await timeImport(await writeTexts(join(folder, 'many'), 10_000));
    report({ label: 'Import 10,000 text files', value: many, under: 15 * few });
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
