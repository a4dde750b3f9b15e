/*
 * What a file for someone else holds. What is left out leaves no trace in it. A merge reads only
 * tombstones as deletions, so the rest of the project is safe when the file comes back.
 */
import { may } from '$lib/model/access/permissions';
import { visibleTo } from '$lib/model/access/visibility';
import { countBy } from '$lib/model/collections';
import { isAssigned, type Sight } from '$lib/model/kinds';
import {
  allStatements,
  findRecord,
  itemsOf,
  projectOf,
  statementsIn,
  type Project,
} from '$lib/model/project';
import { inNumberOrder } from '$lib/model/queries';
import { itemOf, type Coder, type Id, type Item } from '$lib/model/records';
import {
  assignmentsOf,
  COMPLETE_SETTING,
  documentsOf,
  recipientsOf,
} from '$lib/model/team/assignments';
import { withoutText } from '$lib/model/text/text-history';

export interface AssignedWork {
  readonly coder: Id;
  readonly documents: readonly Id[];
  readonly withOthersStatements: boolean;
}

export type Contents =
  | ({ readonly kind: 'assignment' } & AssignedWork)
  | { readonly kind: 'reply'; readonly withTexts: boolean };

/** A number of statements, and whose they are or who would see them. */
export interface CoderCount {
  readonly coder: Coder;
  readonly statements: number;
}

export function contentsOf(whole: Project, sender: Id | undefined, contents: Contents): Project {
  return contents.kind === 'assignment'
    ? assignmentOf(whole, sender, contents)
    : replyOf(whole, sender, contents.withTexts);
}

/** The codebook and the chosen documents, as far as the sender may see them. */
export function assignmentOf(
  whole: Project,
  sender: Id | undefined,
  wanted: AssignedWork,
): Project {
  const project = visibleTo(whole, sender);
  const documents = new Set(wanted.documents.filter((id) => project.documents.has(id)));
  const handout: Sight = {
    viewer: wanted.coder,
    coderOf: (id, document) => findRecord(whole, 'statements', { id, document })?.coder,
    document: (id) => documents.has(id),
    statementsBy: (coder) => wanted.withOthersStatements || coder === wanted.coder,
  };
  const items = [...itemsOf(project)].filter((item) => {
    if (!isAssigned(item, handout)) return false;
    // An earlier assignment must not arrive without its documents.
    const listed = item.kind === 'assignments' && !item.record.deleted && item.record;
    return !listed || documentsOf(project, listed).every(handout.document);
  });
  return partialCopyOf(items);
}

/** All that the sender may see, optionally without the texts that came from others. */
export function replyOf(whole: Project, sender: Id | undefined, withTexts: boolean): Project {
  const project = visibleTo(whole, sender);
  const known = new Set(withTexts ? [] : textsFromOthers(project, sender));
  const items = [...itemsOf(project)].map((item) =>
    item.kind === 'texts' && known.has(item.record.id)
      ? itemOf('texts', withoutText(item.record))
      : item,
  );
  return project === whole ? projectOf(items) : partialCopyOf(items);
}

/** The documents that someone else added and nobody has edited, so that the lead has their texts. */
export function textsFromOthers(project: Project, sender: Id | undefined): Id[] {
  return [...project.documents.values()].flatMap(({ id, coder }) =>
    coder !== sender && !project.texts.get(id)?.stamp?.history ? id : [],
  );
}

export function statementsByCoder(project: Project): CoderCount[] {
  const counts = countBy(allStatements(project), ({ coder }) => coder);
  return withCounts(project, ({ id }) => counts.get(id) ?? 0);
}

/** The statements on this device that the sender may not view, and that no file of theirs holds. */
export function statementsLeftBehind(whole: Project, sender: Id | undefined): CoderCount[] {
  const [all, sent] = [whole, visibleTo(whole, sender)].map((project) =>
    countBy(allStatements(project), ({ coder }) => coder),
  );
  return withCounts(whole, ({ id }) => (all.get(id) ?? 0) - (sent.get(id) ?? 0));
}

/**
 * The coders who would no longer be blind if they got a copy of `project`, with the statements of
 * others that they could read: in their assigned documents or, if they may view none, anywhere.
 */
export function unblindedBy(project: Project, sender: Id | undefined): CoderCount[] {
  // A coder's reply goes to the lead.
  if (sender !== undefined && recipientsOf(project).has(sender)) return [];
  return statementsByOthers(project, (coder) => {
    if (coder.id === sender) return [];
    if (!may(coder, 'viewOthersStatements')) return project.documents.keys();
    return assignmentsOf(project, coder.id).flatMap((each) => documentsOf(project, each));
  });
}

/** For each coder, the statements by others in the documents that `documentsFor` gives. */
export function statementsByOthers(
  project: Project,
  documentsFor: (coder: Coder) => Iterable<Id>,
): CoderCount[] {
  return withCounts(project, (coder) => {
    const statements = [...new Set(documentsFor(coder))].flatMap((id) => statementsIn(project, id));
    return statements.filter((each) => each.coder !== coder.id).length;
  });
}

function withCounts(project: Project, count: (coder: Coder) => number): CoderCount[] {
  return inNumberOrder(project.coders.values())
    .map((coder) => ({ coder, statements: count(coder) }))
    .filter(({ statements }) => statements > 0);
}

/** Without the mark of a complete copy, and without records about what the copy lacks. */
function partialCopyOf(items: readonly Item[]): Project {
  const idsOf = (wanted: Item['kind']): Set<Id> =>
    new Set(items.flatMap(({ kind, record }) => (kind === wanted ? record.id : [])));
  const [documents, statements] = [idsOf('documents'), idsOf('statements')];
  const kept = items.filter(({ kind, record }) => {
    if (kind === 'settings') return record.id !== COMPLETE_SETTING;
    if (kind === 'doneMarks') return documents.has(record.document);
    if (kind !== 'links' || record.between !== 'statements') return true;
    return statements.has(record.source) && statements.has(record.target);
  });
  return projectOf(kept);
}
