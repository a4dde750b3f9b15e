import { mayWithWorkOf } from './permissions';
import { isVisible, KIND_RULES, KINDS, type Sight } from '../kinds';
import { findRecord, type Project } from '../project';
import { itemOf, type AnyRecord, type Id, type Right, type Statement } from '../records';

/** Whoever opens a project read-only. They give no password, so they see only what every coder may. */
export const GUEST_ID: Id = 'guest';

const shown = new WeakMap<object, { readonly hidden: string; readonly part: object }>();

/**
 * The project without the documents and statements that a coder may not view. Screens, searches,
 * networks and exports all read through this, so that blind coding is blind.
 */
export function visibleTo(project: Project, coderId: Id | undefined): Project {
  const ownersOfDocuments = hiddenOwners(project, coderId, 'viewDocuments');
  const ownersOfStatements = hiddenOwners(project, coderId, 'viewStatements');
  if (ownersOfDocuments.size === 0 && ownersOfStatements.size === 0) return project;

  const hiddenDocuments = documentsOf(project, ownersOfDocuments);
  const sees: Sight = {
    viewer: coderId,
    coderOf: (id, documentId) =>
      findRecord(project, 'statements', { id, document: documentId })?.coder,
    document: (id) => !hiddenDocuments.has(id),
    statementsBy: (coder) => !ownersOfStatements.has(coder),
  };
  const key = `${coderId}/${[...ownersOfStatements]}/${[...hiddenDocuments]}`;
  const parts: Partial<Record<keyof Project, unknown>> = {};
  for (const kind of KINDS) {
    if (kind === 'statements' || KIND_RULES[kind].visible === 'to everyone') continue;
    const records: ReadonlyMap<Id, AnyRecord> = project[kind];
    // A memo's visibility can change while the memos do not, so this is worked out each time.
    const kept = filtered(records, (record) => isVisible(itemOf(kind, record), sees));
    parts[kind] = kept === records ? kept : shownPart(records, `${key}/${kept.size}`, () => kept);
  }
  parts.statements = shownPart(project.statements, key, () => {
    const byDocument = new Map<Id, readonly Statement[]>();
    for (const [documentId, all] of project.statements) {
      const part = shownPart(all, key, () =>
        all.filter((record) => isVisible({ kind: 'statements', record }, sees)),
      );
      if (part.length > 0) byDocument.set(documentId, part);
    }
    return byDocument;
  });
  parts.tombstones = shownPart(project.tombstones, key, () =>
    filtered(project.tombstones, (item) => isVisible(item, sees)),
  );
  return { ...project, ...parts } as Project;
}

/** The coders whose work is closed to this one. Removed coders count: their deleted work remains. */
export function hiddenOwners(
  project: Pick<Project, 'coders' | 'tombstones'>,
  coderId: Id | undefined,
  right: Right,
): Set<Id> {
  const viewers = [...project.coders.values()].filter(
    ({ id }) => id === coderId || coderId === GUEST_ID,
  );
  const isHidden = (owner: Id): boolean =>
    viewers.some((viewer) => !mayWithWorkOf(viewer, right, owner));
  const hidden = new Set([...project.coders.keys()].filter(isHidden));
  if (hidden.size === 0 && !isHidden(GUEST_ID)) return hidden;
  // Relations to a removed coder are gone with them, so anyone with a restriction is kept from their work.
  for (const { kind, record } of project.tombstones.values())
    if (kind === 'coders') hidden.add(record.id);
  return hidden;
}

/** Live and deleted. */
function documentsOf(project: Project, owners: ReadonlySet<Id>): Set<Id> {
  const ids = new Set<Id>();
  if (owners.size === 0) return ids;
  for (const { id, coder } of project.documents.values()) if (owners.has(coder)) ids.add(id);
  for (const { kind, record } of project.tombstones.values())
    if (kind === 'documents' && owners.has(record.coder)) ids.add(record.id);
  return ids;
}

/** A collection that did not change keeps its identity, on which screens and workers base their caches. */
function shownPart<T extends object>(whole: object, hidden: string, make: () => T): T {
  const known = shown.get(whole);
  if (known?.hidden === hidden) return known.part as T;
  const part = make();
  shown.set(whole, { hidden, part });
  return part;
}

/** The map itself where nothing is hidden. */
function filtered<T>(
  map: ReadonlyMap<string, T>,
  test: (value: T) => boolean,
): ReadonlyMap<string, T> {
  const kept = [...map].filter(([, value]) => test(value));
  return kept.length === map.size ? map : new Map(kept);
}
