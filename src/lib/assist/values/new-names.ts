import type { Id, Span } from '$lib/model/records';
import type { Passage } from '../precedents';
import type { Study } from '../study';
import type { Placed } from '../text/mentions';
import { possibleSpeakers } from '../text/proper-names';
import { sharedLength, type Reading } from '../text/reading';

/** A name in the text that the codebook lacks. */
export interface NewName {
  readonly variable: Id;
  readonly name: string;
  readonly mention: Span;
  /** It opens the speaker's turn in which the passage lies. */
  readonly heads: boolean;
  /** By `claimToSpeak`. */
  readonly claim: number;
}

/** A match this strong means that the codebook has the name. */
const KNOWN = 0.5;
const LONGEST_HEADLINE = 100;
const AFFILIATION = /\s(?:of|for|van de|van het|von der|du|de la)\s(?:the\s)?/u;
const ORGANIZATION_WORD =
  /minist|universi|institu|council|associa|union|part(y|ei|ij|ido)|verband|verein|bund|stichting|federa|agency|commi|group|societ|bank|found|centre|center|allian|board|league|trust|guild|chamber|kamer|raad|network|forum/i;
/** Everything up to the last of these is a title, and no part of a person's name. */
const TITLE =
  /^(?:by|mrs?|ms|dr|prof|sir|lord|mayor|senator|governor|director|chair\w*|spokes\w+|\w*minister(in)?|\w*pr[ea]sident\w*|menteri|ketua)$/;

/** The likeliest speaker first. */
export function newNamesAt(study: Study, passage: Passage): NewName[] {
  const { corpus, actors } = study;
  const reading = corpus.readingOf(passage.document);
  const { ids } = reading.words;
  const known = actors.flatMap((values) =>
    values.mentionsIn(reading).filter(({ strength, byMember }) => strength >= KNOWN && !byMember),
  );
  const runs = corpus.properNamesIn(reading);
  const [[persons], [organizations]] = [
    study.variablesWith('person'),
    study.variablesWith('organization'),
  ];
  const found = new Map<string, NewName>();
  for (const { name: run, claim } of possibleSpeakers(runs, passage, reading)) {
    if (sharedLength(run, passage) === 0 && !run.heads && run.speaks < 0.3) continue;
    const line = reading.paragraphsAround(run);
    const isHeadline =
      !run.heads && line.stop === run.stop && line.stop - line.start < LONGEST_HEADLINE;
    if (isHeadline) continue;
    // A surname alone is offered as the whole name that the text gave for it.
    const isAlone = run.endWord === run.firstWord + 1;
    const whole =
      (isAlone &&
        runs.find(({ firstWord, endWord }) =>
          ids.slice(firstWord + 1, endWord).includes(ids[run.firstWord]),
        )) ||
      run;
    for (const { span, isPerson } of namesWithin(study, reading, whole)) {
      const name = reading.text.slice(span.start, span.stop).replace(/-\s*\n|['’]s$/gu, '');
      const variable = isPerson ? (persons ?? organizations) : organizations;
      if (!variable || known.some((each) => sharedLength(each, span) > 0)) continue;
      const heads = run.heads && run.start < passage.stop && (isPerson || run.speaks === 1);
      if (!heads && !looksLikeName(study, name, run.speaks)) continue;
      // Where there is no variable for persons, their organization is wanted first.
      const worth = isPerson && !persons && !heads ? claim / 2.5 : claim;
      if (worth > (found.get(name)?.claim ?? 0))
        found.set(name, {
          variable,
          name,
          heads,
          claim: worth,
          mention: { start: run.start, stop: run.stop },
        });
    }
  }
  return [...found.values()].sort((a, b) => b.claim - a.claim);
}

/** One capitalized word is a name only if it speaks. Where nouns have capitals, so it is with two. */
function looksLikeName({ corpus: { use, lexicon } }: Study, name: string, speaks: number): boolean {
  if (/^\p{Lu}\p{L}*\p{Lu}{2}\p{L}*$/u.test(name) && name.length <= 8) return true;
  const isRare = lexicon.distinctIn(name).every((word) => use.spread(word) < 0.25);
  if (!use.capitalizesNouns) return name.includes(' ') || (isRare && speaks >= 0.75);
  if (ORGANIZATION_WORD.test(name.split(/\s\p{Ll}/u)[0]))
    return speaks >= 0.3 || name.includes(' ');
  return isRare && name.includes(' ') && !/\s\p{Ll}/u.test(name) && speaks >= 0.3;
}

/** "Mayor Ann Vale of the River Trust" holds a title, a person and an organization. */
function namesWithin(
  { corpus: { use, lexicon } }: Study,
  reading: Reading,
  run: Placed,
): { span: Span; isPerson: boolean }[] {
  const { ids, starts, casings } = reading.words;
  const link = AFFILIATION.exec(reading.text.slice(run.start, run.stop));
  const stop = link ? run.start + link.index : run.stop;
  const endWord = reading.wordAt(stop);
  const isCommon = (word: number): boolean =>
    casings[word] !== 'lower' && use.lowerShare(ids[word]) > 0.3;
  const isTitle = (id: number): boolean => TITLE.test(lexicon.forms[id]);
  let firstWord =
    run.firstWord + 1 + ids.slice(run.firstWord, Math.max(0, endWord - 2)).findLastIndex(isTitle);
  while (
    endWord - firstWord > 2 &&
    (isCommon(firstWord) || use.spread(ids[firstWord]) > 0.3 || casings[firstWord] === 'upper')
  )
    firstWord++;
  const personal = { start: starts[firstWord], stop };
  const words = Array.from({ length: endWord - firstWord }, (_, at) => firstWord + at);
  const isPerson =
    (words.length > 1 || (run.heads && run.speaks === 1)) &&
    words.length <= 4 &&
    !words.some(isCommon) &&
    !ORGANIZATION_WORD.test(reading.text.slice(personal.start, personal.stop));
  if (!isPerson) return [{ span: run, isPerson }];
  const affiliation = link
    ? [{ span: { start: stop + link[0].length, stop: run.stop }, isPerson: false }]
    : [];
  return [{ span: personal, isPerson }, ...affiliation];
}
