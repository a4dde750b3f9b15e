import type { Words } from './lexicon';

/** How the words of a sample of the project's texts are used. It tells names from common words without a dictionary. */
export class WordUse {
  private readonly counts = new Map<number, { all: number; lower: number; texts: number }>();
  private texts = 0;
  private words = 0;
  private capitalized = 0;

  constructor(sample: Iterable<Words>) {
    for (const { ids, casings } of sample) {
      const seen = new Set<number>();
      this.texts++;
      this.words += ids.length;
      ids.forEach((id, at) => {
        let count = this.counts.get(id);
        if (!count) this.counts.set(id, (count = { all: 0, lower: 0, texts: 0 }));
        count.all++;
        if (casings[at] === 'lower') count.lower++;
        if (
          casings[at] === 'capitalized' &&
          casings[at - 1] === 'lower' &&
          casings[at + 1] === 'lower'
        )
          this.capitalized++;
        if (!seen.has(id)) count.texts++;
        seen.add(id);
      });
    }
  }

  /** As German does. A capital then says little about a word. */
  get capitalizesNouns(): boolean {
    return this.capitalized > 0.11 * this.words;
  }

  /** Near 1 for a word that is usually written in lower case, and 0 for a name. */
  lowerShare(word: number): number {
    const count = this.counts.get(word);
    return count ? count.lower / (count.all + 0.5) : 0;
  }

  /** Near 0 for words such as "the", and near 1 for most others. */
  rarity(word: number): number {
    return 1 / (1 + ((300 * (this.counts.get(word)?.all ?? 0)) / (this.words + 3000)) ** 2);
  }

  /** The share of texts that hold the word, shrunk towards 0 where there are few. */
  spread(word: number): number {
    return (this.counts.get(word)?.texts ?? 0) / (this.texts + 4);
  }
}
