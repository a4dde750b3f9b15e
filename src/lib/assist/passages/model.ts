/**
 * Which sentences hold a statement: logistic regression on their n-grams and on signals that mean the
 * same in every project, such as quotation marks. The signals' weights start from a prior.
 */
import type { Span } from '$lib/model/records';
import { evenlySpaced } from '../corpus';
import { priorWeights, type Prior } from '../learning/choice';
import type { Steps } from '$lib/model/steps';
import { addScaled, dot, logistic, minimize } from '../learning/solve';
import { WordMatrix, type WordWeights } from '../learning/word-matrix';
import type { Lexicon } from '../text/lexicon';
import type { Mention, Placed } from '../text/mentions';
import { coincide, overlapping, sharedLength, type Reading } from '../text/reading';

export const PASSAGE_PRIOR = {
  any: [-3, 1.5],
  length: [0.5, 0.3],
  isProse: [0.6, 0.4],
  asks: [-0.3, 0.3],
  figures: [-0.5, 0.4],
  quoted: [0.5, 0.4],
  speech: [0.6, 0.4],
  actor: [0.5, 0.4],
  speaker: [0.6, 0.4],
  nameSpeaks: [0.5, 0.3],
  afterSpeaker: [0.4, 0.4],
  beforeSpeaker: [0.2, 0.3],
  actorInParagraph: [0.4, 0.4],
  speechInParagraph: [0.3, 0.3],
  opensParagraph: [0, 0.3],
  concept: [0.5, 0.3],
  conceptNearby: [0.3, 0.3],
  early: [0.1, 0.3],
  late: [0, 0.3],
  longDocument: [-0.2, 0.15],
} as const satisfies Prior<string>;

/** A document as the model sees it. */
export interface Material {
  readonly reading: Reading;
  /** Of actors, each as strong as it is likely to be coded. */
  readonly mentions: readonly Mention[];
  /** Whether the codebook has them or not. */
  readonly names: readonly Placed[];
  /** How much a word points to a concept of the codebook, from 0 to 1. */
  readonly conceptWeight: (word: number) => number;
}

export interface CodedMaterial extends Material {
  readonly statements: readonly Span[];
  /** The coder has not read beyond this position. */
  readonly readUpTo: number;
}

export interface ScoredSentence extends Span {
  readonly paragraph: number;
  /** That a statement is coded on it. */
  readonly chance: number;
  /** That it holds a statement which no likelier neighbour holds. */
  readonly expected: number;
  /** New statements to be expected per 100 characters read, if passages are read by falling score. */
  readonly score: number;
}

const MOST_SENTENCES = { coded: 2500, uncoded: 7000 };
const ROUNDS = 30;
/** The standard deviation of the prior on the n-grams' weights. */
const WORD_SPREAD = 1.5;
/** Turning to a passage costs as much as reading this many characters. */
const TURNING = 30;

export class PassageModel {
  private constructor(
    private readonly signalWeights: Float64Array,
    readonly wordWeights: WordWeights | undefined,
    /** How often a statement runs on into the next sentence. */
    readonly runsOn: number,
    /** The share of sentences that are coded. */
    readonly codedShare: number,
  ) {}

  static readonly UNTAUGHT = new PassageModel(priorWeights(PASSAGE_PRIOR), undefined, 0.3, 0.15);

  static *learn(documents: Iterable<CodedMaterial>, lexicon: Lexicon): Steps<PassageModel> {
    const rows: { words: number[]; signals: Float64Array; coded: boolean }[] = [];
    let continued = 0;
    for (const material of documents) {
      const { reading, statements, readUpTo } = material;
      const coded = new Set<Span>();
      for (const statement of statements) {
        const covered = overlapping(reading.sentences, statement).filter((each) =>
          coincide(each, statement),
        );
        covered.forEach((sentence, at) => {
          if (at > 0 && !coded.has(sentence)) continued++;
          coded.add(sentence);
        });
      }
      signalsOf(material).forEach((signals, at) => {
        const sentence = reading.sentences[at];
        if (sentence.start < readUpTo)
          rows.push({ words: reading.wordsOf(sentence), signals, coded: coded.has(sentence) });
      });
      yield;
    }
    const [coded, uncoded] = [true, false].map((wanted) =>
      rows.filter((row) => row.coded === wanted),
    );
    if (coded.length === 0) return PassageModel.UNTAUGHT;
    const [positives, negatives] = [
      evenlySpaced(coded, MOST_SENTENCES.coded),
      evenlySpaced(uncoded, MOST_SENTENCES.uncoded),
    ];
    const sample = [...positives, ...negatives];
    const matrix = new WordMatrix(
      sample.map(({ words }) => words),
      lexicon,
    );
    yield;

    // Sampling changes the odds of a coded sentence by a known factor.
    const offset = Math.log(
      ((positives.length / coded.length) * (uncoded.length + 1)) / (negatives.length + 1),
    );
    const spreads = Object.values(PASSAGE_PRIOR).map(([, spread]) => spread);
    const signalWeightsAt = (at: Float64Array): Float64Array =>
      priorWeights(PASSAGE_PRIOR).map((mean, i) => mean + spreads[i] * at[matrix.width + i]);
    const best = yield* minimize(
      (at, gradient) => {
        const weights = signalWeightsAt(at);
        const ofSignals = gradient.subarray(matrix.width);
        let loss = 0;
        const errors = matrix.times(at.subarray(0, matrix.width)).map((ofWords, row) => {
          const { signals, coded } = sample[row];
          const chance = logistic(offset + WORD_SPREAD * ofWords + dot(weights, signals));
          loss -= Math.log((coded ? chance : 1 - chance) + 1e-300);
          addScaled(ofSignals, chance - Number(coded), signals);
          return chance - Number(coded);
        });
        spreads.forEach((spread, i) => (ofSignals[i] *= spread));
        addScaled(gradient, WORD_SPREAD, matrix.transposedTimes(errors));
        return loss;
      },
      matrix.width + spreads.length,
      ROUNDS,
    );
    const wordWeights = matrix.weigh(best.slice(0, matrix.width).map((each) => each * WORD_SPREAD));
    return new PassageModel(
      signalWeightsAt(best),
      wordWeights,
      (continued + 1) / (coded.length + 3),
      (coded.length + 15) / (rows.length + 100),
    );
  }

  score(material: Material): ScoredSentence[] {
    const { sentences } = material.reading;
    const chances = signalsOf(material).map((signals, at) => {
      const ofWords = this.wordWeights?.ofPassage(material.reading.wordsOf(sentences[at])) ?? 0;
      return logistic(dot(this.signalWeights, signals) + ofWords);
    });
    return sentences.map(({ start, stop, paragraph }, at) => {
      // Next to a likelier sentence, this one may only continue a statement that is found already.
      const likelier = [at - 1, at + 1].filter(
        (other) => chances[other] > chances[at] && sentences[other].paragraph === paragraph,
      );
      const isNew = (1 - this.runsOn) ** likelier.length;
      return {
        start,
        stop,
        paragraph,
        chance: chances[at],
        expected: chances[at] * isNew,
        score: (chances[at] * isNew) / ((stop - start + TURNING) / 100),
      };
    });
  }
}

/** For each sentence, in the order of `PASSAGE_PRIOR`. */
function signalsOf({ reading, mentions, names, conceptWeight }: Material): Float64Array[] {
  const { sentences, text } = reading;
  const own = sentences.map((sentence) => {
    const quote = text.slice(sentence.start, sentence.stop);
    const quoted = overlapping(reading.quotations, sentence).reduce(
      (sum, each) => sum + sharedLength(each, sentence),
      0,
    );
    return {
      quote,
      quoted: Math.sqrt(quoted / quote.length),
      speech: Number(reading.speech.slice(sentence.firstWord, sentence.endWord).includes(true)),
      concept: Math.log1p(
        reading.wordsOf(sentence).reduce((sum, word) => sum + conceptWeight(word), 0),
      ),
      actor: 0,
      speaker: 0,
      nameSpeaks: 0,
    };
  });
  const paragraphs = reading.paragraphs.map(() => ({ actor: 0, speech: 0 }));
  for (const { start, strength, speaks, quoted } of mentions) {
    const sentence = own[reading.sentenceAt(start)];
    if (!sentence || quoted) continue;
    sentence.actor = Math.max(sentence.actor, strength);
    sentence.speaker = Math.max(sentence.speaker, strength * speaks);
  }
  for (const { start, speaks } of names) {
    const sentence = own[reading.sentenceAt(start)];
    if (sentence) sentence.nameSpeaks = Math.max(sentence.nameSpeaks, speaks);
  }
  own.forEach(({ actor, speech, quoted }, at) => {
    const paragraph = paragraphs[sentences[at].paragraph];
    paragraph.actor = Math.max(paragraph.actor, actor);
    paragraph.speech = Math.max(paragraph.speech, speech, quoted);
  });
  const voice = (at: number): number => (own[at] ? (own[at].speaker + own[at].actor) / 2 : 0);
  return own.map(({ quote, quoted, speech, concept, actor, speaker, nameSpeaks }, at) => {
    const { paragraph, start } = sentences[at];
    const signals: Record<keyof typeof PASSAGE_PRIOR, number> = {
      any: 1,
      length: Math.log(Math.min(quote.length, 400) / 120),
      isProse: Number(/[.!?…。！？؟।"'”“’»«」)]$/u.test(quote)) - 1,
      asks: Number(/[?？؟]$/u.test(quote)),
      figures: Math.min(1, (10 * (quote.match(/\d/g)?.length ?? 0)) / quote.length),
      quoted,
      speech,
      actor,
      speaker,
      nameSpeaks,
      afterSpeaker: Math.max(voice(at - 1), 0.6 * voice(at - 2), 0.3 * voice(at - 3)),
      beforeSpeaker: voice(at + 1),
      actorInParagraph: paragraphs[paragraph].actor,
      speechInParagraph: paragraphs[paragraph].speech,
      opensParagraph: Number(sentences[at - 1]?.paragraph !== paragraph),
      concept,
      conceptNearby: ((own[at - 1]?.concept ?? 0) + (own[at + 1]?.concept ?? 0)) / 2,
      early: 1 / (1 + start / 600),
      late: start / text.length - 0.5,
      longDocument: Math.log(Math.min(text.length, 30_000) / 4000),
    };
    return Float64Array.from(Object.values(signals));
  });
}
