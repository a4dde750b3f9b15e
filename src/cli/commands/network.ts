import { extname } from 'node:path';
import { exportNetwork, type ExportedFile } from '$lib/formats/networks/export';
import { EXPORT_FORMATS, FORMATS, isCsv, type ExportFormat } from '$lib/formats/networks/formats';
import type { CsvOptions } from '$lib/formats/tables/write-csv';
import { zipStream, type ZipFile } from '$lib/formats/zip-stream';
import { UserError } from '$lib/model/errors';
import { notesOn } from '$lib/network/notes';
import { ColumnCache } from '$lib/network/statements/columns';
import { computeNetworks, type NetworkResult } from '$lib/network/compute';
import { describeMethods, METHOD_REFERENCE } from '$lib/network/describe';
import { parseFlags, tell } from '../command';
import { writeOutput } from '../files';
import { checkNotInput, mapNumbered, OPTION_FLAGS, readOptions } from '../network-options';
import { notesOnJsonName } from '../output-names';
import { onlyFile, openProject, PROJECT_FLAGS, PROJECT_HELP } from '../projects';

export const help = `Usage: dna-field network FILE [--options JSON_FILE] [--format FORMAT] [--out OUT]

Computes a network, a series of networks or an event list.

  --options JSON_FILE     Options as the app exports them. An array gives an array of results
                          in JSON, and a zip of them in any other format
  --format FORMAT         ${EXPORT_FORMATS.join(', ')}.
                          Default: by the extension of OUT, else json
  --out OUT               Default: standard output
  --methods               Write the options as a paragraph for a paper instead
  --separator ; | ,       For CSV, as are --decimal-comma and --bom
${PROJECT_HELP}

Options as flags, which override the file (defaults first):
  --network-type          twomode, onemode, eventlist
  --statement-type        "DNA Statement"
  --variable1, --variable2, --qualifier
                          organization, concept, agreement. --qualifier null for none.
                          With --variable1-document and so on: author, source, section, type,
                          title or id
  --qualifier-aggregation ignore, congruence, conflict, subtract, combine
  --qualifier-scale       The ends of an integer scale: --qualifier-scale=-5,5
  --normalization         no, average, jaccard, cosine, activity, prominence
  --variable1-groups, --variable2-groups
                          no, parent, top: put an entity's group in its place
  --double-coding         keep, once: count a passage that several coders coded alike once,
                          and apply the decisions on their disagreements
  --duplicates            include, document, day, week, month, year, acrossrange
  --start, --stop         2020-06-01 or 2020-06-01T09:30:00, both inclusive
  --exclude-values        VARIABLE=VALUE, once for each. --invert-values keeps only these
  --exclude-authors       A name, once for each. --invert-authors keeps only these.
                          Likewise sources, sections, types and coders
  --min-frequency1, --min-frequency2
                          The least number of statements of a node
  --isolates              Keep nodes that have no statements left
  --period                day, week, month, quarter, year
  --time-window           seconds, minutes, hours, days, weeks, months, years, events
  --window-size, --window-step
                          100, 1
  --kernel                uniform, epanechnikov, triangular, gaussian
  --temporal              sum, attenuation (with --lambda, 0.1 per day)`;

const FLAGS = {
  ...OPTION_FLAGS,
  ...PROJECT_FLAGS,
  format: { type: 'string' },
  out: { type: 'string' },
  methods: { type: 'boolean' },
  separator: { type: 'string' },
  'decimal-comma': { type: 'boolean' },
  bom: { type: 'boolean' },
} as const;

export async function run(args: string[]): Promise<void> {
  const { values: flags, positionals } = parseFlags(args, FLAGS);
  const path = onlyFile(positionals);
  const { out } = flags;
  checkNotInput(out, path);
  const format = formatOf(flags.format, out);
  const csv = csvOptionsOf(format, flags.separator, flags['decimal-comma'], flags.bom);
  const options = await readOptions(flags);
  const project = await openProject(path, flags);

  const cache = new ColumnCache();
  const results = Array.isArray(options)
    ? mapNumbered(options, (each) => computeNetworks(project, each, cache))
    : [computeNetworks(project, options, cache)];
  if (flags.methods)
    return writeOutput(
      `${[...results.map(describeMethods), METHOD_REFERENCE].join('\n\n')}\n`,
      out,
    );

  const fileOf = (result: NetworkResult): ExportedFile =>
    exportNetwork(project, result, format, { csv });
  let file: Pick<ExportedFile, 'extension' | 'chunks'>;
  if (Array.isArray(options)) {
    // All are tried before any is written, so that a refusal leaves no half of an array.
    mapNumbered(results, fileOf);
    file =
      format === 'json'
        ? { extension: 'json', chunks: jsonArray(results, fileOf) }
        : { extension: 'zip', chunks: zipStream(numberedFiles(results, fileOf)) };
  } else file = fileOf(results[0]);

  const isZip = file.extension === 'zip';
  if (out === undefined && process.stdout.isTTY && (isZip || format === 'xlsx'))
    throw new UserError(`The result is a .${file.extension} file. Give it a name with --out.`);
  await writeOutput(file.chunks, out);
  if (isZip && out !== undefined && extname(out).toLowerCase() !== '.zip')
    tell(`${out} is a zip of several files.`);
  if (file.extension === 'json') notesOnJsonName(out).forEach((note) => tell(note));
  results.forEach((result, at) => {
    const clash = format === 'dl' && fileOf(result).warning;
    const notes = clash ? [`${clash} --format dl-short avoids that.`] : [];
    for (const note of [...notesOn(result), ...notes])
      tell(Array.isArray(options) ? `Entry ${at + 1}: ${note}` : note);
  });
}

function formatOf(named: string | undefined, out: string | undefined): ExportFormat {
  if (named === undefined) {
    const extension = extname(out ?? '')
      .slice(1)
      .toLowerCase();
    // A zip can hold files of any format.
    if (extension === 'zip') return 'json';
    return EXPORT_FORMATS.find((format) => FORMATS[format].extension === extension) ?? 'json';
  }
  const format = EXPORT_FORMATS.find((each) => each === named.toLowerCase());
  if (format) return format;
  throw new UserError(`There is no format “${named}”. Choose from: ${EXPORT_FORMATS.join(', ')}.`);
}

function csvOptionsOf(
  format: ExportFormat,
  separator?: string,
  decimalComma?: boolean,
  bom?: boolean,
): CsvOptions {
  if (!isCsv(format) && (separator !== undefined || decimalComma || bom))
    throw new UserError(`--separator, --decimal-comma and --bom are for CSV, not for ${format}.`);
  if (separator !== undefined && separator !== ';' && separator !== ',')
    throw new UserError(`--separator is “${separator}”, but must be “;” or “,”.`);
  return { separator, decimalComma, bom };
}

type FileOf = (result: NetworkResult) => ExportedFile;

async function* jsonArray(
  results: readonly NetworkResult[],
  fileOf: FileOf,
): AsyncGenerator<string | Uint8Array> {
  yield '[';
  for (const [at, result] of results.entries()) {
    if (at > 0) yield ',';
    yield* fileOf(result).chunks;
  }
  yield ']\n';
}

function* numberedFiles(results: readonly NetworkResult[], fileOf: FileOf): Generator<ZipFile> {
  for (const [at, result] of results.entries()) {
    const { extension, chunks } = fileOf(result);
    yield {
      name: `${String(at + 1).padStart(String(results.length).length, '0')}.${extension}`,
      chunks,
    };
  }
}
