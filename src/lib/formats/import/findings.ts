import type { Project } from '$lib/model/project';
import type { Table } from '../tables/table';
import { orderOf, type DateOrder, type WrittenDate } from '../text/dates';
import { tableCandidates, type Candidate } from './candidates';
import { readEntities, type EntityRow } from './tables/entity-table';
import { mappingQuestion, type Mapping, type RowProblem } from './tables/mapping';
import type { Source } from './read-sources';
import { readStatements, type StatementRow } from './tables/statement-table';
import { findDuplicates, type Original } from './duplicates';

/** One table among the sources. */
export interface Sheet {
  readonly key: string;
  readonly source: Source;
  readonly name: string;
  readonly table: Table;
}

/** A table as its mapping reads it. */
export interface MappedSheet extends Sheet {
  readonly mapping: Mapping;
  readonly question: string | undefined;
  readonly candidates: readonly Candidate[];
  readonly entities: readonly EntityRow[];
  readonly statements: readonly StatementRow[];
  readonly problems: readonly RowProblem[];
  readonly strangeWords: ReadonlyMap<string, number>;
}

/** Everything that was read, before the user's corrections. */
export interface Findings {
  readonly candidates: readonly Candidate[];
  readonly sheets: readonly MappedSheet[];
  readonly duplicates: ReadonlyMap<string, Original>;
  /** For each date, the order that its table or the files show, else that of the whole import. */
  readonly orders: ReadonlyMap<WrittenDate, DateOrder | undefined>;
}

export function sheetsIn(sources: readonly Source[]): Sheet[] {
  return sources.flatMap((source) =>
    (source.tables ?? []).map((table, index, all) => ({
      key: `${source.id}${index}`,
      source,
      name: all.length > 1 ? `${source.path}, sheet ${table.sheet}` : source.path,
      table,
    })),
  );
}

export function mapSheet(sheet: Sheet, mapping: Mapping, project: Project): MappedSheet {
  const question = mappingQuestion(mapping);
  const kind = question ? undefined : mapping.kind;
  return {
    ...sheet,
    mapping,
    question,
    candidates: [],
    entities: [],
    statements: [],
    problems: [],
    strangeWords: new Map(),
    ...(kind === 'documents' && tableCandidates(sheet, mapping)),
    ...(kind === 'entities' && readEntities(sheet.table, mapping, project)),
    ...(kind === 'statements' && readStatements(sheet.table, mapping, project)),
  };
}

export function gatherFindings(
  fromFiles: readonly Candidate[],
  sheets: readonly MappedSheet[],
  project: Project,
): Findings {
  const candidates = [...fromFiles, ...sheets.flatMap((sheet) => sheet.candidates)];
  const groups = [
    fromFiles,
    ...sheets.map((sheet) => [...sheet.candidates, ...sheet.statements]),
  ].map((rows) => [...new Set(rows.flatMap(({ date }) => date ?? []))]);
  const overall = orderOf(groups.flat());
  const orders = new Map(
    groups.flatMap((dates) => {
      const order = orderOf(dates) ?? overall;
      return dates.map((date) => [date, order] as const);
    }),
  );
  return { candidates, sheets, duplicates: findDuplicates(candidates, project), orders };
}
