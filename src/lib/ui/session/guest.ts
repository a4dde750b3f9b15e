import { coderFields } from '$lib/model/edits/coders';
import { PERMISSIONS, type Coder } from '$lib/model/records';
import { GUEST_ID } from '$lib/model/access/visibility';

/** Stands in for the coder while a project is open read-only. It is never stored. */
export const GUEST: Coder = {
  ...coderFields('Read-only', '#6b7280'),
  id: GUEST_ID,
  number: 0,
  permissions: Object.fromEntries(PERMISSIONS.map((each) => [each, false])) as Coder['permissions'],
};
