/**
 * Which concepts were coded on passages like this one: Rocchio's nearest centroid. A passage is its
 * set of word stems, and a concept the share p(t, c) of its passages that hold each stem t.
 * score(c) = Σt idf(t) · √p(t, c) / ⁴√(mean stems of c's passages), with idf(t) = ln((N + 1) / df(t)).
 * The words of a concept's own label count as if they were in all of its passages.
 */
import type { Entity, Id } from '$lib/model/records';
import { fold } from '$lib/model/text/words';
import { Tally, TallyTable } from './tally';

/** Cutting words short stands in for a stemmer, in any language. */
const STEM_LENGTH = 6;
const WORDS = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]{1,2}|[\p{L}\p{N}]{3,}/gu;

function stemsOf(text: string): Set<string> {
  return new Set((fold(text).match(WORDS) ?? []).map((word) => word.slice(0, STEM_LENGTH)));
}

export class Resemblance {
  private readonly passagesWithStem = new Tally<string>();
  private readonly conceptsOfStem = new TallyTable<string, Id>();
  private readonly passagesOfConcept = new Tally<Id>();
  private readonly stemsOfConcept = new Tally<Id>();
  private passages = 0;

  /** An amount of -1 forgets a passage. */
  learn(passage: string, concepts: readonly Id[], amount: 1 | -1): void {
    if (concepts.length === 0) return;
    const stems = stemsOf(passage);
    this.passages += amount;
    for (const stem of stems) this.passagesWithStem.add(stem, amount);
    for (const concept of concepts) {
      this.passagesOfConcept.add(concept, amount);
      this.stemsOfConcept.add(concept, amount * stems.size);
      for (const stem of stems) this.conceptsOfStem.add(stem, concept, amount);
    }
  }

  /** The concepts that share any word with the passage, the most alike first. */
  rank(passage: string, concepts: readonly Entity[]): Entity[] {
    const stems = [...stemsOf(passage)].map((stem) => ({
      stem,
      uses: this.conceptsOfStem.get(stem),
      idf: Math.log((this.passages + 2) / (this.passagesWithStem.of(stem) + 1)),
    }));
    const scoreOf = ({ id, value }: Entity): number => {
      const label = stemsOf(value);
      const passages = this.passagesOfConcept.of(id) + 1;
      let sum = 0;
      for (const { stem, uses, idf } of stems)
        sum += idf * (label.has(stem) ? 1 : Math.sqrt((uses?.of(id) ?? 0) / passages));
      return sum / ((this.stemsOfConcept.of(id) + stems.length) / passages) ** 0.25;
    };
    return concepts
      .map((concept) => ({ concept, score: scoreOf(concept) }))
      .filter(({ score }) => score > 0)
      .sort((a, b) => b.score - a.score)
      .map(({ concept }) => concept);
  }
}
