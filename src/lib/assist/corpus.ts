import { entryOf } from '$lib/model/codebook/entries';
import type { Project } from '$lib/model/project';
import { entitiesOf, inNumberOrder, textOf } from '$lib/model/queries';
import type { Entity, Id, Span, Statement } from '$lib/model/records';
import { hasCapital, type Lexicon } from './text/lexicon';
import { mentionsByMembers, mentionsIn, type Mention, type Placed } from './text/mentions';
import { NameIndex, type NameMatch } from './text/name-index';
import { properNamesIn } from './text/proper-names';
import { Reading } from './text/reading';
import { WordUse } from './text/word-use';

/** Word use is counted in the beginnings of some documents only. */
const SAMPLE = { documents: 150, characters: 600_000 };
/** Readings are kept until their texts add up to this many characters. */
const KEPT_CHARACTERS = 3_000_000;
const STEM = 6;

const byStart = (a: Span, b: Span): number => a.start - b.start;

/** At most `count` items, evenly spaced. */
export function evenlySpaced<T>(items: readonly T[], count: number): T[] {
  const taken = Math.min(items.length, Math.floor(count));
  return Array.from({ length: taken }, (_, i) => items[Math.floor((i * items.length) / taken)]);
}

/** A project's texts, read once. Good for as long as they stay the same. */
export class Corpus {
  readonly use: WordUse;
  private readonly readings = new Map<Id, Reading>();
  private readonly properNames = new WeakMap<Reading, Placed[]>();
  private kept = 0;

  constructor(
    private readonly project: Pick<Project, 'texts' | 'documents'>,
    readonly lexicon: Lexicon,
  ) {
    const sample = evenlySpaced(inNumberOrder(project.documents.values()), SAMPLE.documents);
    const each = SAMPLE.characters / sample.length;
    this.use = new WordUse(
      sample.map(({ id }) => this.lexicon.read(textOf(project, id).slice(0, each))),
    );
  }

  readingOf(document: Id): Reading {
    let reading = this.readings.get(document);
    if (!reading) {
      reading = new Reading(textOf(this.project, document), this.lexicon);
      this.kept += reading.text.length;
    }
    this.readings.delete(document);
    for (const [oldest, { text }] of this.readings) {
      if (this.kept <= KEPT_CHARACTERS) break;
      this.kept -= text.length;
      this.readings.delete(oldest);
    }
    this.readings.set(document, reading);
    return reading;
  }

  /** How much each word of a text points to some phrases, from 0 to 1. Endings and common words do not count. */
  weightsOfWordsIn(phrases: readonly string[]): (word: number) => number {
    const stemOf = (word: number): string => this.lexicon.forms[word].slice(0, STEM);
    const stems = new Set(this.lexicon.distinctIn(phrases.join(' ')).map(stemOf));
    return (word) => (stems.has(stemOf(word)) ? this.use.rarity(word) : 0);
  }

  properNamesIn(reading: Reading): Placed[] {
    let names = this.properNames.get(reading);
    if (!names) this.properNames.set(reading, (names = properNamesIn(reading, this.use)));
    return names;
  }
}

/** The entities of one variable, and where texts name them. Good for as long as the codebook stays the same. */
export class Values {
  readonly entities: readonly Entity[];
  /** Each entity's place in `entities`. */
  readonly places: ReadonlyMap<Id, number>;
  private readonly abbreviations: ReadonlyMap<string, number>;
  private index?: NameIndex;
  private readonly mentions = new WeakMap<Reading, Mention[]>();

  constructor(
    private readonly project: Pick<Project, 'entities' | 'attributes'>,
    readonly variable: Id,
    private readonly arePersons: boolean,
    private readonly corpus: Corpus,
  ) {
    this.entities = inNumberOrder(entitiesOf(project, variable));
    this.places = new Map(this.entities.map(({ id }, place) => [id, place]));
    this.abbreviations = new Map(
      this.entities
        .map(({ value }, place) => [value.replace(/\P{Lu}/gu, ''), place] as const)
        .filter(([letters], place) => 2 * letters.length > this.entities[place].value.length),
    );
  }

  /** The place of a statement's value. An empty value comes after the last entity. */
  rowOf({ values }: Statement): number {
    return this.places.get(values[this.variable] as Id) ?? this.entities.length;
  }

  get names(): NameIndex {
    return (this.index ??= new NameIndex(
      this.entities.map((entity) => {
        const { aliases, definition } = entryOf(this.project, entity);
        // The note on an abbreviation is mostly its long form.
        const isLongForm =
          !this.arePersons &&
          !/\s/.test(entity.value.trim()) &&
          /^\p{Lu}.{8,70}$/u.test(definition);
        return [entity.value, ...aliases, ...(isLongForm ? [definition] : [])];
      }),
      this.arePersons,
      this.corpus.lexicon,
      this.corpus.use,
    ));
  }

  /** In the order of the text. */
  mentionsIn(reading: Reading): Mention[] {
    let mentions = this.mentions.get(reading);
    if (!mentions) {
      const { corpus } = this;
      mentions = mentionsIn(reading, [
        ...this.names.find(reading.words),
        ...this.spelledOutIn(reading),
      ]);
      if (!this.arePersons)
        mentions = mentions
          .concat(
            mentionsByMembers(
              reading,
              mentions.sort(byStart),
              corpus.properNamesIn(reading),
              corpus.use,
            ),
          )
          .sort(byStart);
      this.mentions.set(reading, mentions);
    }
    return mentions;
  }

  /** "Water Users' Board" is a mention of the entity WUB. */
  private spelledOutIn(reading: Reading): NameMatch[] {
    if (this.arePersons) return [];
    const { starts, casings } = reading.words;
    return this.corpus.properNamesIn(reading).flatMap((run) => {
      const initials = starts
        .slice(run.firstWord, run.endWord)
        .flatMap((start, at) =>
          hasCapital(casings[run.firstWord + at]) ? reading.text[start] : [],
        );
      const entity = initials.length > 2 ? this.abbreviations.get(initials.join('')) : undefined;
      return entity === undefined ? [] : [{ ...run, entity, strength: 0.85 }];
    });
  }
}
