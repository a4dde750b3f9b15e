import { isSeries } from '$lib/network/options/combinations';
import type { NetworkOptions } from '$lib/network/options/options';

interface FormatInfo {
  /** The program that people want the file for. */
  readonly target: string;
  readonly hint: string;
  /** The hint for a series, where the format holds one in a single file. */
  readonly series?: string;
  /** The hint for an event list, where the format can hold one. */
  readonly events?: string;
  readonly extension: string;
  readonly mediaType: string;
}

const CSV = { extension: 'csv', mediaType: 'text/csv' };
const XML = { mediaType: 'application/xml' };
const TEXT = { mediaType: 'text/plain' };

const INFO = {
  xlsx: {
    target: 'Excel',
    hint: 'Workbook with the matrix, nodes, ties and options',
    events: 'Workbook with one statement a row',
    extension: 'xlsx',
    mediaType: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  },
  csv: {
    target: 'R or a spreadsheet',
    hint: 'The matrix as CSV',
    events: 'CSV with one statement a row',
    ...CSV,
  },
  graphml: {
    target: 'igraph or NetworkX',
    hint: 'GraphML with attributes',
    extension: 'graphml',
    ...XML,
  },
  gexf: {
    target: 'Gephi',
    hint: 'GEXF with attributes and colours',
    series: 'One dynamic GEXF graph, for the timeline',
    extension: 'gexf',
    ...XML,
  },
  visone: {
    target: 'visone',
    hint: 'GraphML with colours, shapes and positions',
    extension: 'graphml',
    ...XML,
  },
  dl: { target: 'UCINET', hint: 'The matrix as DL', extension: 'dl', ...TEXT },
  'dl-short': {
    target: 'UCINET, short labels',
    hint: 'DL with unique labels of 18 characters, zipped with their key',
    series: 'A zip with a DL file per slice, and the key to their labels',
    extension: 'zip',
    mediaType: 'application/zip',
  },
  pajek: { target: 'Pajek', hint: 'Vertices and lines as .net', extension: 'net', ...TEXT },
  edges: {
    target: 'Edge list',
    hint: 'CSV with one tie a row',
    series: 'One CSV with a time column',
    ...CSV,
  },
  nodes: { target: 'Node list', hint: 'CSV with counts, colours and attributes', ...CSV },
  json: {
    target: 'Scripts',
    hint: 'The matrix as JSON',
    series: 'All matrices in one JSON file',
    events: 'The statement numbers as JSON',
    extension: 'json',
    mediaType: 'application/json',
  },
} satisfies Record<string, FormatInfo>;

export type ExportFormat = keyof typeof INFO;
export const FORMATS: Readonly<Record<ExportFormat, FormatInfo>> = INFO;
export const EXPORT_FORMATS = Object.keys(FORMATS) as readonly ExportFormat[];

export interface FormatChoice {
  readonly format: ExportFormat;
  readonly target: string;
  readonly hint: string;
}

/** The formats that can hold the result of these options, in the order of the menu. */
export function formatsFor(options: NetworkOptions): FormatChoice[] {
  return EXPORT_FORMATS.flatMap((format) => {
    const { target, hint, series, events } = FORMATS[format];
    if (options.networkType === 'eventlist') return events ? { format, target, hint: events } : [];
    const inSeries = series ?? `${hint}; a zip with a file per slice`;
    return { format, target, hint: isSeries(options) ? inSeries : hint };
  });
}

/** Whether the options of `CsvOptions` apply. */
export function isCsv(format: ExportFormat): boolean {
  return FORMATS[format].extension === 'csv';
}
