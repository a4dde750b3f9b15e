import { isDone, textOf } from '$lib/model/queries';
import type { Id, Span } from '$lib/model/records';
import type { Steps } from '$lib/model/steps';
import { Namings } from '../namings';
import type { Study } from '../study';
import { overlapping, sharedLength } from '../text/reading';
import { PassageModel, type CodedMaterial, type Material, type ScoredSentence } from './model';

export interface PassageLessons {
  readonly model: PassageModel;
  readonly namings: Namings;
}

/** Passages are learnt from the documents coded last, up to about this many characters. */
const MOST_CHARACTERS = 1_500_000;
/** A sentence is marked if it is this many times as likely to be coded as the average one, within limits. */
const MARKED = { lift: 2, least: 0.2, most: 0.45 };
/** Where nearly everything is likely, marks would say nothing. Only so much of a text gets them. */
const MOST_MARKED = { share: 0.4, sentences: 4 };
const LONGEST_MARK = 600;
/** With fewer statements, only sentences with a concept's words are marked. */
const FEW_STATEMENTS = 10;

export function* learnPassages(study: Study): Steps<PassageLessons> {
  const { project, precedents, corpus } = study;
  const namings = new Namings();
  const documents: Id[] = [];
  let characters = 0;
  for (const document of new Set(precedents.statements.map((each) => each.document))) {
    if (characters > MOST_CHARACTERS) break;
    characters += textOf(project, document).length;
    documents.push(document);
    namings.count(study, document);
    yield;
  }
  function* coded(): Generator<CodedMaterial> {
    for (const document of documents)
      yield {
        ...materialOf(study, namings, document),
        statements: study.statementsIn(document),
        readUpTo: readUpTo(study, document),
      };
  }
  return { model: yield* PassageModel.learn(coded(), corpus.lexicon), namings };
}

/** The document that was coded last may be unfinished. Its rest then says nothing about what is not coded. */
export function readUpTo(study: Study, document: Id): number {
  const [newest] = study.precedents.statements;
  if (newest?.document !== document || isDone(study.project, document, newest.coder))
    return Infinity;
  return study.statementsIn(document).at(-1)?.stop ?? 0;
}

export function scoreSentences(
  study: Study,
  { model, namings }: PassageLessons,
  document: Id,
): ScoredSentence[] {
  return model.score(materialOf(study, namings, document));
}

/** The passages to mark in a document, coded or not, in reading order. */
export function likelyPassages(study: Study, lessons: PassageLessons, document: Id): Span[] {
  const { codedShare, runsOn } = lessons.model;
  const reading = study.corpus.readingOf(document);
  const scored = scoreSentences(study, lessons, document);
  const falling = scored.map(({ chance }) => chance).sort((a, b) => b - a);
  const least = Math.max(
    Math.min(MARKED.most, Math.max(MARKED.least, MARKED.lift * codedShare)),
    falling[Math.max(MOST_MARKED.sentences, Math.floor(MOST_MARKED.share * scored.length)) - 1] ??
      0,
  );
  const isUntaught = study.precedents.statements.length < FEW_STATEMENTS;
  const passages: Span[] = [];
  let lastMarked = -Infinity;
  scored.forEach(({ start, stop, chance, paragraph }, at) => {
    if (chance < least) return;
    if (
      isUntaught &&
      !reading.wordsOf(reading.sentences[at]).some((word) => study.conceptWeight(word) > 0.5)
    )
      return;
    const last = passages[passages.length - 1];
    const follows =
      lastMarked === at - 1 &&
      reading.sentences[lastMarked].paragraph === paragraph &&
      stop - last.start <= LONGEST_MARK;
    const sharesQuotation =
      follows &&
      overlapping(reading.quotations, { start: last.stop, stop: start + 1 }).some(
        (each) => each.start < last.stop - 1,
      );
    if (sharesQuotation || (follows && runsOn > 0.5))
      passages[passages.length - 1] = { start: last.start, stop };
    else passages.push({ start, stop });
    lastMarked = at;
  });
  return passages;
}

/** The sentences of a document that no statement touches. */
export function uncodedSentences(
  study: Study,
  lessons: PassageLessons,
  document: Id,
): ScoredSentence[] {
  const statements = study.statementsIn(document);
  return scoreSentences(study, lessons, document).filter(
    (sentence) => !statements.some((each) => sharedLength(each, sentence) > 0),
  );
}

function materialOf(study: Study, namings: Namings, document: Id): Material {
  const reading = study.corpus.readingOf(document);
  const mentions = study.actors.flatMap((values) => {
    const shares: number[] = [];
    return values.mentionsIn(reading).map((mention) => {
      const share = (shares[mention.entity] ??= namings.codedShare(
        values.entities[mention.entity].id,
        document,
      ));
      return { ...mention, strength: mention.strength * Math.sqrt(share) };
    });
  });
  return {
    reading,
    mentions,
    names: study.corpus.properNamesIn(reading),
    conceptWeight: study.conceptWeight,
  };
}
