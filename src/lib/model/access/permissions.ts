import { isLive, subjectOf, type Change, type Write } from '../changes/change';
import { UserError } from '../errors';
import { changedFields } from '../stamps/fields';
import type { Project } from '../project';
import { ADMIN_NUMBER } from '../queries';
import type { Coder, Id, Permission, Right } from '../records';

/** `yes` or `no`: whether people may add themselves to the coders. */
export const JOINING_SETTING = 'joining';

/** Completes "may …" and "may not …". */
export const PERMISSION_WORDS: Readonly<Record<Permission, string>> = {
  addDocuments: 'add documents',
  editDocuments: 'edit documents',
  deleteDocuments: 'delete documents',
  importDocuments: 'import documents',
  addStatements: 'add statements',
  editStatements: 'edit statements',
  deleteStatements: 'delete statements',
  editAttributes: 'edit entities and their attributes',
  editRegex: 'edit highlighters',
  editStatementTypes: 'edit statement types',
  editCoders: 'edit coders',
  editCoderRelations: 'edit coder relations',
  viewOthersDocuments: 'view other coders’ documents',
  editOthersDocuments: 'edit other coders’ documents',
  viewOthersStatements: 'view other coders’ statements',
  editOthersStatements: 'edit other coders’ statements',
};

export const GENERAL_PERMISSION: Readonly<Record<Right, Permission>> = {
  viewDocuments: 'viewOthersDocuments',
  editDocuments: 'editOthersDocuments',
  viewStatements: 'viewOthersStatements',
  editStatements: 'editOthersStatements',
};

/** The administrator may do everything, so that no project can lock everyone out. */
export function may(coder: Coder, permission: Permission): boolean {
  return coder.number === ADMIN_NUMBER || coder.permissions[permission];
}

/** Both the general permission and the relation between the two must allow it. */
export function mayWithWorkOf(coder: Coder, right: Right, owner: Id): boolean {
  if (coder.id === owner || coder.number === ADMIN_NUMBER) return true;
  return (
    coder.permissions[GENERAL_PERMISSION[right]] && !coder.restrictions[owner]?.includes(right)
  );
}

export function checkPermissions(project: Project, coder: Coder, change: Change): void {
  if (coder.number === ADMIN_NUMBER || change.replaying) return;
  for (const write of change.writes) {
    // A merge brings in what others were allowed to do in their own copies.
    const refusal =
      change.verbatim || write.follows ? undefined : refusalOf(project, coder, write, change);
    if (refusal) {
      throw new UserError(
        `${coder.name} may not ${refusal}. Nothing was changed. The administrator can allow it under Team.`,
      );
    }
  }
}

function refusalOf(
  project: Project,
  coder: Coder,
  write: Write,
  change: Change,
): string | undefined {
  const needs = (permission: Permission): string | undefined =>
    may(coder, permission) ? undefined : PERMISSION_WORDS[permission];
  const lacks = (right: Right, owners: readonly (Id | undefined)[]): string | undefined =>
    owners.every((owner) => !owner || mayWithWorkOf(coder, right, owner))
      ? undefined
      : PERMISSION_WORDS[GENERAL_PERMISSION[right]];
  // Deleting a document would otherwise take along statements that the coder never saw.
  const needsRights = (
    work: 'Documents' | 'Statements',
    ...owners: (Id | undefined)[]
  ): string | undefined => lacks(`edit${work}`, owners) ?? lacks(`view${work}`, owners);
  const action = !isLive(write.before) ? 'add' : isLive(write.after) ? 'edit' : 'delete';

  switch (write.kind) {
    case 'documents':
      return (
        needs(action === 'add' && change.importing ? 'importDocuments' : `${action}Documents`) ??
        needsRights('Documents', write.before?.coder, write.after?.coder)
      );
    case 'texts':
      if (action !== 'edit') return undefined;
      return (
        needs('editDocuments') ??
        needsRights('Documents', project.documents.get(subjectOf(write).id)?.coder)
      );
    case 'statements':
      return (
        needs(`${action}Statements`) ??
        needsRights('Statements', write.before?.coder, write.after?.coder)
      );
    case 'entities':
    case 'attributes':
      return needs('editAttributes');
    case 'statementTypes':
    case 'variables':
      return needs('editStatementTypes');
    case 'highlighters':
      return needs('editRegex');
    case 'coders':
      if (subjectOf(write).number === ADMIN_NUMBER) return 'change the administrator';
      return permissionsToWriteCoder(coder, write).map(needs).find(Boolean);
    case 'doneMarks':
      return subjectOf(write).coder === coder.id ? undefined : needs('editCoders');
    case 'settings':
      return subjectOf(write).id === JOINING_SETTING ? needs('editCoders') : undefined;
    case 'networks':
    case 'links':
      return undefined;
  }
}

const PERSONAL_FIELDS = new Set(['name', 'colour', 'password', 'display']);

function permissionsToWriteCoder(coder: Coder, { before, after }: Write<'coders'>): Permission[] {
  if (!before || !after) return ['editCoders'];
  return changedFields(before, after)
    .filter((path) => !(after.id === coder.id && PERSONAL_FIELDS.has(path)))
    .map((path) => (path.startsWith('restrictions.') ? 'editCoderRelations' : 'editCoders'));
}
