import { itemsOf, projectOf, type Project } from '$lib/model/project';
import { shuffled, type Random } from '$lib/model/random';
import { itemOf, type Id, type Item, type Statement } from '$lib/model/records';
import { withoutText } from '$lib/model/text/text-history';
import { visibleTo } from '$lib/model/access/visibility';

/*
 * What is left out here is simply not in the file, with no trace of it. A merge reads only
 * tombstones as deletions, so the rest of the project is safe when the file comes back.
 */

export interface AssignedWork {
  readonly coder: Id;
  readonly documents: readonly Id[];
  readonly withOthersStatements: boolean;
}

/** The codebook and the chosen documents, as far as the sender may see them. */
export function assignmentOf(
  whole: Project,
  sender: Id | undefined,
  wanted: AssignedWork,
): Project {
  const project = visibleTo(whole, sender);
  const documents = new Set(wanted.documents.filter((id) => project.documents.has(id)));
  const isShown = ({ coder }: Pick<Statement, 'coder'>): boolean =>
    wanted.withOthersStatements || coder === wanted.coder;
  const items = [...itemsOf(project)].filter(({ kind, record }) => {
    if (kind === 'documents' || kind === 'texts') return documents.has(record.id);
    if (kind === 'statements' || kind === 'doneMarks')
      return documents.has(record.document) && isShown(record);
    return kind !== 'networks';
  });
  return projectOf(withoutDanglingRecords(items));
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
  return projectOf(project === whole ? items : withoutDanglingRecords(items));
}

/** The documents that someone else added and nobody has edited, so that the lead has their texts. */
export function textsFromOthers(project: Project, sender: Id | undefined): Id[] {
  return [...project.documents.values()].flatMap(({ id, coder }) =>
    coder !== sender && !project.texts.get(id)?.stamp?.history ? id : [],
  );
}

/** A random sample of the documents, rounded up to a whole number. `share` runs from 0 to 1. */
export function randomShare(documents: readonly Id[], share: number, random: Random): Id[] {
  return shuffled(documents, random).slice(0, Math.ceil(documents.length * share - 1e-9));
}

function withoutDanglingRecords(items: readonly Item[]): Item[] {
  const idsOf = (wanted: Item['kind']): Set<Id> =>
    new Set(items.flatMap(({ kind, record }) => (kind === wanted ? record.id : [])));
  const [documents, statements] = [idsOf('documents'), idsOf('statements')];
  return items.filter(({ kind, record }) => {
    if (kind === 'doneMarks') return documents.has(record.document);
    if (kind !== 'links' || record.between !== 'statements') return true;
    return statements.has(record.source) && statements.has(record.target);
  });
}
