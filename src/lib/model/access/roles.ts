import { GENERAL_PERMISSION, JOINING_SETTING, may } from './permissions';
import type { Project } from '../project';
import { ADMIN_NUMBER, adminOf } from '../queries';
import { PERMISSIONS, type Coder, type Permission } from '../records';

export interface Role {
  readonly name: string;
  readonly hint: string;
  readonly permissions: Coder['permissions'];
}

const BEYOND_OWN_WORK: readonly Permission[] = [
  'editCoders',
  'editCoderRelations',
  'editStatementTypes',
  'editOthersDocuments',
  'editOthersStatements',
];

function permissionsWhere(test: (permission: Permission) => boolean): Coder['permissions'] {
  return Object.fromEntries(PERMISSIONS.map((each) => [each, test(each)])) as Coder['permissions'];
}

function allBut(withheld: readonly Permission[]): Coder['permissions'] {
  return permissionsWhere((each) => !withheld.includes(each));
}

/** What a new member of the team starts with: a slip of theirs cannot harm the work of others. */
export const OWN_WORK_ONLY: Coder['permissions'] = allBut(BEYOND_OWN_WORK);

/** Starting points for the 16 permissions. Only the permissions are stored. */
export const ROLES: readonly Role[] = [
  { name: 'Full access', hint: 'May do everything', permissions: allBut([]) },
  {
    name: 'Own work only',
    hint: 'Sees everything, and changes only their own documents and statements',
    permissions: OWN_WORK_ONLY,
  },
  {
    name: 'Blind coding',
    hint: 'Sees every document, but only their own statements',
    permissions: allBut([...BEYOND_OWN_WORK, 'viewOthersStatements', 'editAttributes']),
  },
];

export function roleNameOf(coder: Coder): string {
  if (coder.number === ADMIN_NUMBER) return 'Administrator';
  const role = ROLES.find(({ permissions }) =>
    PERMISSIONS.every((each) => permissions[each] === coder.permissions[each]),
  );
  return role && Object.keys(coder.restrictions).length === 0 ? role.name : 'Custom';
}

/** Whether people may add themselves. By default they may if the administrator has no password. */
export function isOpenToNewcomers(project: Pick<Project, 'settings' | 'coders'>): boolean {
  const decided = project.settings.get(JOINING_SETTING)?.value;
  return decided === undefined ? adminOf(project).password === null : decided === 'yes';
}

/** “Own work only”, and no more than every coder has, so that joining is no way around blind coding. */
export function newcomerPermissions(project: Pick<Project, 'coders'>): Coder['permissions'] {
  const coders = [...project.coders.values()];
  const withheld = new Set(coders.flatMap((coder) => Object.values(coder.restrictions).flat()));
  const limited: readonly Permission[] = [
    ...BEYOND_OWN_WORK,
    ...[...withheld].map((right) => GENERAL_PERMISSION[right]),
  ];
  return permissionsWhere(
    (each) => !limited.includes(each) && coders.every((coder) => may(coder, each)),
  );
}
