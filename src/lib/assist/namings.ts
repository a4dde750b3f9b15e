import type { Id, Statement } from '$lib/model/records';
import type { Passage } from './precedents';
import type { Study } from './study';
import { possibleSpeakers } from './text/proper-names';

const CLEAR_MENTION = 0.33;

/** What coded documents show about names: which of them speak, and for whom. */
export class Namings {
  private readonly documents = new Map<Id, Map<Id, boolean>>();
  /** By word: the statements beside which it stood as part of a name. */
  private readonly beside = new Map<number, { statement: Statement; claim: number }[]>();

  count(study: Study, document: Id): void {
    for (const statement of study.statementsIn(document))
      for (const [word, claim] of nameWordsAt(study, statement)) {
        if (!this.beside.has(word)) this.beside.set(word, []);
        this.beside.get(word)?.push({ statement, claim });
      }
    const coded = new Set(
      study.statementsIn(document).flatMap(({ values }) => Object.values(values)),
    );
    for (const values of study.actors)
      for (const { entity, strength } of values.mentionsIn(study.corpus.readingOf(document))) {
        if (strength < CLEAR_MENTION) continue;
        const { id } = values.entities[entity];
        this.documents.set(
          id,
          (this.documents.get(id) ?? new Map<Id, boolean>()).set(document, coded.has(id)),
        );
      }
  }

  /**
   * By entity, from 0 to 1: how far a name beside the passage stood for it in other documents. So a
   * minister leads to her ministry, also where the codebook is in another language than the texts.
   */
  meantBy(study: Study, passage: Passage, variable: Id): Map<Id, number> {
    const meant = new Map<Id, number>();
    for (const [word, claimHere] of nameWordsAt(study, passage)) {
      const claims = new Map<Id, number>();
      let total = 0.3;
      for (const { statement, claim } of this.beside.get(word) ?? []) {
        if (statement.document === passage.document) continue;
        const entity = String(statement.values[variable]);
        claims.set(entity, (claims.get(entity) ?? 0) + claim);
        total += claim;
      }
      for (const [entity, claim] of claims)
        meant.set(entity, Math.max(meant.get(entity) ?? 0, (Math.sqrt(claimHere) * claim) / total));
    }
    return meant;
  }

  /** How often an actor is coded in the other documents that name it: a government is often named, and seldom speaks. */
  codedShare(entity: Id, except: Id): number {
    let [named, coded] = [1, 1];
    for (const [document, isCoded] of this.documents.get(entity) ?? []) {
      if (document === except) continue;
      named++;
      if (isCoded) coded++;
    }
    return coded / named;
  }
}

/** The words of the names that may speak in a passage, each with its best claim. */
function nameWordsAt({ corpus }: Study, passage: Passage): Map<number, number> {
  const reading = corpus.readingOf(passage.document);
  const words = new Map<number, number>();
  for (const { name, claim } of possibleSpeakers(corpus.properNamesIn(reading), passage, reading))
    for (const word of reading.words.ids.slice(name.firstWord, name.endWord))
      if (corpus.use.rarity(word) > 0.5) words.set(word, Math.max(claim, words.get(word) ?? 0));
  return words;
}
