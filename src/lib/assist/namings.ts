import type { Id } from '$lib/model/records';
import type { Study } from './study';

const CLEAR_MENTION = 0.45;

/** How often an actor who is named in a document is coded in it. A government is often named, and seldom speaks. */
export class Namings {
  private readonly documents = new Map<Id, Map<Id, boolean>>();

  count(study: Study, document: Id): void {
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

  /** Among the other documents. It is 1 for an actor whom none of them names. */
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
