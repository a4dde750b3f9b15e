import { readFileSync } from 'node:fs';
import { ocrSources } from '../../scripts/ocr-files';
import { gatherFindings, mapSheet, sheetsIn } from '../../src/lib/formats/import/findings';
import { fileCandidates } from '../../src/lib/formats/import/candidates';
import { guessMapping, type Hints } from '../../src/lib/formats/import/tables/guess-mapping';
import type { Mapping } from '../../src/lib/formats/import/tables/mapping';
import { planImport, storePlan, type Choices } from '../../src/lib/formats/import/plan';
import { readSources, type ReadOptions } from '../../src/lib/formats/import/read-sources';
import { applyEdit } from '../../src/lib/model/changes/apply-edit';
import { newProject } from '../../src/lib/model/new-project';
import { allStatements, type Project } from '../../src/lib/model/project';
import { inNumberOrder, quoteOf, variablesOf } from '../../src/lib/model/queries';
import { formatDateTime } from '../../src/lib/model/time';
import { answerOf } from '../../src/lib/model/values';

export type Files = Record<string, string | Uint8Array>;

export function inputsOf(files: Files) {
  return Object.entries(files).map(([path, data]) => {
    const bytes = typeof data === 'string' ? new TextEncoder().encode(data) : data;
    return { path, size: bytes.length, read: () => bytes };
  });
}

export const sourcesOf = (files: Files, options?: ReadOptions) =>
  readSources(inputsOf(files), options);

export const sourceOf = async (name: string, data: Files[string]) =>
  (await sourcesOf({ [name]: data }))[0];

export async function textIn(name: string, data: Files[string]) {
  const { articles, failure } = await sourceOf(name, data);
  return failure ?? articles![0].text;
}

interface Options extends Choices {
  into?: Project;
  hints?: Hints;
  remap?: (guess: Mapping) => Mapping;
}

/** The whole way from bytes to a project, without patterns for file names. */
export async function imported(files: Files, options: Options = {}) {
  const { into = newProject('Test'), hints, remap = (guess) => guess } = options;
  const sources = await sourcesOf(files);
  const sheets = sheetsIn(sources).map((sheet) =>
    mapSheet(sheet, remap(guessMapping(sheet.table, into, hints)), into),
  );
  const findings = gatherFindings(
    sources.flatMap((source) => fileCandidates(source)),
    sheets,
    into,
  );
  const plan = planImport(into, findings, options);
  return { sources, sheets, plan, project: applyEdit(into, (draft) => storePlan(draft, plan)) };
}

export const isoOf = (time: number | undefined) =>
  time === undefined ? undefined : formatDateTime(time).replace('T00:00:00', '');

/** Each statement as its date, its quote and its values. */
export const statementsOf = (project: Project) =>
  inNumberOrder(allStatements(project)).map((statement) => [
    isoOf(project.documents.get(statement.document)!.date),
    quoteOf(project, statement),
    ...variablesOf(project, statement.statementType).map((each) =>
      answerOf(project, statement, each),
    ),
  ]);

/** Reads the engine and languages from where the build takes them. */
export const loadOcrFile = async (name: string) => readFileSync(ocrSources().get(name)!);

/** The rows of the preview, with their details, text and the labels of their flags. */
export async function previewOf(files: Files) {
  const { plan } = await imported(files);
  return plan.rows.map(({ fields, date, text, flags }) => ({
    ...fields,
    date: isoOf(date),
    text,
    flags: flags.map(({ label }) => label),
  }));
}
