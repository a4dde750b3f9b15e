import { groupBy } from '$lib/model/collections';
import type { Entity, Id, Span } from '$lib/model/records';
import { fold } from '$lib/model/text/words';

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
  const named = entities.map((entity, order) => {
    const aliases = entity.attributes[alias ?? '']?.split(/[;,]/) ?? [];
    const surname = (bySurname && SURNAME.exec(entity.value)?.[1]) || '';
    const names = [entity.value, ...aliases, surname]
      .filter(Boolean)
      .map(asWords)
      .filter((name) => name.length > 3);
    return { entity, order, names };
  });
  const byLastWord = groupBy(
    named.flatMap((each) => each.names.map((name) => ({ name, each }))),
    ({ name }) => name.split(' ').at(-2),
  );
  /** Those with a name that ends in one of the words. */
  const candidates = (words: string): typeof named => {
    const found = words.split(' ').flatMap((word) => byLastWord.get(word) ?? []);
    return [...new Set(found.map(({ each }) => each))].sort((a, b) => a.order - b.order);
  };
  return (text, { start, stop }) => {
    const passage = asWords(text.slice(start, stop));
    const before = asWords(text.slice(Math.max(0, start - LOOK_BACK), start));
    const found: (Mention & { distance: number })[] = [];
    for (const { entity, names } of candidates(passage + before)) {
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
