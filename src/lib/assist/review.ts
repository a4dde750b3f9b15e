/** Searches of the whole project: for slips in what is coded, and for what is left to code. */
import { findingKey, isAccepted, type Finding } from '$lib/model/health/findings';
import { partOf, UNREPORTED, type OnProgress } from '$lib/model/progress';
import type { Entity, Id } from '$lib/model/records';
import { evenlySpaced } from './corpus';
import type { Steps } from '$lib/model/steps';
import { WordMatrix } from './learning/word-matrix';
import { learnPassages, readUpTo, uncodedSentences, type PassageLessons } from './passages/find';
import type { Passage } from './precedents';
import type { Study } from './study';
import { coincide } from './text/reading';
import { hasValue } from './values/explain';
import { learnValues, rank, type ValueLessons } from './values/rank';

export interface Miscoded extends Passage, Finding {
  /** The statement's id. */
  readonly id: Id;
  readonly variable: Id;
  readonly coded: string;
  readonly likelier: string;
}

export interface Slips {
  readonly miscoded: readonly Miscoded[];
  readonly missed: readonly (Passage & Finding)[];
}

const LISTED = 40;
/** Only so many statements, those that fit their concept worst, are ranked in full. */
const SUSPECTS = 150;
/** A concept with fewer statements is too little known to call one of them odd. */
const FEWEST_USES = 4;
const MISCODED = { rivalChance: 0.6, odds: 15 };
const MISSED_CHANCE = 0.5;
/** As a share of the closest sentence's score. */
const WEAKEST_LIKENESS = 0.25;
const BACKGROUND = { documents: 60, sentences: 1500, coded: 1500 };

/** Among the given documents. */
export function* possibleSlips(
  study: Study,
  documents: readonly Id[],
  report: OnProgress,
): Steps<Slips> {
  const passages = yield* learnPassages(study);
  const missed = yield* possiblyMissed(study, passages, documents, partOf(report, 0, 2));
  const values = yield* learnValues(study, passages.namings);
  return {
    missed,
    miscoded: yield* possiblyMiscoded(study, values, new Set(documents), partOf(report, 1, 2)),
  };
}

/** Statements for which another concept is far likelier than theirs, judged without their own passage. */
function* possiblyMiscoded(
  study: Study,
  lessons: ValueLessons,
  documents: ReadonlySet<Id>,
  report: OnProgress,
): Steps<Miscoded[]> {
  const { examples, matrix } = study.precedents;
  const fits: { row: number; concept: Entity; fit: number }[] = [];
  const bestRival = new Float64Array(examples.length);
  for (const concept of study.concepts) {
    const has = Float64Array.from(examples, (example) => Number(hasValue(example, concept)));
    const own = [...examples.keys()].filter((row) => has[row] && examples[row].passage);
    if (own.length < FEWEST_USES) continue;
    const fitted = matrix.times(matrix.transposedTimes(matrix.ridge(has)));
    for (const row of own)
      if (documents.has(examples[row].statements[0].document))
        fits.push({ row, concept, fit: fitted[row] });
    fitted.forEach((fit, row) => (bestRival[row] = Math.max(bestRival[row], has[row] ? 0 : fit)));
    yield;
  }
  const suspects = fits
    .sort((a, b) => a.fit - bestRival[a.row] - (b.fit - bestRival[b.row]))
    .slice(0, SUSPECTS);
  const found: (Miscoded & { odds: number })[] = [];
  for (const [at, { row, concept }] of suspects.entries()) {
    report(at / suspects.length);
    yield;
    const statement = examples[row].statements.find(
      ({ values }) => values[concept.variable] === concept.id,
    );
    if (!statement) continue;
    const { id, document, start, stop, values } = statement;
    const candidates =
      rank(study, lessons, statement, { given: values, statement: id }).candidates.get(
        concept.variable,
      ) ?? [];
    const [{ entity: rival, chance }] = candidates;
    const odds =
      chance /
      (candidates.find(({ entity }) => entity === concept) ?? candidates[candidates.length - 1])
        .chance;
    if (
      rival &&
      !hasValue(examples[row], rival) &&
      chance >= MISCODED.rivalChance &&
      odds >= MISCODED.odds
    )
      found.push({
        key: findingKey('miscoded', id, concept.id),
        id,
        document,
        start,
        stop,
        variable: concept.variable,
        coded: concept.value,
        likelier: rival.value,
        odds,
      });
  }
  return found
    .filter((each) => !isAccepted(study.project, each))
    .sort((a, b) => b.odds - a.odds)
    .slice(0, LISTED);
}

/** Likely sentences without a statement, in documents that have been coded or marked as done. */
function* possiblyMissed(
  study: Study,
  lessons: PassageLessons,
  documents: readonly Id[],
  report: OnProgress,
): Steps<(Passage & Finding)[]> {
  const { statements, doneMarks, dismissals } = study.project;
  const worked = new Set([
    ...statements.keys(),
    ...[...doneMarks.values()].map(({ document }) => document),
  ]);
  const likely = yield* inDocuments(
    documents.filter((id) => worked.has(id)),
    report,
    (document) =>
      uncodedSentences(study, lessons, document)
        .filter(({ chance, start }) => chance >= MISSED_CHANCE && start < readUpTo(study, document))
        .map(({ start, stop, expected }) => ({
          key: findingKey('missed', document, start),
          document,
          start,
          stop,
          score: expected,
        })),
  );
  const dismissed = [...dismissals.values()];
  return best(
    likely.filter(
      (passage) =>
        !isAccepted(study.project, passage) &&
        !dismissed.some((each) => each.document === passage.document && coincide(each, passage)),
    ),
  );
}

/** By document: how many statements are to be expected in its uncoded sentences. */
export function* uncodedMatter(
  study: Study,
  documents: readonly Id[],
  report: OnProgress,
): Steps<Map<Id, number>> {
  const lessons = yield* learnPassages(study);
  const dismissed = [...study.project.dismissals.values()];
  return new Map(
    yield* inDocuments(documents, report, (document) => {
      const here = dismissed.filter((each) => each.document === document);
      const open = uncodedSentences(study, lessons, document).filter(
        (sentence) => !here.some((each) => coincide(each, sentence)),
      );
      return [[document, open.reduce((sum, { expected }) => sum + expected, 0)] as const];
    }),
  );
}

/** Sentences that read like a concept's passages and its words in the codebook, and do not have it yet. */
export function* moreLike(
  study: Study,
  concept: Entity,
  documents: readonly Id[],
  report: OnProgress,
): Steps<Passage[]> {
  const { precedents, corpus } = study;
  const sentencesToJudge = (document: Id): (Passage & { words: number[] })[] => {
    const reading = corpus.readingOf(document);
    const coded = study
      .statementsIn(document)
      .filter(({ values }) => values[concept.variable] === concept.id);
    return reading.sentences
      .filter((sentence) => !coded.some((each) => coincide(each, sentence)))
      .map((sentence) => ({
        document,
        start: sentence.start,
        stop: sentence.stop,
        words: reading.wordsOf(sentence),
      }));
  };
  const rowsWith = (wanted: boolean): (readonly number[])[] =>
    precedents.examples
      .filter((example) => hasValue(example, concept) === wanted)
      .map(({ words }) => words);
  const own = rowsWith(true);
  // Ordinary sentences are counter-examples too, or whatever sounds like any statement would be found.
  const ordinary = yield* inDocuments(
    evenlySpaced(documents, BACKGROUND.documents),
    UNREPORTED,
    (document) =>
      evenlySpaced(
        sentencesToJudge(document),
        BACKGROUND.sentences / Math.min(documents.length, BACKGROUND.documents),
      ).map(({ words }) => words),
  );
  const rows = [...own, ...evenlySpaced(rowsWith(false), BACKGROUND.coded), ...ordinary];
  const matrix = new WordMatrix(rows, corpus.lexicon);
  const weights = matrix.weigh(
    matrix.transposedTimes(
      matrix.ridge(Float64Array.from(rows, (_, row) => Number(row < own.length))),
    ),
  );
  const found = yield* inDocuments(documents, report, (document) =>
    sentencesToJudge(document)
      // A heading of two words can resemble anything.
      .map(({ words, ...passage }) => ({
        ...passage,
        score: weights.ofPassage(words) * Math.min(1, words.length / 8),
      }))
      .filter(({ score }) => score > 0.02),
  );
  const closest = best(found);
  return closest.filter(({ score }) => score >= WEAKEST_LIKENESS * closest[0].score);
}

function* inDocuments<T>(
  documents: readonly Id[],
  report: OnProgress,
  find: (document: Id) => T[],
): Steps<T[]> {
  const found: T[][] = [];
  for (const document of documents) {
    report(found.push(find(document)) / documents.length);
    yield;
  }
  return found.flat();
}

function best<P extends { score: number }>(passages: P[]): P[] {
  return passages.sort((a, b) => b.score - a.score).slice(0, LISTED);
}
