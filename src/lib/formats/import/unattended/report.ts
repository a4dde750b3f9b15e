import type { MappedSheet } from '../findings';
import { columnNames, variableNameIn } from '../tables/mapping';
import { statementRemarks, type Plan } from '../plan';
import type { Source } from '../read-sources';
import { PROJECT_FILE } from '../refusals';
import { awaitsRecognition } from '../scans';
import { ENCODINGS } from '../../text/encodings';
import { UserError } from '$lib/model/errors';
import { counted } from '$lib/model/text/words';

/** The app's advice on project files and scans names screens, which a shell lacks. */
export function withShellAdvice(source: Source): Source {
  const failure = 'This is a project file. Add to it with --into, or use “merge” or “convert”.';
  if (source.failure === PROJECT_FILE) return { ...source, failure };
  if (!source.hasScans || source.articles) return source;
  const what =
    source.format === 'PDF' ? 'The PDF has no text: it is probably a scan' : 'This is a picture';
  return {
    ...source,
    failure: `${what}. To recognise its text, add --ocr LANG, such as --ocr eng.`,
  };
}

/** Fails with the first thing about a table that the app would ask. */
export function askAboutSheet(sheet: MappedSheet, skipBadRows: boolean): void {
  const { name, question, mapping, table, problems, strangeWords } = sheet;
  if (mapping.unclearColumn) {
    const { name: column, role } = mapping.unclearColumn;
    throw new UserError(
      `${name}: ${question} Add --column "${column}=${role}" or --column "${column}=ignore".`,
    );
  }
  if (question) {
    const flag = !mapping.kind
      ? '--table'
      : question.includes('variable')
        ? '--variable'
        : '--column NAME=ROLE';
    const columns = columnNames(table, mapping.header).slice(0, 20).join(', ');
    const sheets = table.sheet === undefined ? '' : ', or choose sheets with --sheet';
    throw new UserError(
      `${name}: ${question} Say so with ${flag}${sheets}. Its columns are: ${columns}.`,
    );
  }
  if (skipBadRows) return;
  for (const [word, row] of strangeWords) {
    if (mapping.words.has(word)) continue;
    throw new UserError(
      `${name}, row ${row}: Does ${word ? `“${word}”` : 'an empty cell'} mean yes or no? Add --yes="${word}", --no="${word}" or --skip-bad-rows.`,
    );
  }
  if (problems.length > 0) {
    const others = problems.length > 1 ? ` and ${counted(problems.length - 1, 'other')}` : '';
    throw new UserError(
      `${name}, row ${problems[0].row}: ${problems[0].cause} Add --skip-bad-rows to leave out this row${others}.`,
    );
  }
}

/** Fails with the first thing about dates that the app would ask. */
export function askAboutDates({ ambiguous, undated, rows }: Plan): void {
  if (ambiguous && !ambiguous.order) {
    throw new UserError(
      `Does “${ambiguous.date.text}” have the day or the month first? Add --date-order dmy or --date-order mdy.`,
    );
  }
  if (undated === 0) return;
  const first = rows.find(({ included, date }) => included && date === undefined);
  const cause = first?.flags.find(({ kind }) => kind === 'undated')?.detail;
  const which = first
    ? `${first.candidate.origin}: ${cause} Which date should it have${undated > 1 ? `, and ${counted(undated - 1, 'other')} without one` : ''}?`
    : `Which date should ${counted(undated, 'statement')} without one have?`;
  throw new UserError(`${which} Add --date YYYY-MM-DD.`);
}

/** What the preview would have shown. */
export function* remarksOn(
  sources: readonly Source[],
  sheets: readonly MappedSheet[],
  plan: Plan,
  hasSplitRule: boolean,
): Generator<string> {
  for (const source of sources) {
    const { path, failure, doubtful, encoding = '' } = source;
    const several = source.articles?.length === 1 && source.signs;
    if (several) {
      const advice = hasSplitRule
        ? 'The rule in --split does not fit it.'
        : 'To split it, save a rule from “Split this file” in the app, and add --split RULE.json.';
      yield `${path}: It seems to hold many articles (${several.count} ${several.sign}), and came in as one document. ${advice}`;
    }
    if (!failure && awaitsRecognition(source))
      yield `${path}: To recognise its scanned pages, add --ocr LANG.`;
    if (failure) yield `${path}: Left out. ${failure}`;
    if (doubtful)
      yield `${path}: The encoding is a guess: ${ENCODINGS[encoding]}. Use --encoding for another.`;
  }
  for (const { name, table, mapping, problems, strangeWords } of sheets) {
    if (mapping.kind === 'nothing') {
      yield `${name}: Left out. To read it, add --sheet and --table.`;
      continue;
    }
    const columns = columnNames(table, mapping.header).map(
      (column, at) => `${column}=${variableNameIn(mapping.roles[at]) ?? mapping.roles[at]}`,
    );
    yield `${name}: Read as ${mapping.kind}, with ${columns.join(', ')}.`;
    for (const { row, cause } of problems) yield `${name}, row ${row}: Left out. ${cause}`;
    for (const word of strangeWords.keys())
      if (!mapping.words.has(word))
        yield `${name}: Left out the rows with “${word}” for yes or no.`;
  }
  for (const { candidate, included, flags } of plan.rows) {
    const shown = flags.filter(({ kind }) =>
      included ? kind !== 'encoding' : kind === 'empty' || kind === 'duplicate',
    );
    for (const { detail } of shown)
      yield `${candidate.origin}: ${included ? '' : 'Left out. '}${detail}`;
  }
  yield* statementRemarks(plan);
}
