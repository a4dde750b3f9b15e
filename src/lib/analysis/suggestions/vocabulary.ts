import { statementsIn, type Project } from '$lib/model/project';
import { attributesOf, entitiesOf, quoteOf, textOf, variablesOf } from '$lib/model/queries';
import type { Entity, Id, Statement, Variable } from '$lib/model/records';
import { twinFinder } from '$lib/model/text/twins';
import { compareText, fold } from '$lib/model/text/words';
import type { CodingMemory } from './coding-memory';
import { mentionFinder } from './mentions';
import { holdsActors, leaderOf } from './roles';

/** Why an entity is near the top of the list. */
export type Reason = 'usual' | 'inPassage' | 'beforePassage' | 'previous' | 'resembles' | 'twin';

export interface Offer {
  readonly entity: Entity;
  readonly reason?: Reason;
}

const PROPOSALS_OF_A_KIND = 3;

/** The entities of one variable, ready to be offered. Good for as long as they stay the same. */
export class Vocabulary {
  private readonly entities: readonly Entity[];
  private order?: { readonly of: object; readonly version: number; readonly offers: Offer[] };
  private readonly definitionAttributes: readonly Id[];
  private readonly alias?: Id;
  private folded?: readonly {
    readonly entity: Entity;
    readonly label: string;
    readonly alias: string;
  }[];
  private findMentions?: ReturnType<typeof mentionFinder>;
  private findTwins?: (label: string) => Entity[];

  constructor(
    project: Pick<Project, 'entities' | 'attributes'>,
    private readonly variable: Variable,
  ) {
    const attributes = attributesOf(project, variable.id);
    const named = (wanted: string): Id[] =>
      attributes.filter(({ name }) => fold(name) === wanted).map(({ id }) => id);
    this.entities = entitiesOf(project, variable.id);
    this.definitionAttributes = [...named('definition'), ...named('notes')];
    this.alias = named('alias')[0];
  }

  definitionOf(entity: Entity): string | undefined {
    return this.definitionAttributes.map((id) => entity.attributes[id]).find(Boolean);
  }

  /** What to offer before anything is typed: proposals for this passage, then the rest by use. */
  browse(project: Project, statement: Statement, memory: CodingMemory): Offer[] {
    const proposals = holdsActors(this.variable)
      ? this.actorsFor(project, statement, memory)
      : this.conceptsFor(project, statement, memory);
    const proposed = new Set(proposals.map(({ entity }) => entity));
    return distinct(proposals).concat(
      this.byUse(memory).filter(({ entity }) => !proposed.has(entity)),
    );
  }

  /** What to offer for typed text, whatever its case and accents. Among equal matches, `browsed` gives the order. */
  search(typed: string, browsed: readonly Offer[]): Offer[] {
    this.folded ??= this.entities.map((entity) => ({
      entity,
      label: fold(entity.value),
      alias: fold(entity.attributes[this.alias ?? ''] ?? ''),
    }));
    const query = fold(typed).trim();
    const words = query.split(/\s+/);
    const grades = new Map<Entity, number>();
    for (const { entity, label, alias } of this.folded) {
      const names = `${label} ${alias}`;
      if (entity.value === typed) grades.set(entity, 0);
      else if (label.trim() === query) grades.set(entity, 1);
      else if (label.startsWith(query)) grades.set(entity, 2);
      else if (words.every((word) => names.includes(word)))
        grades.set(entity, words.every((word) => startsAWord(names, word)) ? 3 : 4);
    }
    const gradeOf = ({ entity }: Offer): number => grades.get(entity) ?? 0;
    const matches = browsed
      .filter(({ entity }) => grades.has(entity))
      .sort((a, b) => gradeOf(a) - gradeOf(b));
    return distinct([
      ...matches,
      ...this.twinsOf(typed).map((entity): Offer => ({ entity, reason: 'twin' })),
    ]);
  }

  twinsOf(typed: string): Entity[] {
    this.findTwins ??= twinFinder(this.entities, ({ value }) => value);
    return this.findTwins(typed).filter(({ value }) => value !== typed);
  }

  /** Sorts only if a count has changed. Call it early to spare `browse` the wait. */
  byUse({ uses }: CodingMemory): readonly Offer[] {
    if (this.order?.of !== uses || this.order.version !== uses.version) {
      const offers = (this.order?.offers ?? this.entities.map((entity) => ({ entity })))
        .map((offer) => ({ offer, count: uses.of(offer.entity.id) }))
        .sort(
          (a, b) => b.count - a.count || compareText(a.offer.entity.value, b.offer.entity.value),
        )
        .map(({ offer }) => offer);
      this.order = { of: uses, version: uses.version, offers };
    }
    return this.order.offers;
  }

  private actorsFor(project: Project, statement: Statement, memory: CodingMemory): Offer[] {
    const { variable } = this;
    const offer = (id: unknown, reason: Reason): Offer[] => {
      const entity = project.entities.get(String(id));
      return entity?.variable === variable.id ? [{ entity, reason }] : [];
    };
    const leader = leaderOf(variable, variablesOf(project, variable.statementType));
    const companions = leader && memory.companions.get(String(statement.values[leader.id]));
    const usual = [...(companions ?? [])].sort((a, b) => b[1] - a[1])[0]?.[0];

    this.findMentions ??= mentionFinder(this.entities, {
      alias: this.alias,
      bySurname: !leader && !/organi/i.test(variable.name),
    });
    const mentions = this.findMentions(textOf(project, statement.document), statement).slice(
      0,
      PROPOSALS_OF_A_KIND,
    );
    const previous = statementsIn(project, statement.document).findLast(
      (each) =>
        each.id !== statement.id && each.start <= statement.start && variable.id in each.values,
    );
    return [
      ...offer(usual, 'usual'),
      ...mentions.flatMap(({ entity, inside }) =>
        offer(entity.id, inside ? 'inPassage' : 'beforePassage'),
      ),
      ...offer(previous?.values[variable.id], 'previous'),
    ];
  }

  private conceptsFor(project: Project, statement: Statement, memory: CodingMemory): Offer[] {
    const alike = memory.resemblance.rank(quoteOf(project, statement), this.entities);
    return alike.slice(0, PROPOSALS_OF_A_KIND).map((entity) => ({ entity, reason: 'resembles' }));
  }
}

function startsAWord(text: string, word: string): boolean {
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
    if (at === 0 || !/[\p{L}\p{N}]/u.test(text[at - 1])) return true;
  }
  return false;
}

function distinct(offers: readonly Offer[]): Offer[] {
  const seen = new Set<Id>();
  return offers.filter(({ entity }) => !seen.has(entity.id) && seen.add(entity.id));
}
