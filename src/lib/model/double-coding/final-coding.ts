/*
 * The final coding counts each passage that several coders coded once: equal codings are one, and
 * decisions apply. Unlike the agreement figures, it reads the statements with their corrections.
 */
import { groupBy } from '../collections';
import { derivedId } from '../ids';
import type { Project } from '../project';
import { inNumberOrder } from '../queries';
import type { Decision, Id, Statement, Variable } from '../records';
import { commonDocuments } from '../team/assignments';
import { AsCoded } from './as-coded';
import { decisionsInForce, judgedBy, KEPT_PREFIX, keptKey } from './decisions';
import { canMatch, comparedVariables, distinctCodings, matchStatements } from './matching';
import { doneByDocument, ratersOf, ratersSharing } from './raters';

/** Matching statements in a double-coded document, or one there that has no match. */
export interface CodedPassage {
  readonly document: Id;
  /** The statements, grouped by their values. */
  readonly codings: readonly (readonly Statement[])[];
  /** The raters of the document who have no statement here. */
  readonly silent: readonly Id[];
  /** Those of `silent` whose statement here was deleted by someone else. */
  readonly overruled: readonly Id[];
  readonly status: 'agreed' | 'open' | 'settled';
  /** Those that a decision leaves out. */
  readonly rejected: readonly Statement[];
  /** Those that were written in settling. */
  readonly written: readonly Statement[];
  readonly decision?: Decision;
  /** Open although it was decided: a statement has come or changed since, or copies differ. */
  readonly reopened: boolean;
}

/** All that a document's passages depend on, besides its statements. */
interface Circumstances {
  readonly statementType: Id;
  readonly variables: readonly Variable[];
  readonly raters: readonly Id[];
  /** The coders who have marked the document as done. */
  readonly done: readonly Id[];
  /** Whether assignments gave the document to several coders. */
  readonly isCommon: boolean;
  readonly decisions: readonly Decision[];
  /** The statements that someone other than their coder deleted. */
  readonly removed: readonly Statement[];
  /** The settings by which format 1 marked statements as kept. */
  readonly keptKeys: ReadonlySet<string>;
}

/** A document's list of statements is replaced when one changes, so an edit matches one document. */
const known = new WeakMap<readonly Statement[], { key: string; passages: CodedPassage[] }>();

/** In the order of the documents, then in reading order. Single-coded documents have none. */
export function codedPassages(project: Project, statementType: Id): CodedPassage[] {
  const variables = comparedVariables(project, statementType);
  const raters = ratersOf(project).ids;
  const keptKeys = new Set([...project.settings.keys()].filter((id) => id.startsWith(KEPT_PREFIX)));
  const asCoded = new AsCoded(project);
  const decisionsIn = groupBy(project.decisions.values(), ({ document }) => document);
  const doneIn = doneByDocument(project);
  const handedToAll = commonDocuments(project);
  const common = derivedId(JSON.stringify([statementType, variables, raters, [...keptKeys]]));

  return inNumberOrder(project.documents.values()).flatMap(({ id }) => {
    const statements = project.statements.get(id);
    if (!statements) return [];
    const own = {
      done: doneIn.get(id) ?? [],
      isCommon: handedToAll.has(id),
      decisions: decisionsIn.get(id) ?? [],
      removed: asCoded.removedFrom(id).filter((each) => each.statementType === statementType),
    };
    const key = common + JSON.stringify(own);
    const last = known.get(statements);
    if (last?.key === key) return last.passages;
    const passages = passagesAmong(statements, {
      statementType,
      variables,
      raters,
      keptKeys,
      ...own,
    });
    known.set(statements, { key, passages });
    return passages;
  });
}

function passagesAmong(all: readonly Statement[], circumstances: Circumstances): CodedPassage[] {
  const { statementType, variables, raters, done, decisions, removed, keptKeys } = circumstances;
  const written = new Set(decisions.flatMap((each) => each.written));
  const live = all.filter((each) => each.statementType === statementType);
  const coded = live.filter(({ id }) => !written.has(id));
  const sharing = ratersSharing(raters, done, [...coded, ...removed]);
  const isSingleCoded = live.every(({ coder }) => coder === live[0].coder);
  if (isSingleCoded && sharing.length + decisions.length === 0) return [];
  const sets = matchedSets(coded, live, decisions, variables);
  // Coders who never meet on a passage may have shared the document out, or added to each other.
  const isDoubleCoded =
    sets.some((set) => set.length > 1) ||
    circumstances.isCommon ||
    ratersSharing(raters, done, []).length + decisions.length + removed.length > 0;
  if (!isDoubleCoded) return [];
  const inForce = byStatement(decisionsInForce(decisions, all));
  const everDecided = byStatement(decisions);
  const isJudged = (coding: readonly Statement[]): boolean =>
    coding.every(({ id }) => inForce.has(id)) ||
    coding.some(({ id }) => inForce.get(id)?.accepted.includes(id));

  return sets.flatMap((statements) => {
    const ids = statements.map(({ id }) => id);
    const lacking = sharing.filter(
      (rater) => !statements.some(({ id, coder }) => coder === rater && !written.has(id)),
    );
    // What only someone else added, such as the lead, is no disagreement between the raters.
    const silent = lacking.length < sharing.length ? lacking : [];
    const decision = ids.map((id) => inForce.get(id)).find(Boolean);
    if (statements.length === 1 && silent.length === 0 && !decision) return [];

    const overruled = silent.filter((rater) =>
      removed.some((each) => each.coder === rater && canMatch(each, statements[0])),
    );
    const codings = distinctCodings(statements, variables);
    let status: CodedPassage['status'] = 'open';
    if (decision) status = codings.every(isJudged) ? 'settled' : 'open';
    else if (codings.length === 1 && silent.length === overruled.length)
      status = silent.length === 0 ? 'agreed' : 'settled';
    else if (keptKeys.size > 0 && keptKeys.has(keptKey(statements))) status = 'settled';
    return {
      document: statements[0].document,
      codings,
      silent,
      overruled,
      status,
      rejected: statements.filter(({ id }) => inForce.get(id)?.rejected.includes(id)),
      written: statements.filter(({ id }) => written.has(id)),
      decision,
      reopened: status === 'open' && ids.some((id) => everDecided.has(id)),
    };
  });
}

/** The statements that enter the final coding, grouped by their values. Each group counts once. */
export function acceptedCodings({ codings, rejected }: CodedPassage): CodedPassage['codings'] {
  if (rejected.length === 0) return codings;
  return codings
    .map((coding) => coding.filter((each) => !rejected.includes(each)))
    .filter((coding) => coding.length > 0);
}

/** The project with only the statements that a network with `doubleCoding: once` counts. */
export function finalCoding(project: Project): Project {
  const leftOut = new Set<Id>();
  for (const statementType of project.statementTypes.keys()) {
    for (const passage of codedPassages(project, statementType)) {
      const repeats = acceptedCodings(passage).flatMap((coding) => coding.slice(1));
      for (const { id } of [...passage.rejected, ...repeats]) leftOut.add(id);
    }
  }
  const statements = [...project.statements]
    .map(([document, all]) => [document, all.filter(({ id }) => !leftOut.has(id))] as const)
    .filter(([, kept]) => kept.length > 0);
  const links = [...project.links].filter(
    ([, { source, target }]) => !leftOut.has(source) && !leftOut.has(target),
  );
  return {
    ...project,
    statements: new Map(statements),
    links: new Map(links),
    decisions: new Map(),
    originals: new Map(),
  };
}

function byStatement(decisions: readonly Decision[]): Map<Id, Decision> {
  return new Map(decisions.flatMap((each) => judgedBy(each).map((id) => [id, each] as const)));
}

/** A statement that was written in settling belongs with those it replaces, wherever it lies. */
function matchedSets(
  coded: readonly Statement[],
  live: readonly Statement[],
  decisions: readonly Decision[],
  variables: readonly Variable[],
): Statement[][] {
  const sets = matchStatements(coded, variables);
  for (const statement of live.length > coded.length ? live : []) {
    const decision = decisions.find(({ written }) => written.includes(statement.id));
    if (!decision) continue;
    const judged = judgedBy(decision);
    const set = sets.find((each) => each.some(({ id }) => judged.includes(id)));
    if (set) set.push(statement);
    else sets.push([statement]);
  }
  return sets;
}
