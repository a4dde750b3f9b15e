import { isLive, subjectOf, type Change, type Write } from '../changes/change';
import { UserError } from '../errors';
import { JOINING_SETTING, rulesOf, type Requirement } from '../kinds';
import { changedFields } from '../stamps/fields';
import type { Project } from '../project';
import { ADMIN_NUMBER } from '../queries';
import type { Coder, Id, Permission, Right } from '../records';

export { JOINING_SETTING };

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

/** What the coder may not do, in words that complete "may not …". */
function refusalOf(
  project: Project,
  coder: Coder,
  write: Write,
  change: Change,
): string | undefined {
  const { kind, before } = write;
  const record = subjectOf(write);
  const adding = change.importing ? 'import' : 'add';
  const requirements = rulesOf(kind).editing({
    action: !isLive(before) ? adding : isLive(write.after) ? 'edit' : 'delete',
    editor: coder.id,
    record,
    before,
    changedFields: () => (before ? changedFields(before, record) : []),
    ownerOfDocument: (id) => project.documents.get(id)?.coder,
  });
  return requirements.map((each) => unmet(coder, each)).find(Boolean);
}

function unmet(coder: Coder, requirement: Requirement): string | undefined {
  if (requirement === 'administrator') return 'change the administrator';
  if (typeof requirement === 'string')
    return may(coder, requirement) ? undefined : PERMISSION_WORDS[requirement];
  // Editing takes viewing too, or deleting a document would take along statements never seen.
  const lacking = ([`edit${requirement.work}`, `view${requirement.work}`] as const).find((right) =>
    requirement.of.some((owner) => owner && !mayWithWorkOf(coder, right, owner)),
  );
  return lacking && PERMISSION_WORDS[GENERAL_PERMISSION[lacking]];
}
