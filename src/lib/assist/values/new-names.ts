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
  /** By `claimToSpeak`. */
  readonly claim: number;
}

/** A match this strong means that the codebook has the name. */
const KNOWN = 0.5;
const AFFILIATION = /\s(?:of|for|van de|van het|von der|du|de la)\s(?:the\s)?/u;
const ORGANIZATION_WORD =
  /minist|universi|institu|council|associa|union|part(y|ei|ij|ido)|verband|verein|bund|stichting|federa|agency|commi|group|societ|bank|found|centre|center/i;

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
    // A surname alone is offered as the whole name that the text gave for it.
    const isAlone = run.endWord === run.firstWord + 1;
    const whole =
      (isAlone &&
        runs.find(({ firstWord, endWord }) =>
          ids.slice(firstWord + 1, endWord).includes(ids[run.firstWord]),
        )) ||
      run;
    for (const { span, isPerson } of namesWithin(study, reading, whole)) {
      const name = reading.text.slice(span.start, span.stop).replace(/['’]s$/u, '');
      const variable = isPerson ? (persons ?? organizations) : organizations;
      const isPlain =
        /\s/.test(name) || name === name.toUpperCase() || run.heads || run.speaks >= 0.75;
      if (!variable || !isPlain || known.some((each) => sharedLength(each, span) > 0)) continue;
      if (claim > (found.get(name)?.claim ?? 0))
        found.set(name, { variable, name, claim, mention: { start: run.start, stop: run.stop } });
    }
  }
  return [...found.values()].sort((a, b) => b.claim - a.claim);
}

/** "Mayor Ann Vale of the River Trust" holds a title, a person and an organization. */
function namesWithin(
  { corpus: { use } }: Study,
  reading: Reading,
  run: Placed,
): { span: Span; isPerson: boolean }[] {
  const { ids, starts, casings } = reading.words;
  const link = AFFILIATION.exec(reading.text.slice(run.start, run.stop));
  const stop = link ? run.start + link.index : run.stop;
  const endWord = reading.wordAt(stop);
  const isCommon = (word: number): boolean =>
    casings[word] !== 'lower' && use.lowerShare(ids[word]) > 0.3;
  let firstWord = run.firstWord;
  while (
    endWord - firstWord > 2 &&
    (isCommon(firstWord) || use.spread(ids[firstWord]) > 0.3 || casings[firstWord] === 'upper')
  )
    firstWord++;
  const personal = { start: starts[firstWord], stop };
  const words = Array.from({ length: endWord - firstWord }, (_, at) => firstWord + at);
  const isPerson =
    (words.length > 1 || run.heads) &&
    words.length <= 4 &&
    !words.some(isCommon) &&
    !ORGANIZATION_WORD.test(reading.text.slice(personal.start, personal.stop));
  if (!isPerson) return [{ span: run, isPerson }];
  const affiliation = link
    ? [{ span: { start: stop + link[0].length, stop: run.stop }, isPerson: false }]
    : [];
  return [{ span: personal, isPerson }, ...affiliation];
}
