import { derivedId } from '$lib/model/ids';
import type { Kind } from '$lib/model/records';

/** The desktop refuses names of more code points than this. */
export const NAME_LIMIT = 190;

/** The fields that the desktop limits in length. */
export const LIMITED_FIELDS: Partial<Record<Kind, readonly string[]>> = {
  coders: ['name'],
  statementTypes: ['label'],
  variables: ['name'],
  attributes: ['name'],
  entities: ['value'],
  documents: ['title', 'author', 'source', 'section', 'type'],
};

const MARK_LENGTH = 5;

export function isTooLong(name: string): boolean {
  return name.length > NAME_LIMIT && [...name].length > NAME_LIMIT;
}

/** Short enough, and free of half surrogate pairs, which UTF-8 cannot hold. */
export function suitsDesktop(name: string): boolean {
  return !isTooLong(name) && name.isWellFormed();
}

/** A long name ends in a mark made from all of it, so that two names stay apart. */
export function forDesktop(name: string, taken?: Set<string>): string {
  if (suitsDesktop(name)) return name;
  const start = [...name.toWellFormed()].slice(0, NAME_LIMIT - MARK_LENGTH - 2).join('');
  const marked = (attempt: number): string =>
    `${start}… ${derivedId(name, attempt).slice(0, MARK_LENGTH)}`;
  let result = isTooLong(name) ? marked(0) : name.toWellFormed();
  for (let attempt = 1; taken?.has(result); attempt++) result = marked(attempt);
  taken?.add(result);
  return result;
}
