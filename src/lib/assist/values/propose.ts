/** Turns a ranking into what a coder is shown: names, a few words on each, and nothing without grounds. */
import type { Answers } from '$lib/model/edits/statements';
import type { Id, Span, Value } from '$lib/model/records';
import type { Values } from '../corpus';
import type { Passage } from '../precedents';
import { isActor } from '../roles';
import type { Study } from '../study';
import type { Mention } from '../text/mentions';
import { claimToSpeak } from '../text/proper-names';
import { sharedLength } from '../text/reading';
import { newNamesAt, type NewName } from './new-names';
import { chanceOfYes, rank, type Candidate, type ValueLessons } from './rank';
import { SIGNALS, type Signal } from './signals';

export interface Offer {
  readonly value: string;
  /** The name is in the text, and not yet in the codebook. */
  readonly isNew: boolean;
  /** Its main ground, in a few words. */
  readonly note: string;
  readonly mention?: Span;
}

export interface Proposal {
  /** By short-text variable: up to three values, the best first. */
  readonly offers: Readonly<Record<Id, readonly Offer[]>>;
  /** The statement that is proposed. A variable with too little to go on is left out. */
  readonly answers: Answers;
}

export interface ProposalRequest extends Passage {
  /** What the coder has settled. The rest is proposed to fit. */
  readonly given?: Answers;
  /** The statement that is being filled in, if there is one. */
  readonly statement?: Id;
}

const OFFERS = 3;
/** The least chance at which a value is offered, and at which it is filled in. */
const OFFERED = 0.0005;
const PROPOSED = { actor: 0.3, concept: 0.15 };
/** A new name is filled in from this claim on, if no known name has nearly as good a one. */
const SURE_CLAIM = 0.5;
/** A person and an organization are named together in one sentence, with at most this many characters between them. */
const TOGETHER = 50;

/** A value is offered only if one of these signals reaches its level. The first that does gives the note. */
const GROUNDS: readonly (readonly [signal: Signal, level: number, note: string])[] = [
  ['inPassage', 0.3, 'named in the passage'],
  ['turn', 0.5, 'whose turn it is'],
  ['nextSpeaker', 0.3, 'named just after'],
  ['before', 0.3, 'named just before'],
  ['isAuthor', 0.4, 'the document’s author or source'],
  ['inTitle', 0.4, 'named in the title'],
  ['inDocument', 0.3, 'named in the document'],
  ['byOtherName', 0.25, 'coded where the same name stood'],
  ['described', 0.12, 'words from the codebook'],
  ['votes', 0.04, 'coded on similar passages'],
  ['centroid', 0.08, 'coded on similar passages'],
  ['contextVotes', 0.08, 'coded in similar places'],
  ['previous', 0.3, 'as in the previous statement'],
];

export function propose(study: Study, lessons: ValueLessons, request: ProposalRequest): Proposal {
  const answers: Record<Id, Value> = { ...request.given };
  const offers: Record<Id, Offer[]> = {};
  const newNames = newNamesAt(study, request);
  let speaker: Offer | undefined;

  const settle = (values: Values, candidates: readonly Candidate[]): Answers => {
    const { variable } = values;
    const role = study.roles.get(variable);
    const known = candidates.flatMap((each) => offerOf(study, values, each, request) ?? []);
    const added = newNames
      .filter((name) => name.variable === variable)
      .map(({ name, mention }): Offer => ({
        value: name,
        isNew: true,
        note: 'new, named in the text',
        mention,
      }));
    const [best] = candidates;
    const isSure =
      known.length > 0 &&
      known[0].value === best.entity?.value &&
      best.chance >= PROPOSED[isActor(role) ? 'actor' : 'concept'];
    const favourite = isSure ? known[0] : undefined;
    const chosen = isActor(role)
      ? chooseActor({ study, values, passage: request, best, favourite, newNames, added, speaker })
      : favourite;
    const listed = [...known.slice(0, OFFERS - 1), ...added, ...known.slice(OFFERS - 1)];
    offers[variable] = [...new Set(chosen ? [chosen, ...listed] : listed)].slice(0, OFFERS);
    if (chosen) answers[variable] ??= chosen.value;
    if (role === 'person') speaker = listed.find(({ value }) => value === answers[variable]);
    // Later variables must not follow a favourite that was turned down.
    return { ...(favourite && { [variable]: '' }), ...stored(study, answers) };
  };
  const ranking = rank(study, lessons, request, {
    given: stored(study, answers),
    statement: request.statement,
    settle,
  });
  for (const { id } of study.qualifiers)
    answers[id] ??= chanceOfYes(study, lessons, id, ranking, stored(study, answers)) >= 0.5;
  return { offers, answers };
}

interface Contest {
  readonly study: Study;
  readonly values: Values;
  readonly passage: Passage;
  readonly best: Candidate;
  /** The codebook's likeliest value, if it is likely enough. */
  readonly favourite?: Offer;
  /** Of all variables, and as offers for this one. */
  readonly newNames: readonly NewName[];
  readonly added: readonly Offer[];
  /** The person, once that is settled. */
  readonly speaker?: Offer;
}

/** The ranking knows only the codebook. A name that it lacks may have the better claim. */
function chooseActor(contest: Contest): Offer | undefined {
  const { study, values, favourite, newNames, added, speaker } = contest;
  const newcomer = isMostlyEmpty(study, values) ? undefined : added.at(0);
  const reading = study.corpus.readingOf(contest.passage.document);
  const areTogether = (a: Span | undefined, b: Span | undefined): boolean =>
    !!a &&
    !!b &&
    reading.sentenceAt(a.start) === reading.sentenceAt(b.start) &&
    Math.max(a.start - b.stop, b.start - a.stop) <= TOGETHER;
  const isWithSpeaker = (offer: Offer | undefined): boolean =>
    areTogether(speaker?.mention, offer?.mention);
  if (speaker?.isNew) return [favourite, newcomer].find(isWithSpeaker);
  if (speaker) return favourite ?? [newcomer].find(isWithSpeaker);
  const prevails = (name: NewName | undefined): boolean =>
    name !== undefined && name.claim >= SURE_CLAIM && !isOutspoken(contest, name);
  if (newcomer && prevails(newNames.find(({ variable }) => variable === values.variable)))
    return newcomer;
  return prevails(newNames.at(0)) && !areTogether(newNames[0].mention, favourite?.mention)
    ? undefined
    : favourite;
}

/** Some studies code organizations only, and leave the person empty. */
function isMostlyEmpty({ precedents }: Study, values: Values): boolean {
  const empty = precedents.groupsOf(values)[values.entities.length].examples.length;
  return empty > 0.8 * precedents.examples.filter(({ passage }) => passage).length + 2;
}

/** With entity ids for names. A name that is no entity yet counts as empty. */
function stored({ values }: Study, answers: Answers): Answers {
  return Object.fromEntries(
    Object.entries(answers).map(([variable, answer]) => [
      variable,
      values.get(variable)?.entities.find(({ value }) => value === answer)?.id ?? '',
    ]),
  );
}

function offerOf(
  study: Study,
  values: Values,
  { entity, chance, signals }: Candidate,
  passage: Passage,
): Offer | undefined {
  if (!entity || chance < OFFERED) return undefined;
  const role = study.roles.get(values.variable);
  if (role === 'concept' && !sharesWord(study, values, entity.id, passage)) return undefined;
  const mention = isActor(role) ? mentionOf(study, values, entity.id, passage) : undefined;
  const ground = GROUNDS.find(([signal, level]) => signals[SIGNALS[signal]] >= level)?.[2];
  const isUsual =
    isActor(role) &&
    signals[SIGNALS.byCompanion] > 0.4 &&
    !(mention && sharedLength(mention, passage) > 0 && !mention.byMember);
  const note =
    isUsual && role === 'organization'
      ? 'usual for this person'
      : mention?.byMember && ground
        ? 'named beside the speaker'
        : (ground ?? (isUsual ? 'usual for this organization' : undefined));
  return note
    ? {
        value: entity.value,
        isNew: false,
        note,
        mention: mention && { start: mention.start, stop: mention.stop },
      }
    : undefined;
}

/** Whether a passage has a word that matters in common with a concept's passages or its words in the codebook. */
function sharesWord(
  { corpus, precedents }: Study,
  values: Values,
  entity: Id,
  passage: Passage,
): boolean {
  const weightOf = corpus.weightsOfWordsIn([precedents.quoteOf(passage)]);
  const { examples } = precedents.groupsOf(values)[values.places.get(entity) ?? -1];
  const matters = (word: number): boolean =>
    weightOf(word) > 0.5 && !/^[a-z]{1,3}$/.test(corpus.lexicon.forms[word]);
  return examples.some((example) => precedents.examples[example].words.some(matters));
}

/** The mention that bears most on a passage. */
function mentionOf(
  { corpus }: Study,
  values: Values,
  entity: Id,
  passage: Passage,
): Mention | undefined {
  const reading = corpus.readingOf(passage.document);
  const weight = (mention: Mention): number =>
    mention.strength *
    (claimToSpeak(mention, passage, reading) + 1 / (100 + Math.abs(mention.start - passage.start)));
  const place = values.places.get(entity);
  return values
    .mentionsIn(reading)
    .filter((each) => each.entity === place)
    .sort((a, b) => weight(b) - weight(a))[0];
}

/** Whether the codebook's likeliest value has nearly as good a claim as a new name. */
function isOutspoken({ study, values, passage, best }: Contest, name: NewName): boolean {
  const { entity, chance, signals } = best;
  const reading = study.corpus.readingOf(passage.document);
  const mention = entity && mentionOf(study, values, entity.id, passage);
  if (name.heads)
    return (
      !!mention &&
      sharedLength(mention, reading.paragraphsAround(name.mention)) > 0 &&
      mention.heads
    );
  const isVouchedFor = (['byCompanion', 'inTitle', 'isAuthor'] as const).some(
    (signal) => signals[SIGNALS[signal]] > 0.5,
  );
  return (
    (isVouchedFor && chance > 0.5) ||
    (!!mention && claimToSpeak(mention, passage, reading) >= 0.8 * name.claim)
  );
}
