import type { Project } from '$lib/model/project';
import { inNumberOrder } from '$lib/model/queries';
import type { Kind } from '$lib/model/records';
import { isTooLong, LIMITED_FIELDS } from './shorten';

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
