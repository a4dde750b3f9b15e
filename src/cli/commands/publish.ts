import { resolve } from 'node:path';
import { keyCsv } from '$lib/formats/publish/preview';
import { publishedCopy, type PublishedCopy } from '$lib/formats/publish/publish';
import { TEXT_CHOICES } from '$lib/formats/publish/rewrite-text';
import { UserError } from '$lib/model/errors';
import { statementCount } from '$lib/model/queries';
import { counted, formatCount } from '$lib/model/text/words';
import { parseFlags, tell } from '../command';
import { writeOutput } from '../files';
import { notesOnName } from '../output-names';
import { onlyFile, openProject, PROJECT_FLAGS, PROJECT_HELP, saveProject } from '../projects';

export const help = `Usage: dna-field publish FILE --texts all|passages|none [--pseudonymize VARIABLE]... --out OUT.dna

Makes a copy for an archive or a journal. It gives the same networks, and has no history, memos or
passwords. What was replaced, and what looks like a name and stays, is told on standard error.

  --texts CHOICE          all: whole texts. passages: only what was coded. none: no words
  --pseudonymize VARIABLE Give this variable's entities pseudonyms, and replace their names and
                          aliases everywhere. May be repeated
  --pseudonymize-coders   Call the coders Coder 1, Coder 2 and so on
  --also WORDS            Replace these words too. May be repeated
  --keep WORDS            Leave these words, though they are part of a name. May be repeated
  --key KEY.csv           Write the names with their pseudonyms to this file. Never publish it
  --out OUT.dna           Where to write the copy. Default: standard output
${PROJECT_HELP}`;

const LISTED_TERMS = 20;

export async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseFlags(args, {
    texts: { type: 'string' },
    pseudonymize: { type: 'string', multiple: true },
    'pseudonymize-coders': { type: 'boolean' },
    also: { type: 'string', multiple: true },
    keep: { type: 'string', multiple: true },
    key: { type: 'string' },
    out: { type: 'string' },
    ...PROJECT_FLAGS,
  });
  const { pseudonymize = [], also, keep, key, out } = values;
  const file = onlyFile(positionals);
  const texts = TEXT_CHOICES.find((choice) => choice === values.texts);
  if (!texts)
    throw new UserError(
      'Say how much of the texts to publish, with --texts all, passages or none.',
    );
  if (out === undefined && process.stdout.isTTY)
    throw new UserError('Say where to write the copy, with --out OUT.dna.');
  const paths = [file, out, key].flatMap((path) => (path === undefined ? [] : resolve(path)));
  if (new Set(paths).size < paths.length)
    throw new UserError(
      'The project, --out and --key must be different files. Nothing was written.',
    );

  const pseudonymizeCoders = values['pseudonymize-coders'];
  const options = { texts, pseudonymize, pseudonymizeCoders, also, keep };
  const copy = publishedCopy(await openProject(file, values), options);
  // The key comes first, so that a failure leaves no copy without one.
  if (key !== undefined) await writeOutput(keyCsv(copy.key), key);
  await saveProject(copy.project, out);
  notesOnName(out).forEach(tell);
  report(copy);
  if (key === undefined && copy.key.length > 0)
    tell('No key was written. --key KEY.csv writes one.');
}

function report({ project, key, terms }: PublishedCopy): void {
  const list = (some: PublishedCopy['terms']): string => {
    const listed = some
      .slice(0, LISTED_TERMS)
      .map(({ text, count }) => `${text} (${formatCount(count)})`);
    const more = some.length - listed.length;
    return listed.join(', ') + (more > 0 ? ` and ${formatCount(more)} more` : '');
  };
  const replaced = terms.filter((term) => term.replaced);
  const parts = replaced.filter(({ kind }) => kind === 'part');
  const left = terms.filter((term) => !term.replaced);
  if (parts.length > 0) tell(`Replaced as parts of names (--keep leaves one): ${list(parts)}.`);
  if (left.length > 0) tell(`Still in the copy (--also replaces one): ${list(left)}.`);
  const counts = [
    counted(project.documents.size, 'document'),
    counted(statementCount(project), 'statement'),
    counted(key.length, 'new label'),
    `${counted(
      replaced.reduce((sum, { count }) => sum + count, 0),
      'mention',
    )} replaced`,
  ];
  tell(`Published: ${counts.join(', ')}.`);
}
