import type { Answers } from '$lib/model/edits/statements';
import type { Entity, Id } from '$lib/model/records';
import type { Example, Passage } from '../precedents';
import type { Study } from '../study';

/** Why a concept is proposed for a passage. */
export interface Explanation {
  readonly variable: Id;
  /** The passage's words that weighed most, as they are written there. */
  readonly words: readonly string[];
  /** The passages with this concept that are most like it. */
  readonly nearest: readonly (Passage & { readonly id: Id; readonly quote: string })[];
}

const WORDS = 5;
const NEAREST = 2;

export function hasValue({ statements, entity }: Example, { id, variable }: Entity): boolean {
  return entity?.id === id || statements.some(({ values }) => values[variable] === id);
}

/** For each concept among the answers. */
export function explain(study: Study, passage: Passage, answers: Answers): Explanation[] {
  const { precedents, corpus } = study;
  const { examples, matrix } = precedents;
  const { cosines } = precedents.resemblanceOf(passage, 'nothing');
  const quote = precedents.quoteOf(passage);
  const { ids, starts, stops } = corpus.lexicon.read(quote);
  const spellings = new Map(
    ids.map((id, at) => [id, quote.slice(starts[at], stops[at]).replace(/-\s+/g, '')]),
  );
  return study.concepts
    .filter(({ variable, value }) => answers[variable] === value)
    .map((concept) => {
      const has = Float64Array.from(examples, (example) => Number(hasValue(example, concept)));
      const { ofWord } = matrix.weigh(matrix.transposedTimes(matrix.ridge(has)));
      const words = [...spellings.keys()]
        .filter((word) => ofWord(word) > 0 && corpus.use.rarity(word) > 0.15)
        .sort((a, b) => ofWord(b) - ofWord(a));
      const rows = [...examples.keys()].filter(
        (row) => has[row] && examples[row].passage && cosines[row] > 0,
      );
      return {
        variable: concept.variable,
        words: words.slice(0, WORDS).map((word) => spellings.get(word) ?? ''),
        nearest: rows
          .sort((a, b) => cosines[b] - cosines[a])
          .slice(0, NEAREST)
          .map((row) => {
            const { id, document, start, stop } = examples[row].statements[0];
            return {
              id,
              document,
              start,
              stop,
              quote: precedents.quoteOf({ document, start, stop }),
            };
          }),
      };
    });
}
