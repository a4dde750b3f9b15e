import { entryOf } from '$lib/model/codebook/entries';
import { groupBy } from '$lib/model/collections';
import { allStatements, type Project } from '$lib/model/project';
import { inNumberOrder, textOf } from '$lib/model/queries';
import type { DocumentRecord, Entity, Id, Span, Statement } from '$lib/model/records';
import type { Values } from './corpus';
import { WordMatrix } from './learning/word-matrix';
import type { Lexicon } from './text/lexicon';

export interface Passage extends Span {
  readonly document: Id;
}

/** A text whose values are known: a coded passage, or a concept's words in the codebook. */
export interface Example {
  readonly passage?: Passage;
  readonly statements: readonly Statement[];
  readonly entity?: Entity;
  readonly words: readonly number[];
}

/** The examples that have one value. */
interface Group {
  readonly examples: readonly number[];
  /** The mean cosine between two of them. */
  readonly cohesion: number;
}

/** What is set aside, so that a coded statement can be judged as if it were not yet coded. */
export type SetAside = 'nothing' | 'passage' | 'document';

/** How a passage relates to each example. */
export interface Resemblance {
  readonly cosines: Float64Array;
  /** Ridge regression's prediction for a value is the sum of these over the examples that have it. */
  readonly votes: Float64Array;
  /** The same, by the text around the passages. */
  readonly contextVotes: Float64Array;
  readonly without: readonly number[];
}

/** Beyond these, more statements cost time and teach little. The newest are kept. */
const MOST_STATEMENTS = 10_000;
const MOST_CONTEXTS = 1500;
/** In characters. */
const CONTEXT = { before: 250, after: 60 };

export function byDate(a: DocumentRecord, b: DocumentRecord): number {
  return a.date - b.date || a.number - b.number;
}

export function passageKey({ document, start, stop }: Passage): string {
  return `${document} ${start} ${stop}`;
}

/** The words of passages, by their text, handed from one `Precedents` to the next. */
export type WordCache = Map<string, readonly number[]>;

/** What has been coded with one statement type, ready to be compared with a new passage. */
export class Precedents {
  /** The newest first. */
  readonly statements: readonly Statement[];
  readonly examples: readonly Example[];
  readonly matrix: WordMatrix;
  /** For each example, the place of its document in time; -1 for one from the codebook. */
  readonly dateRanks: Int32Array;
  private readonly ranks: ReadonlyMap<Id, number>;
  readonly words: WordCache = new Map();
  private last?: { readonly key: string; readonly resemblance: Resemblance };
  private readonly groups = new Map<Values, readonly Group[]>();
  private readonly contexts: WordMatrix;
  private readonly rowsByDocument: ReadonlyMap<Id | undefined, number[]>;

  constructor(
    private readonly project: Project,
    statementType: Id,
    private readonly concepts: readonly Entity[],
    private readonly lexicon: Lexicon,
    earlier?: WordCache,
  ) {
    const ofType = allStatements(project).filter((each) => each.statementType === statementType);
    this.statements = inNumberOrder(ofType).reverse().slice(0, MOST_STATEMENTS);
    const wordsOf = (text: string): readonly number[] => {
      const words = earlier?.get(text) ?? lexicon.distinctIn(text);
      this.words.set(text, words);
      return words;
    };
    const coded = [...groupBy(this.statements, passageKey).values()].map((statements) => ({
      passage: statements[0],
      statements,
      words: wordsOf(this.quoteOf(statements[0])),
    }));
    const described = concepts.flatMap((entity) => {
      const { definition, aliases, examples } = entryOf(project, entity);
      return [[entity.value, ...aliases].join(' '), definition, ...examples]
        .filter(Boolean)
        .map((text) => ({ entity, statements: [], words: wordsOf(text) }));
    });
    this.examples = [...coded, ...described];
    this.matrix = new WordMatrix(
      this.examples.map(({ words }) => words),
      lexicon,
    );
    const contexts = coded.slice(0, MOST_CONTEXTS).map(({ passage }) => this.contextOf(passage));
    this.contexts = new WordMatrix(contexts.map(wordsOf), lexicon);
    this.rowsByDocument = groupBy(coded.keys(), (row) => coded[row].passage.document);
    this.ranks = new Map(
      [...project.documents.values()].sort(byDate).map(({ id }, rank) => [id, rank]),
    );
    this.dateRanks = Int32Array.from(this.examples, ({ passage }) =>
      passage ? this.dateRankOf(passage.document) : -1,
    );
  }

  dateRankOf(document: Id): number {
    return this.ranks.get(document) ?? 0;
  }

  /** For each row of a variable's values. */
  groupsOf(values: Values): readonly Group[] {
    let groups = this.groups.get(values);
    if (!groups) {
      const members: number[][] = Array.from({ length: values.entities.length + 1 }, () => []);
      this.examples.forEach(({ statements, entity }, example) => {
        for (const row of entity
          ? [values.places.get(entity.id)]
          : statements.map((each) => values.rowOf(each)))
          if (row !== undefined && members[row].at(-1) !== example) members[row].push(example);
      });
      // Actors are many, and what their passages have in common says little.
      const areConcepts = this.concepts.includes(values.entities[0]);
      groups = members.map((examples) => ({
        examples,
        cohesion: areConcepts ? this.matrix.meanCosine(examples) : 0,
      }));
      this.groups.set(values, groups);
    }
    return groups;
  }

  quoteOf({ document, start, stop }: Passage): string {
    return textOf(this.project, document).slice(start, stop);
  }

  /** The last answer is kept, since a passage is ranked anew with each value that the coder gives. */
  resemblanceOf(passage: Passage, aside: SetAside): Resemblance {
    const key = `${passageKey(passage)} ${aside}`;
    if (this.last?.key !== key) this.last = { key, resemblance: this.compare(passage, aside) };
    return this.last.resemblance;
  }

  private compare(passage: Passage, aside: SetAside): Resemblance {
    const without = (this.rowsByDocument.get(passage.document) ?? []).filter((row) => {
      const { start, stop } = this.examples[row].statements[0];
      return aside === 'passage'
        ? start < passage.stop && passage.start < stop
        : aside === 'document';
    });
    const cosines = this.matrix.similarities(this.lexicon.distinctIn(this.quoteOf(passage)));
    for (const row of without) cosines[row] = 0;
    const context = this.contexts.similarities(this.lexicon.distinctIn(this.contextOf(passage)));
    return {
      cosines,
      votes: this.matrix.ridge(cosines, without),
      contextVotes: this.contexts.ridge(
        context,
        without.filter((row) => row < context.length),
      ),
      without,
    };
  }

  /** The passage with what leads up to it, where its speaker and its subject are mostly named. */
  private contextOf({ document, start, stop }: Passage): string {
    return this.quoteOf({
      document,
      start: Math.max(0, start - CONTEXT.before),
      stop: stop + CONTEXT.after,
    });
  }
}
