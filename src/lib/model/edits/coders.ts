import { paletteColour } from '../colours';
import type { Draft } from '../changes/draft';
import { UserError } from '../errors';
import { withEntry } from '../stamps/fields';
import { ADMIN_NUMBER, doneMarkId } from '../queries';
import {
  PERMISSIONS,
  RIGHTS,
  type Coder,
  type CoderDisplay,
  type Colour,
  type Fields,
  type Id,
  type Permission,
  type Right,
} from '../records';
import { isOpenToNewcomers, newcomerPermissions, OWN_WORK_ONLY } from '../access/roles';
import { deleteDocuments } from './documents';
import { reassignStatements } from './recode';
import { deleteStatements } from './statements';

export const DEFAULT_DISPLAY: CoderDisplay = {
  refresh: 0,
  fontSize: 14,
  popupWidth: 300,
  colorByCoder: false,
  popupDecoration: false,
  popupAutoComplete: true,
};

/** A coder with no password who may do everything. */
export function coderFields(name: string, colour: Colour): Fields<'coders'> {
  const permissions = Object.fromEntries(
    PERMISSIONS.map((each) => [each, true]),
  ) as Coder['permissions'];
  return { name, colour, password: null, permissions, restrictions: {}, display: DEFAULT_DISPLAY };
}

export function addCoder(draft: Draft, name: string, colour?: Colour): Coder {
  checkCoderName(draft, name);
  return draft.add(
    'coders',
    coderFields(name, colour ?? paletteColour(draft.nextNumber('coders') - 1)),
  );
}

/** For someone who will code: they start as “Own work only”. */
export function addTeamMember(draft: Draft, name: string): Coder {
  return draft.update('coders', addCoder(draft, name), { permissions: OWN_WORK_ONLY });
}

/** Two coders of one name could not be told apart, and a merge would make them one. */
function checkCoderName(draft: Draft, name: string, own?: Id): void {
  if (name.trim() === '') throw new UserError('A coder needs a name.');
  if (draft.all('coders').some((each) => each.id !== own && each.name === name))
    throw new UserError(`There is a coder called “${name}” already. Nothing was changed.`);
}

/** For someone who is not on the list and adds themselves. */
export function joinTeam(draft: Draft, name: string): Coder {
  if (!isOpenToNewcomers(draft.project))
    throw new UserError('In this project, the administrator adds new coders.');
  const permissions = newcomerPermissions(draft.project);
  return draft.update('coders', addCoder(draft, name), { permissions });
}

export function renameCoder(draft: Draft, id: Id, name: string): void {
  checkCoderName(draft, name, id);
  draft.update('coders', { id }, { name });
}

export function setPermissions(
  draft: Draft,
  id: Id,
  changes: Partial<Record<Permission, boolean>>,
): void {
  const { permissions } = draft.get('coders', { id });
  draft.update('coders', { id }, { permissions: { ...permissions, ...changes } });
}

/** Whether one coder has a right to the work of one other coder. */
export function setRight(draft: Draft, id: Id, other: Id, right: Right, allowed: boolean): void {
  const { restrictions } = draft.get('coders', { id });
  const withheld = RIGHTS.filter((each) =>
    each === right ? !allowed : restrictions[other]?.includes(each),
  );
  const entry = withheld.length > 0 ? withheld : undefined;
  draft.update('coders', { id }, { restrictions: withEntry(restrictions, other, entry) });
}

/**
 * Removes a coder, and reassigns their work to `successor`. Without one it is deleted, except for
 * documents in which others have coded: those pass to whoever removes the coder.
 */
export function removeCoder(draft: Draft, id: Id, successor?: Id): void {
  if (draft.get('coders', { id }).number === ADMIN_NUMBER)
    throw new UserError('The administrator cannot be removed. Nothing was changed.');
  if (id === draft.coder)
    throw new UserError('You cannot remove the coder you are coding as. Nothing was changed.');
  const isTheirs = ({ coder }: { readonly coder: Id }): boolean => coder === id;

  const statements = draft.all('statements').filter(isTheirs);
  if (successor) reassignStatements(draft, statements, successor);
  else deleteStatements(draft, statements);

  const emptied: Id[] = [];
  for (const owned of draft.all('documents').filter(isTheirs)) {
    if (!successor && draft.statementsIn(owned.id).length === 0) emptied.push(owned.id);
    else draft.update('documents', owned, { coder: successor ?? draft.coder });
  }
  deleteDocuments(draft, emptied);

  for (const mark of draft.all('doneMarks').filter(isTheirs)) {
    draft.remove('doneMarks', mark, { follows: true });
    if (!successor) continue;
    const reassigned = {
      id: doneMarkId(mark.document, successor),
      document: mark.document,
      coder: successor,
    };
    draft.put('doneMarks', reassigned, { follows: true });
  }
  for (const assignment of draft.all('assignments').filter(isTheirs)) {
    if (successor) draft.update('assignments', assignment, { coder: successor }, { follows: true });
    else draft.remove('assignments', assignment, { follows: true });
  }
  for (const other of draft.all('coders')) {
    const restrictions = withEntry(other.restrictions, id, undefined);
    if (id in other.restrictions)
      draft.update('coders', other, { restrictions }, { follows: true });
  }
  draft.remove('coders', { id }, { redirect: successor });
}
