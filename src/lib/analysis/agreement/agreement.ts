import type { Project } from '$lib/model/project';
import { inNumberOrder, variablesOf } from '$lib/model/queries';
import type { Id, Statement, Variable } from '$lib/model/records';
import { compare, type Comparison } from './compare';
import { settledTest } from './decisions';
import { differingVariables, matchStatements } from './matching';
import { codedDocuments, sharedDocuments, type CodedDocument } from './shared-documents';

export interface AgreementOptions {
  readonly statementType: Id;
  /** The variables that make up a position in the network: actor, concept and agreement. */
  readonly position: readonly Id[];
  /** Leaves out documents that were only coded, and not marked as done. */
  readonly onlyDone: boolean;
  /** By document. They stand in for the texts, which a worker then need not load. */
  readonly textLengths: ReadonlyMap<Id, number>;
}

export interface Agreement {
  /** Every two coders who have coded or marked anything, also those who share no document. */
  readonly pairs: readonly Comparison[];
  readonly overall: Comparison;
}

export interface Disagreement {
  /** Two that match but differ, or one that the other coder has no match for. */
  readonly statements: readonly Statement[];
  readonly differing: readonly Id[];
  readonly settled: boolean;
}

/** Long texts are notes: no two coders would word them alike. */
export function comparedVariables(project: Project, statementType: Id): Variable[] {
  return variablesOf(project, statementType).filter(({ dataType }) => dataType !== 'long text');
}

export function measureAgreement(project: Project, options: AgreementOptions): Agreement {
  const documents = codedDocuments(project, options.statementType, options.textLengths);
  const variables = comparedVariables(project, options.statementType);
  const position = variables.filter(({ id }) => options.position.includes(id));
  const among = (coders: readonly Id[]): Comparison =>
    compare(coders, sharedDocuments(project, documents, coders, options.onlyDone), {
      variables,
      position,
    });
  const coders = activeCoders(project, documents);
  const pairs = coders.flatMap((a, index) => coders.slice(index + 1).map((b) => among([a, b])));
  const sharing = coders.filter((coder) =>
    pairs.some((pair) => pair.documents > 0 && pair.coders.includes(coder)),
  );
  return { pairs, overall: among(sharing) };
}

/** In the order of the documents, then in reading order. */
export function findDisagreements(
  project: Project,
  options: AgreementOptions,
  pair: readonly Id[],
): Disagreement[] {
  const documents = codedDocuments(project, options.statementType, options.textLengths);
  const variables = comparedVariables(project, options.statementType);
  const isSettled = settledTest(project);
  return sharedDocuments(project, documents, pair, options.onlyDone)
    .flatMap(({ statements }) => matchStatements(statements, variables))
    .flatMap((statements) => {
      const differing = differingVariables(statements, variables).map(({ id }) => id);
      if (statements.length > 1 && differing.length === 0) return [];
      return [{ statements, differing, settled: isSettled(statements) }];
    });
}

function activeCoders(project: Project, documents: readonly CodedDocument[]): Id[] {
  const active = new Set([...project.doneMarks.values()].map(({ coder }) => coder));
  for (const { statements } of documents) for (const { coder } of statements) active.add(coder);
  return inNumberOrder(project.coders.values())
    .map(({ id }) => id)
    .filter((id) => active.has(id));
}
