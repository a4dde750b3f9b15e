import type { Span } from '$lib/model/records';
import { hasCapital } from './lexicon';
import type { NameMatch } from './name-index';
import { firstWhere, overlapping, type Reading } from './reading';
import type { WordUse } from './word-use';

/** A run of words, with what its surroundings say of its part in the text. */
export interface Placed extends Span {
  readonly firstWord: number;
  readonly endWord: number;
  /** From 0 to 1: how near it stands to a word of speech, or to a colon. */
  readonly speaks: number;
  readonly quoted: boolean;
  /** It opens a speaker's turn: "Name: …", or a name on a line of its own. */
  readonly heads: boolean;
}

export interface Mention extends NameMatch, Placed {
  /** Set where the words name a person, who stands for this organization. */
  readonly byMember?: true;
}

type Run = Pick<Placed, 'start' | 'stop' | 'firstWord' | 'endWord'>;

/** In words. */
const SPEECH_REACH = 8;
const MEMBER_REACH = 10;
/** In characters. */
const LONGEST_HEADING = 100;
const LONGEST_TITLE = 30;

export function placed<R extends Run>(reading: Reading, run: R): R & Placed {
  const { text, speech } = reading;
  const [sentence] = overlapping(reading.sentences, run);
  let speaks = Number(/^\s?[:：]/.test(text.slice(run.stop, run.stop + 2)));
  const from = Math.max(sentence?.firstWord ?? 0, run.firstWord - SPEECH_REACH);
  const to = Math.min(sentence?.endWord ?? 0, run.endWord + SPEECH_REACH);
  for (let word = from; word < to; word++) {
    const gap = Math.max(0, run.firstWord - word - 1, word - run.endWord);
    if (speech[word]) speaks = Math.max(speaks, 1 / (1 + gap / 3));
  }
  return { ...run, speaks, heads: isHeading(text, run), quoted: reading.isQuoted(run.start) };
}

/** A heading's line holds a title or a party beside the name, but no running text. */
function isHeading(text: string, { start, stop }: Span): boolean {
  const lead = /[\r\n]([^\r\n.,:;(]*|\p{L}{1,4}\. )$/u.exec(
    `${start < LONGEST_TITLE ? '\n' : ''}${text.slice(Math.max(0, start - LONGEST_TITLE), start)}`,
  );
  const rest = lead && /^[^\r\n:：]*[:：\r\n]/.exec(text.slice(stop, stop + LONGEST_HEADING));
  return !!lead && !!rest && !/(?:\s\p{Ll}{3,}\b.*){2}|[.!?]\s*$/u.test(lead[1] + rest[0]);
}

/** Once a name has been given in full, a part of it means the same actor, and no namesake. */
export function mentionsIn(reading: Reading, matches: readonly NameMatch[]): Mention[] {
  const best = new Map<number, number>();
  for (const { entity, strength } of matches)
    best.set(entity, Math.max(strength, best.get(entity) ?? 0));
  return matches.map((match) => {
    const isCommonWord =
      match.endWord === match.firstWord + 1 && reading.words.casings[match.firstWord] === 'lower';
    const whole = isCommonWord ? match.strength : (best.get(match.entity) ?? 0);
    // A half match is right far less than half of the time.
    return placed(reading, { ...match, strength: ((match.strength + whole) / 2) ** 1.5 });
  });
}

/**
 * After "Ann Vale of the River Trust", each "Vale" stands for the River Trust, whether or not the
 * codebook knows her.
 */
export function mentionsByMembers(
  reading: Reading,
  organizations: readonly Mention[],
  properNames: readonly Placed[],
  use: WordUse,
): Mention[] {
  const { ids } = reading.words;
  const memberships = new Map<number, { of: Mention; strength: number }>();
  for (const name of properNames) {
    const [sentence] = overlapping(reading.sentences, name);
    const nearby = organizations.slice(
      firstWhere(organizations, ({ start }) => start >= sentence.start),
      firstWhere(organizations, ({ start }) => start >= sentence.stop),
    );
    // "Ann Vale of the River Trust" is one run: the person's name ends where the organization's begins.
    const inner = nearby.find(
      ({ firstWord }) => firstWord > name.firstWord + 1 && firstWord < name.endWord,
    );
    let last = (inner?.firstWord ?? name.endWord) - 1;
    while (!hasCapital(reading.words.casings[last])) last--;
    const surname = ids[last];
    const isPerson =
      last > name.firstWord && use.lowerShare(surname) < 0.3 && use.spread(surname) < 0.4;
    if (!isPerson || nearby.some(({ firstWord, endWord }) => firstWord <= last && last < endWord))
      continue;
    for (const of of nearby) {
      const gap = Math.max(0, of.firstWord - last - 1, name.firstWord - of.endWord);
      const strength = gap > MEMBER_REACH ? 0 : of.strength * (1 - gap / (2 * MEMBER_REACH));
      if (strength > (memberships.get(surname)?.strength ?? 0))
        memberships.set(surname, { of, strength });
    }
  }
  const { starts, stops, casings } = reading.words;
  const mentions: Mention[] = [];
  ids.forEach((id, word) => {
    const member = memberships.get(id);
    if (!member || !hasCapital(casings[word])) return;
    const run = { start: starts[word], stop: stops[word], firstWord: word, endWord: word + 1 };
    mentions.push({
      ...placed(reading, run),
      entity: member.of.entity,
      strength: member.strength,
      byMember: true,
    });
  });
  return mentions;
}
