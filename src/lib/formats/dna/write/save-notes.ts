import type { Project } from '$lib/model/project';
import { inNumberOrder } from '$lib/model/queries';
import type { Kind } from '$lib/model/records';
import { excerpt } from '$lib/model/text/words';
import { STAND_IN_PASSWORD } from '../stand-in-password';
import { isTooLong, LIMITED_FIELDS, NAME_LIMIT } from './shorten';

/** What desktop DNA will see differently in a saved file. */
export interface SaveNotes {
  /** Names that it gets shortened. */
  readonly shortened: readonly string[];
  /** Highlight patterns that it does not get, being too long. */
  readonly leftOut: readonly string[];
  /** The coders for whom it gets the stand-in password. */
  readonly withoutPassword: readonly string[];
}

export function saveNotes(project: Project): SaveNotes {
  const names: string[] = Object.entries(LIMITED_FIELDS).flatMap(([kind, fields]) =>
    [...project[kind as Kind].values()].flatMap((record) =>
      fields.map((field) => Reflect.get(record, field)),
    ),
  );
  const values = [...project.entities.values()].flatMap((each) => Object.values(each.attributes));
  return {
    shortened: [...new Set([...names, ...values].filter(isTooLong))],
    leftOut: [...project.highlighters.values()].map(({ pattern }) => pattern).filter(isTooLong),
    withoutPassword: inNumberOrder(project.coders.values())
      .filter(({ password }) => password === null)
      .map(({ name }) => name),
  };
}

/** What desktop DNA will see differently, for those who script. */
export function saveNoteSentences({ shortened, leftOut, withoutPassword }: SaveNotes): string[] {
  const coders = withoutPassword.join(', ');
  return [
    ...shortened.map(
      (name) =>
        `Desktop DNA will see “${excerpt(name, 60)}” shortened to ${NAME_LIMIT} characters.`,
    ),
    ...leftOut.map(
      (pattern) =>
        `Desktop DNA will not see the pattern “${excerpt(pattern, 60)}”, which is too long.`,
    ),
    ...(coders ? [`In desktop DNA, use the password “${STAND_IN_PASSWORD}” for: ${coders}.`] : []),
  ];
}
