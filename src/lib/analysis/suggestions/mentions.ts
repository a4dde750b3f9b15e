import type { Entity, Id, Span } from '$lib/model/records';
import { fold } from '$lib/model/words';

/** How far before a passage its speaker is looked for, in characters. */
const LOOK_BACK = 600;
const SURNAME = /\s(\p{Lu}[\p{L}'’-]{2,})$/u;

export interface Mention {
  readonly entity: Entity;
  readonly inside: boolean;
}

export interface Naming {
  /** The attribute that lists other names, separated by semicolons or commas. */
  readonly alias?: Id;
  /** People are mostly called by their last name. */
  readonly bySurname: boolean;
}

/** With spaces around every word, so that a name is found whole and never inside another word. */
function asWords(text: string): string {
  return ` ${fold(text)
    .replace(/\p{sc=Han}/gu, ' $& ')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim()} `;
}

/** Prepares the names once, and finds those in a passage and then those before it, the nearest first. */
export function mentionFinder(
  entities: readonly Entity[],
  { alias, bySurname }: Naming,
): (text: string, passage: Span) => Mention[] {
  const named = entities.map((entity) => {
    const aliases = entity.attributes[alias ?? '']?.split(/[;,]/) ?? [];
    const surname = (bySurname && SURNAME.exec(entity.value)?.[1]) || '';
    return {
      entity,
      names: [entity.value, ...aliases, surname]
        .filter(Boolean)
        .map(asWords)
        .filter((name) => name.length > 3),
    };
  });
  return (text, { start, stop }) => {
    const passage = asWords(text.slice(start, stop));
    const before = asWords(text.slice(Math.max(0, start - LOOK_BACK), start));
    const found: (Mention & { distance: number })[] = [];
    for (const { entity, names } of named) {
      const inside = names.findIndex((name) => passage.includes(name));
      const last = Math.max(
        -1,
        ...names.map((name) =>
          before.includes(name) ? before.lastIndexOf(name) + name.length : -1,
        ),
      );
      // A full name in the passage comes before an alias or a surname there.
      if (inside >= 0) found.push({ entity, inside: true, distance: inside - LOOK_BACK });
      else if (last >= 0) found.push({ entity, inside: false, distance: before.length - last });
    }
    return found.sort((a, b) => a.distance - b.distance);
  };
}
