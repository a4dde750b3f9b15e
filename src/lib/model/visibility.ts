import { mayWithWorkOf } from './permissions';
import type { Project } from './project';
import type { Id, Item, Right, Statement } from './records';

/**
 * The project without the documents and statements that a coder may not view. Screens, searches,
 * networks and exports all read through this, so that blind coding is blind.
 */
export function visibleTo(project: Project, coderId: Id | undefined): Project {
  const ownersOfDocuments = hiddenOwners(project, coderId, 'viewDocuments');
  const ownersOfStatements = hiddenOwners(project, coderId, 'viewStatements');
  if (ownersOfDocuments.size === 0 && ownersOfStatements.size === 0) return project;

  const hiddenDocuments = new Set<Id>();
  const deletedDocuments = [...project.tombstones.values()].flatMap((item) =>
    item.kind === 'documents' ? [item.record] : [],
  );
  for (const each of [...project.documents.values(), ...deletedDocuments]) {
    if (ownersOfDocuments.has(each.coder)) hiddenDocuments.add(each.id);
  }
  const shows = (statement: Statement): boolean =>
    !ownersOfStatements.has(statement.coder) && !hiddenDocuments.has(statement.document);
  const showsTombstone = ({ kind, record }: Item): boolean =>
    kind === 'statements' ? shows(record) : !hiddenDocuments.has(record.id);
  const withoutHidden = <T>(map: ReadonlyMap<Id, T>): ReadonlyMap<Id, T> =>
    hiddenDocuments.size === 0 ? map : new Map([...map].filter(([id]) => !hiddenDocuments.has(id)));

  const statements = new Map<Id, readonly Statement[]>();
  for (const [documentId, all] of project.statements) {
    const shown = all.filter(shows);
    if (shown.length > 0) statements.set(documentId, shown.length === all.length ? all : shown);
  }
  return {
    ...project,
    documents: withoutHidden(project.documents),
    texts: withoutHidden(project.texts),
    statements,
    tombstones: new Map([...project.tombstones].filter(([, item]) => showsTombstone(item))),
  };
}

/** The coders whose work is closed to this one. */
export function hiddenOwners(
  project: Pick<Project, 'coders'>,
  coderId: Id | undefined,
  right: Right,
): Set<Id> {
  const coder = coderId === undefined ? undefined : project.coders.get(coderId);
  if (!coder) return new Set();
  return new Set([...project.coders.keys()].filter((owner) => !mayWithWorkOf(coder, right, owner)));
}
