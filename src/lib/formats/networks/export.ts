import { arrange } from '$lib/analysis/layout/arrange';
import { placesOf, type Places, type Positions } from '$lib/analysis/layout/positions';
import { withoutTime } from '$lib/analysis/picture/measures';
import { tieRuleOf } from '$lib/analysis/picture/ties';
import { UserError } from '$lib/model/errors';
import type { Project } from '$lib/model/project';
import { variablesOf } from '$lib/model/queries';
import { formatDateTime } from '$lib/model/time';
import { computeNetworks, type NetworkResult } from '$lib/network/compute';
import type { Network } from '$lib/network/results';
import { statementTypeOf } from '$lib/network/options/variables';
import { safeFileName } from '../file-names';
import { statementRows } from '../tables/statement-rows';
import { csvLines, type Cell, type CsvOptions } from '../tables/write-csv';
import { batched, zipStream, type Chunks, type ZipFile } from '../zip-stream';
import { labelClashes, shortLabels, writeDl } from './dl';
import { FORMATS, formatsFor, type ExportFormat } from './formats';
import { writeGexf } from './gexf';
import { writeGexfSeries } from './gexf-series';
import { writeGraphml } from './graphml';
import { jsonOf, writeJson } from './json';
import { writePajek } from './pajek';
import { edgeRows, matrixRows, nodeRows, optionRows } from './tables';
import { writeVisone } from './visone';

export interface ExportOptions {
  readonly csv?: CsvOptions;
  /** For visone and Gephi. For visone, nodes without one are laid out. */
  readonly positions?: Positions;
  /** Told after each slice of a series which share of them is written. */
  readonly onSlice?: (share: number) => void;
}

export interface ExportedFile {
  readonly extension: string;
  readonly mediaType: string;
  /** Computed as they are read, once. */
  readonly chunks: Chunks;
  /** What the program that reads it may get wrong. */
  readonly warning?: string;
}

interface Job extends ExportOptions {
  readonly project: Project;
  readonly result: NetworkResult;
  readonly format: ExportFormat;
  readonly shortLabels?: ReadonlyMap<string, string>;
}

/** Refuses a format that does not fit, or a series that is too large, before writing anything. */
export function exportNetwork(
  project: Project,
  result: NetworkResult,
  format: ExportFormat,
  options: ExportOptions = {},
): ExportedFile {
  const fitting = formatsFor(result.options).map((choice) => choice.format);
  if (!fitting.includes(format)) {
    throw new UserError(
      `The format “${format}” cannot hold this result. Choose from: ${fitting.join(', ')}.`,
    );
  }
  const job = { project, result, format, ...options };
  const { extension, mediaType, series } = FORMATS[format];
  if (result.options.networkType === 'eventlist')
    return { extension, mediaType, chunks: eventList(job) };
  const slices = reported(result.networks(), result.length, options.onSlice);
  if (format === 'dl-short')
    return { extension, mediaType, chunks: zipStream(shortDlFiles(job, slices)) };
  const warning = format === 'dl' ? labelClashes(result.axes()) : undefined;
  if (!result.isSeries)
    return { extension, mediaType, warning, chunks: writerFor(job)(result.network()) };
  if (series) return { extension, mediaType, chunks: batched(wholeSeries(job, slices)) };
  if (result.length === 0)
    throw new UserError('This series has no slices. Choose a shorter window or more dates.');
  return {
    extension: 'zip',
    mediaType: 'application/zip',
    warning,
    chunks: zipStream(sliceFiles(job, slices, extension)),
  };
}

function reported<T>(
  items: Iterable<T>,
  count: number,
  tell?: (share: number) => void,
): Iterable<T> {
  return {
    *[Symbol.iterator]() {
      let done = 0;
      for (const item of items) {
        yield item;
        tell?.(++done / count);
      }
    },
  };
}

function writerFor(job: Job): (network: Network) => Chunks {
  const { project, result, format, csv } = job;
  if (format === 'xlsx') {
    return (network) =>
      workbook({
        Matrix: matrixRows(network),
        Nodes: nodeRows(network),
        Edges: edgeRows([network], false),
        Options: optionRows(result.options, network),
      });
  }
  const rule = tieRuleOf(project, result.options);
  let places: Places = placesOf(job.positions);
  if (format === 'visone' && result.isSeries)
    places = arrange(computeNetworks(project, withoutTime(result.options)).network(), rule, places);
  const writers: Record<typeof format, (network: Network) => Iterable<string>> = {
    csv: (network) => csvLines(matrixRows(network), csv),
    nodes: (network) => csvLines(nodeRows(network), csv),
    edges: (network) => csvLines(edgeRows([network], false), csv),
    json: (network) => writeJson([network]),
    dl: (network) => writeDl(network),
    'dl-short': (network) => writeDl(network, job.shortLabels),
    pajek: writePajek,
    graphml: (network) => writeGraphml(network),
    gexf: (network) => writeGexf(network, places),
    visone: (network) => writeVisone(network, rule, arrange(network, rule, places)),
  };
  return (network) => batched(writers[format](network));
}

function wholeSeries(job: Job, slices: Iterable<Network>): Iterable<string> {
  const { result, format } = job;
  const { timeline } = result.summary;
  if (format === 'gexf' && timeline) {
    const mode = result.options.networkType === 'onemode' ? 'onemode' : 'twomode';
    const axes = { mode, ...result.axes() } as const;
    return writeGexfSeries({ axes, timeline, slices }, placesOf(job.positions));
  }
  return format === 'edges' ? csvLines(edgeRows(slices, true), job.csv) : writeJson(slices);
}

/** One key serves all slices, so a node has the same label in each. */
function* shortDlFiles(given: Job, slices: Iterable<Network>): Generator<ZipFile> {
  const job = { ...given, shortLabels: shortLabels(given.result.axes()) };
  const key = Array.from(job.shortLabels, ([label, short]) => [short, label]);
  yield { name: 'labels.csv', chunks: batched(csvLines([['short', 'label'], ...key], job.csv)) };
  if (job.result.isSeries) yield* sliceFiles(job, slices, 'dl');
  else yield { name: 'network.dl', chunks: writerFor(job)(job.result.network()) };
}

/** Numbered, since event windows can share a time. */
function* sliceFiles(job: Job, slices: Iterable<Network>, extension: string): Generator<ZipFile> {
  const write = writerFor(job);
  const digits = String(job.result.length).length;
  let number = 0;
  for (const network of slices) {
    const time = formatDateTime(network.time ?? 0).replace('T00:00:00', '');
    const stem = `${String(++number).padStart(digits, '0')}_${time}`;
    yield { name: safeFileName(stem, extension), chunks: write(network) };
  }
}

function eventList({ project, result, format, csv }: Job): Chunks {
  if (format === 'json') return jsonOf(result);
  const statements = result.statements();
  const rows = statementRows(
    project,
    statements,
    variablesOf(project, statementTypeOf(project, result.options).id),
  );
  return format === 'xlsx'
    ? workbook({ Statements: rows, Options: optionRows(result.options) })
    : batched(csvLines(rows, csv));
}

async function* workbook(
  sheets: Record<string, Iterable<readonly Cell[]>>,
): AsyncGenerator<Uint8Array> {
  const { writeXlsx } = await import('../tables/write-xlsx');
  yield writeXlsx(Object.entries(sheets).map(([name, rows]) => ({ name, rows: [...rows] })));
}
