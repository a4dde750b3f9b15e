import * as v from 'valibot';
import { evaluate, splitByDate } from '$lib/assist/evaluate';
import { finish } from '$lib/model/steps';
import { learnPassages, scoreSentences } from '$lib/assist/passages/find';
import type { Passage } from '$lib/assist/precedents';
import { Study } from '$lib/assist/study';
import { chanceOfYes, learnValues, rank } from '$lib/assist/values/rank';
import { messageOf, UserError } from '$lib/model/errors';
import type { Project } from '$lib/model/project';
import { inNumberOrder, textOf } from '$lib/model/queries';
import type { Id } from '$lib/model/records';
import { parseFlags, tell } from '../command';
import { readBytes, writeOutput } from '../files';
import { checkNotInput } from '../network-options';
import { onlyFile, openProject, PROJECT_FLAGS, PROJECT_HELP } from '../projects';

export const help = `Usage: dna-field suggest FILE --passages JSON_FILE | --documents N,N | --evaluate

Proposes values and passages for the first statement type, from what is coded in the file. Prints JSON.

  --passages JSON_FILE    [{document, start, stop}] gives, in the same order,
                          [{VARIABLE: [up to five labels, best first]}], and [true] or [false]
                          for each yes-or-no variable. "document" is the row number
  --documents N,N         Gives [{document, start, stop, score}] for every sentence of these
                          documents. Higher is likelier, also across documents
  --evaluate              Learns from the earliest 70% of the statements, and tries the rest
  --out OUT               Default: standard output
${PROJECT_HELP}`;

const FLAGS = {
  passages: { type: 'string' },
  documents: { type: 'string' },
  evaluate: { type: 'boolean' },
  out: { type: 'string' },
  ...PROJECT_FLAGS,
} as const;
const LABELS = 5;

const Whole = v.pipe(v.number(), v.integer(), v.minValue(0));
const Wanted = v.object({ document: Whole, start: Whole, stop: Whole });

export async function run(args: string[]): Promise<void> {
  const { values: flags, positionals } = parseFlags(args, FLAGS);
  const path = onlyFile(positionals);
  if (
    [flags.passages, flags.documents, flags.evaluate].filter((flag) => flag !== undefined)
      .length !== 1
  )
    throw new UserError(
      'Give one of --passages, --documents and --evaluate. Add --help to see how.',
    );
  checkNotInput(flags.out, path);
  const project = await openProject(path, flags);
  const [type] = inNumberOrder(project.statementTypes.values());
  if (!type) throw new UserError(`${path} has no statement type to propose values for.`);
  const study = new Study(project, type.id);
  const output =
    flags.passages !== undefined
      ? valuesFor(study, await readPassages(project, flags.passages))
      : flags.documents !== undefined
        ? scoresFor(study, flags.documents)
        : figuresOf(study);
  await writeOutput(`${JSON.stringify(output)}\n`, flags.out);
}

function nameOf({ project }: Study, variable: Id): string {
  return project.variables.get(variable)?.name ?? '';
}

function documentNumbered({ documents }: Project, wanted: number): Id {
  for (const { id, number } of documents.values()) if (number === wanted) return id;
  throw new UserError(`There is no document ${wanted}.`);
}

/** Windows PowerShell writes its files in UTF-16. */
async function readJson(path: string): Promise<unknown> {
  const bytes = await readBytes(path);
  try {
    return JSON.parse(new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8').decode(bytes));
  } catch (error) {
    throw new UserError(`${path} is not JSON: ${messageOf(error)}`);
  }
}

async function readPassages(project: Project, path: string): Promise<Passage[]> {
  const list = await readJson(path);
  if (!Array.isArray(list))
    throw new UserError(`${path} must hold a list: [{document, start, stop}].`);
  return list.map((entry: unknown, index) => {
    const which = `${path}: Passage ${index + 1}`;
    if (!v.is(Wanted, entry))
      throw new UserError(`${which} needs whole numbers for document, start and stop.`);
    const { start, stop } = entry;
    const document = documentNumbered(project, entry.document);
    const { length } = textOf(project, document);
    if (start > stop || start > length)
      throw new UserError(
        `${which} runs from ${start} to ${stop}, in a text of ${length} characters.`,
      );
    if (stop > length) tell(`${which} ends after its text, and is cut at ${length}.`);
    return { document, start, stop: Math.min(stop, length) };
  });
}

function valuesFor(study: Study, passages: readonly Passage[]): object[] {
  const lessons = finish(learnValues(study, finish(learnPassages(study)).namings));
  return passages.map((passage) => {
    const ranking = rank(study, lessons, passage);
    const labelsOf = (id: Id): string[] =>
      (ranking.candidates.get(id) ?? [])
        .flatMap(({ entity }) => entity?.value ?? [])
        .slice(0, LABELS);
    return Object.fromEntries([
      ...[...study.roles.keys()].map((id) => [nameOf(study, id), labelsOf(id)]),
      ...study.qualifiers.map(({ id, name }) => [
        name,
        [chanceOfYes(study, lessons, id, ranking) >= 0.5],
      ]),
    ]);
  });
}

function scoresFor(study: Study, list: string): object[] {
  if (!/^\s*\d+(\s*,\s*\d+)*\s*$/.test(list))
    throw new UserError('--documents takes row numbers with commas between them, such as 12,13.');
  const documents = new Map(
    list.split(',').map((each) => [Number(each), documentNumbered(study.project, Number(each))]),
  );
  const lessons = finish(learnPassages(study));
  return [...documents].flatMap(([document, id]) =>
    scoreSentences(study, lessons, id).map(({ start, stop, score }) => ({
      document,
      start,
      stop,
      score,
    })),
  );
}

function figuresOf(study: Study): object {
  const { project, statementType } = study;
  const { statements, values, passages, stances } = finish(
    evaluate(splitByDate(project, statementType), statementType),
  );
  if (statements.tested === 0)
    throw new UserError(
      'Too few documents are coded: none is left to test on once the earliest hold 70% of the statements.',
    );
  const keyOf = (id: Id): string =>
    nameOf(study, id).replace(/^(passages|commonerAnswer|statements)$/, 'variable $1');
  const byName = <F>(figures: Record<Id, F>, share: (figure: F) => number | null): object =>
    Object.fromEntries(Object.entries(figures).map(([id, figure]) => [keyOf(id), share(figure)]));
  return {
    ...byName(values, (share) => share),
    passages,
    ...byName(stances, ({ right }) => right),
    commonerAnswer: byName(stances, ({ commoner }) => commoner),
    statements,
  };
}
