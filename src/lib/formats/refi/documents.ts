import type { Draft } from '$lib/model/changes/draft';
import { addCoder } from '$lib/model/edits/coders';
import { addDocument } from '$lib/model/edits/documents';
import { adminOf } from '$lib/model/queries';
import type { Id } from '$lib/model/records';
import type { Repairs } from '../dna/read/repairs';
import { checkCount } from '../limits';
import type { XmlElement } from '../xml';
import { guidIn, listed, nameIn } from './elements';
import { readMetadata } from './metadata';
import type { TextSource } from './sources';

/** A `.dna` file has a row for every pair of coders. */
const MAX_USERS = 1000;

/** From a user's GUID. Work that names no known user goes to the administrator. */
export type CoderOf = (user: string) => Id;

/** In our own files the first user is the administrator; in others, one of that name is. */
export function addUsers(draft: Draft, root: XmlElement, isOwn: boolean): CoderOf {
  const users = listed(root, 'User');
  checkCount(users.length, MAX_USERS, 'users');
  const admin = adminOf(draft.project);
  const asAdmin = isOwn ? users[0] : users.find((user) => nameIn(user) === admin.name);
  const coders = new Map(
    users.map((user, at) => {
      const name = nameIn(user).trim() === '' ? `User ${at + 1}` : nameIn(user);
      const coder =
        user === asAdmin ? draft.update('coders', admin, { name }) : addCoder(draft, name);
      return [guidIn(user), coder.id];
    }),
  );
  return (user) => coders.get(user) ?? admin.id;
}

/** Gives each source's document. */
export function addSources(
  draft: Draft,
  root: XmlElement,
  sources: readonly TextSource[],
  coderOf: CoderOf,
  repairs: Repairs,
): Id[] {
  const metadata = readMetadata(root, sources, repairs);
  const numbered = areRowNumbers(metadata.map(({ number }) => number));
  return sources.map(({ element, title, text }, at) => {
    const { number, ...fields } = metadata[at];
    const coder = coderOf(guidIn(element, 'creatingUser'));
    const added = addDocument(draft, { ...fields, title, text, coder });
    if (numbered) draft.put('documents', { ...added, number });
    return added.id;
  });
}

export function areRowNumbers(numbers: readonly number[]): boolean {
  const usable = numbers.filter(
    (number) => Number.isInteger(number) && number > 0 && number < 2 ** 31,
  );
  return new Set(usable).size === numbers.length;
}
