import { countBy } from '$lib/model/collections';
import type { Span } from '$lib/model/records';
import { speakerTurns } from '$lib/model/text/speaker-turns';
import { hasCapital } from './lexicon';
import { placed, type Placed } from './mentions';
import { firstWhere, overlapping, type Reading } from './reading';
import type { WordUse } from './word-use';

const PARTICLE = /^(?:of|for|the|van|von|voor|für|de|der|den|del|da|do|dos|du|di|la|bin|al)$/;
const WEAKEST_CLAIM = 0.1;
/** A passage's speaker is looked for among this many names before it, and so many after. */
const REACH = { before: 300, after: 10 };

/** Runs of capitalized words that are not usually written in lower case: names, known or not. */
export function properNamesIn(reading: Reading, use: WordUse): Placed[] {
  const { text, words } = reading;
  const { ids, casings, starts, stops } = words;
  const isCapital = (word: number): boolean => word < ids.length && hasCapital(casings[word]);
  const follows = (word: number): boolean =>
    /^(?:[ \u00A0'’-]|['’] | & )$/.test(text.slice(stops[word - 1], starts[word])) ||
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
  // Headlines and labels look like a speaker's name too, but they do not come again or take turns.
  const headings = countBy(
    names.filter(({ heads }) => heads),
    ({ endWord }) => ids[endWord - 1],
  );
  const turns = speakerTurns(text).map(({ start, nameStop }) => ({ start, stop: nameStop }));
  const isSpeaker = (name: Placed): boolean =>
    overlapping(turns, name).length > 0 ||
    (name.endWord > name.firstWord + 1 && (headings.get(ids[name.endWord - 1]) ?? 0) > 2);
  return names.map((name) => (name.heads && !isSpeaker(name) ? { ...name, heads: false } : name));
}

/** From 0 to 1: how much a name's place in the text suggests that its bearer speaks in a passage. */
export function claimToSpeak(name: Placed, passage: Span, reading: Reading): number {
  const isAfter = name.start >= passage.stop;
  const paragraphs = reading.paragraphsAround(passage);
  if (name.quoted || name.start >= paragraphs.stop) return 0;
  const distance = Math.max(0, passage.start - name.stop, 3 * (name.start - passage.stop));
  if (name.heads && !isAfter) return 0.9 / (1 + distance / 5000);
  // Whoever opens the passage is likely its subject, whatever the verb.
  const opens =
    distance === 0 &&
    name.firstWord - reading.wordAt(passage.start) <= 1 &&
    name.stop > passage.start;
  const nearness =
    distance === 0 ? 1 : (name.stop > paragraphs.start ? 0.8 : 0.65) / (1 + distance / 400);
  return nearness * (0.25 + 0.75 * Math.max(name.speaks, opens ? 0.45 : 0));
}

/** The names that have some claim to speak in a passage. */
export function possibleSpeakers(
  names: readonly Placed[],
  passage: Span,
  reading: Reading,
): { name: Placed; claim: number }[] {
  const next = firstWhere(names, ({ start }) => start >= passage.stop);
  const near = names.slice(Math.max(0, next - REACH.before), next + REACH.after);
  const turn = near.findLast(({ heads, start }) => heads && start < passage.stop);
  const from = turn ? reading.text.lastIndexOf('\n', turn.start) : 0;
  return near
    .filter(({ start }) => start >= from)
    .map((name) => ({ name, claim: claimToSpeak(name, passage, reading) }))
    .filter(({ claim }) => claim >= WEAKEST_CLAIM);
}
