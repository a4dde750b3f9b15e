import type { Draft } from '$lib/model/changes/draft';
import { addDocument } from '$lib/model/edits/documents';
import type { Project } from '$lib/model/project';
import { textOf } from '$lib/model/queries';
import type { Id, WallTime } from '$lib/model/records';
import { counted } from '$lib/model/text/words';
import { isAmbiguous, resolveDate, type DateOrder, type WrittenDate } from '../text/dates';
import type { Findings } from './findings';
import { CodebookLookup } from './tables/codebook-lookup';
import { documentRows, type Choices, type DocumentRow } from './document-rows';
import { storeEntities, type EntityRow } from './tables/entity-table';
import { placeStatements, type TargetDocument } from './statements/place-statements';
import {
  inWantedOrder,
  sortStatements,
  storeStatements,
  type SortedStatements,
} from './statements/store-statements';

/** What an import will do, and what it still needs to know. */
export interface Plan {
  readonly rows: readonly DocumentRow[];
  /** The documents to add: the included rows, then those made from quotes. */
  readonly documents: readonly TargetDocument[];
  /** The keys of the documents that were made from quotes. */
  readonly madeFromQuotes: ReadonlySet<string>;
  readonly entities: readonly EntityRow[];
  readonly statements: SortedStatements;
  /** A date that can be read in two orders, and the order that it has been given, if any. */
  readonly ambiguous?: { readonly date: WrittenDate; readonly order?: DateOrder };
  /** How many documents and statements still wait for a date. */
  readonly undated: number;
}

export function planImport(project: Project, findings: Findings, choices: Choices): Plan {
  const orderFor = (date: WrittenDate): DateOrder | undefined =>
    choices.dateOrder ?? findings.orders.get(date);
  const timeOf = ({ date }: { readonly date?: WrittenDate }): WallTime | undefined =>
    date && resolveDate(date, orderFor(date));
  const rows = documentRows(project, findings, choices, timeOf);
  const included = rows.filter((row) => row.included);
  const imported = included.flatMap(({ candidate, fields, text, date }): TargetDocument[] => {
    const { key, source, turns, recognition } = candidate;
    const origin = { fileName: source.path, turns, recognised: recognition?.languages };
    return date === undefined ? [] : [{ ...fields, ...origin, key, text, date }];
  });

  const wanted = findings.sheets.flatMap((sheet) => sheet.statements);
  const targets = wanted.length > 0 ? [...targetsIn(project), ...imported] : [];
  const settled = wanted.filter((row) => !row.date || timeOf(row) !== undefined);
  const { statements, made, undated } = placeStatements(
    settled,
    targets,
    timeOf,
    choices.fallbackDate,
  );

  const uncorrected = included
    .filter(({ corrected }) => !corrected)
    .map(({ candidate }) => candidate);
  const twoWays = [...uncorrected, ...wanted].flatMap(({ date }) =>
    date && isAmbiguous(date) ? [date] : [],
  );
  const example = twoWays.find((date) => !orderFor(date)) ?? twoWays.at(0);
  return {
    rows,
    documents: [...imported, ...made],
    madeFromQuotes: new Set(made.map(({ key }) => key)),
    entities: findings.sheets.flatMap((sheet) => sheet.entities),
    statements: sortStatements(project, statements),
    ambiguous: example && { date: example, order: orderFor(example) },
    undated:
      undated +
      included.filter(({ date, candidate }) => date === undefined && !candidate.date).length,
  };
}

function targetsIn(project: Project): TargetDocument[] {
  return Array.from(project.documents.values(), (record) => ({
    ...record,
    key: record.id,
    text: textOf(project, record.id),
  }));
}

/** `12 documents and 40 statements`, or `''` if the plan comes to nothing. */
export function describePlan({
  documents,
  entities,
  statements: { added, recoded },
}: Plan): string {
  const parts = [
    documents.length > 0 && counted(documents.length, 'document'),
    added.length > 0 && counted(added.length, 'statement'),
    recoded.length > 0 && counted(recoded.length, 'changed statement'),
    entities.length > 0 && counted(entities.length, 'entity', 'entities'),
  ].filter((part) => part !== false);
  return new Intl.ListFormat('en-GB').format(parts);
}

/** Where the statements of the tables go. */
export function statementRemarks({ statements, madeFromQuotes }: Plan): string[] {
  const { added, recoded, known } = statements;
  const unplaced = added.filter(({ target }) => madeFromQuotes.has(target)).length;
  const say = (count: number, rest: string): string[] =>
    count > 0 ? [`${counted(count, 'statement')} ${rest}.`] : [];
  return [
    ...say(added.length - unplaced, 'attached to existing documents'),
    ...say(
      unplaced,
      `put into ${counted(madeFromQuotes.size, 'new document')}, made from the table`,
    ),
    ...say(recoded.length, 'of the project given the table’s values'),
    ...say(known, 'already in the project, and left out'),
  ];
}

/** The whole import as one edit. Gives the ids of the new documents. */
export function storePlan(draft: Draft, plan: Plan): Id[] {
  const ids = new Map<string, Id>();
  for (const target of inWantedOrder(draft, 'documents', plan.documents)) {
    const added = addDocument(draft, target);
    if (target.number !== undefined && target.number > added.number)
      draft.put('documents', { ...added, number: target.number });
    ids.set(target.key, added.id);
  }
  const codebook = new CodebookLookup(draft.project);
  storeEntities(draft, codebook, plan.entities);
  storeStatements(draft, codebook, plan.statements, (target) => ids.get(target) ?? target);
  return [...ids.values()];
}
