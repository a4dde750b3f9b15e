import { AsCoded } from '$lib/model/double-coding/as-coded';
import { writtenInSettling } from '$lib/model/double-coding/decisions';
import { comparedVariables } from '$lib/model/double-coding/matching';
import { doneByDocument, ratersOf, ratersSharing } from '$lib/model/double-coding/raters';
import { UNREPORTED, type OnProgress } from '$lib/model/progress';
import { statementsIn, type Project } from '$lib/model/project';
import { proposalSentence } from '$lib/model/proposal-share';
import { inNumberOrder, textOf } from '$lib/model/queries';
import type { Id, Statement, StatementType, Variable } from '$lib/model/records';
import { startingFilters, withStatementType } from '$lib/network/options/choices';
import { DEFAULT_FILTERS } from '$lib/network/options/options';
import { findStatementType } from '$lib/network/options/variables';
import { compare, type Comparison, type SharedDocument } from './compare';

export interface AgreementOptions {
  readonly statementType: Id;
  /** The variables that make up a position in the network: actor, concept and agreement. */
  readonly position: readonly Id[];
  /** Leaves out documents that were only coded, and not marked as done. */
  readonly onlyDone?: boolean;
  /** Compares the statements as they are now, and not as their coders left them. */
  readonly withCorrections?: boolean;
  /** Default: the project's raters. */
  readonly raters?: readonly Id[];
  /** Compares each of the other raters with this one only. */
  readonly key?: Id | null;
  /** Default: all. */
  readonly documents?: readonly Id[];
  readonly intervals?: boolean;
  /** By document. They stand in for the texts, which a worker then need not load. */
  readonly textLengths?: ReadonlyMap<Id, number>;
}

export interface Agreement {
  /** Every two raters who have coded or marked anything, also those who share no document. */
  readonly pairs: readonly Comparison[];
  readonly overall: Comparison;
  /** Those that two or more raters share. */
  readonly documents: readonly Id[];
  /** How many of the compared statements someone other than their coder changed or deleted. */
  readonly corrected: number;
  /** The share of them that the app proposed, as a sentence; `''` for none. */
  readonly proposals: string;
}

/** A document with the statements that are compared, by whichever coder. */
export interface CodedDocument extends Omit<SharedDocument, 'coders'> {
  /** The coders who have marked it as done. */
  readonly done: readonly Id[];
  /** The coder of each statement that has been corrected. */
  readonly corrected: readonly Id[];
}

/** The type that the Network screen starts with. */
export function usualType(project: Project): StatementType | undefined {
  return findStatementType(project, startingFilters(project).statementType);
}

/** The variables that the Network screen starts with. */
export function usualPosition(project: Project, type: StatementType): Variable[] {
  const { variable1, variable2, qualifier } = withStatementType(project, DEFAULT_FILTERS, type);
  const variables = comparedVariables(project, type.id);
  const usual = variables.filter(({ name }) => [variable1, variable2, qualifier].includes(name));
  return usual.length > 1 ? usual : variables;
}

export function measureAgreement(
  project: Project,
  options: AgreementOptions,
  report: OnProgress = UNREPORTED,
): Agreement {
  const { key, intervals, onlyDone } = options;
  const documents = codedDocuments(project, options);
  const variables = comparedVariables(project, options.statementType);
  const position = variables.filter(({ id }) => options.position.includes(id));
  const among = (coders: readonly Id[]): Comparison =>
    compare(coders, sharedDocuments(documents, coders, onlyDone), {
      variables,
      position,
      intervals,
    });

  const active = new Set([...project.doneMarks.values()].map(({ coder }) => coder));
  for (const { statements } of documents) for (const { coder } of statements) active.add(coder);
  const raters = (options.raters ?? ratersOf(project).ids).filter((id) => active.has(id));
  const pairs = raters
    .flatMap((a, index) => raters.slice(index + 1).map((b) => [a, b]))
    .filter((pair) => !key || pair.includes(key))
    .map((pair, index, all) => {
      report(index / (all.length + 1));
      return among(pair);
    });
  const sharing = raters.filter((coder) =>
    pairs.some((pair) => pair.documents > 0 && pair.coders.includes(coder)),
  );
  const shared = sharedDocuments(documents, sharing, onlyDone);
  return {
    pairs,
    overall: pairs.find(({ coders }) => coders.join() === sharing.join()) ?? among(sharing),
    documents: shared.map(({ id }) => id),
    corrected: shared.flatMap(({ corrected, coders }) =>
      corrected.filter((coder) => coders.includes(coder)),
    ).length,
    proposals: proposalSentence(shared.flatMap(({ statements }) => statements)),
  };
}

/** All raters together come first, where that is more than a pair. */
export function comparisonsOf({
  pairs,
  overall,
}: Pick<Agreement, 'pairs' | 'overall'>): readonly Comparison[] {
  return overall.coders.length > 2 ? [overall, ...pairs] : pairs;
}

export function codedDocuments(project: Project, options: AgreementOptions): CodedDocument[] {
  const asCoded = new AsCoded(project);
  const written = writtenInSettling(project);
  const counts = ({ id, statementType }: Statement): boolean =>
    statementType === options.statementType && !written.has(id);
  const doneIn = doneByDocument(project);
  const chosen = options.documents && new Set(options.documents);
  return inNumberOrder(project.documents.values()).flatMap(({ id }) => {
    if (chosen && !chosen.has(id)) return [];
    const now = new Set(statementsIn(project, id).filter(counts));
    const then = asCoded.statementsIn(id).filter(counts);
    const statements = options.withCorrections ? [...now] : then;
    // A text may have been shortened since a statement was deleted from it.
    const length = statements.reduce(
      (most, { stop }) => Math.max(most, stop),
      options.textLengths?.get(id) ?? textOf(project, id).length,
    );
    const corrected = then.filter((each) => !now.has(each)).map(({ coder }) => coder);
    return { id, length, statements, done: doneIn.get(id) ?? [], corrected };
  });
}

export function sharedDocuments(
  documents: readonly CodedDocument[],
  among: readonly Id[],
  onlyDone = false,
): (CodedDocument & SharedDocument)[] {
  return documents.flatMap((each) => {
    const coders = ratersSharing(among, each.done, onlyDone ? [] : each.statements);
    const statements = each.statements.filter(({ coder }) => coders.includes(coder));
    return coders.length > 0 ? { ...each, coders, statements } : [];
  });
}
