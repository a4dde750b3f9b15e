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
  const lead = text.slice(Math.max(0, run.start - 30), run.start);
  const opensLine = run.start < 30 || /[\r\n][^\r\n.,:;(]*$|[\r\n]\p{L}{1,4}\. $/u.test(lead);
  const rest = /^[^\r\n:：]*([:：]|[\r\n])/.exec(text.slice(run.stop, run.stop + LONGEST_HEADING));
  // The rest of a heading holds a title or a party, but no running text.
  const heads =
    opensLine &&
    rest !== null &&
    !/(?:\s\p{Ll}{3,}\b.*){2}|[.!?]\s*$/u.test(lead.replace(/^.*[\r\n]/s, '') + rest[0]);
  return { ...run, speaks, heads, quoted: reading.isQuoted(run.start) };
}

/** Once a name has been given in full, a part of it means the same actor, and no namesake. */
export function mentionsIn(reading: Reading, matches: readonly NameMatch[]): Mention[] {
  const best = new Map<number, number>();
  for (const { entity, strength } of matches)
    best.set(entity, Math.max(strength, best.get(entity) ?? 0));
  return matches.map((match) =>
    placed(reading, { ...match, strength: (match.strength + (best.get(match.entity) ?? 0)) / 2 }),
  );
}

/** Runs of capitalized words that are not usually written in lower case: names, known or not. */
export function properNamesIn(reading: Reading, use: WordUse): Placed[] {
  const { text, words } = reading;
  const { ids, casings, starts, stops } = words;
  const isCapital = (word: number): boolean => word < ids.length && hasCapital(casings[word]);
  const follows = (word: number): boolean =>
    /^(?:[ \u00A0'’-]| & )$/.test(text.slice(stops[word - 1], starts[word])) ||
    (stops[word - 1] - starts[word - 1] === 1 && starts[word] - stops[word - 1] <= 2);
  const isParticle = (word: number): boolean =>
    PARTICLE.test(text.slice(starts[word], stops[word])) && follows(word);
  const names: Placed[] = [];
  for (const sentence of reading.sentences) {
    for (let firstWord = sentence.firstWord; firstWord < sentence.endWord; firstWord++) {
      if (!isCapital(firstWord)) continue;
      const isCommon = use.lowerShare(ids[firstWord]) > 0.5;
      if (isCommon && (firstWord === sentence.firstWord || use.spread(ids[firstWord]) > 0.5))
        continue;
      let endWord = firstWord + 1;
      for (let next = endWord; next < sentence.endWord; next++) {
        if (isCapital(next) && follows(next)) endWord = next + 1;
        else if (next > endWord + 1 || !isParticle(next)) break;
      }
      const run = { start: starts[firstWord], stop: stops[endWord - 1], firstWord, endWord };
      if (run.stop - run.start > 1 && !(isCommon && endWord === firstWord + 1))
        names.push(placed(reading, run));
      firstWord = endWord - 1;
    }
  }
  return names;
}

const PARTICLE = /^(?:of|for|the|van|von|voor|für|de|der|den|del|da|do|dos|du|di|la|bin|al)$/;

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
