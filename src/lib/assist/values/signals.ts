/** What speaks for each value of a variable on a passage. `choice.ts` weighs these signals. */
import { type Project } from '$lib/model/project';
import type { Id, Span, Statement } from '$lib/model/records';
import type { Corpus, Values } from '../corpus';
import { placesIn, type Prior } from '../learning/choice';
import type { Passage, Precedents, Resemblance } from '../precedents';
import type { Mention } from '../text/mentions';
import { sharedLength, type Reading } from '../text/reading';

const UNUSED = [0, 0] as const;

export const ACTOR_PRIOR = {
  // Where the text names it
  inPassage: [1, 0.7],
  firstInPassage: [0.7, 0.7],
  speaksInPassage: [1.8, 0.7],
  inParagraph: [0.8, 0.7],
  before: [1.8, 0.7],
  after: [0.5, 0.7],
  lastNamed: [0.6, 0.7],
  lastSpeaker: [1.2, 0.7],
  nextSpeaker: [1.2, 0.7],
  turn: [1.5, 1.5],
  inDocument: [2.2, 1],
  oftenNamed: [0.3, 0.4],
  speaksInDocument: [0.8, 0.7],
  inOpening: [0.3, 0.7],
  inTitle: [1, 1.5],
  isAuthor: [1.5, 1.5],
  byOtherName: [3, 1.2],
  passedOver: [0.8, 0.4],
  // How it has been used
  uses: [0.3, 0.3],
  unused: [0.2, 0.7],
  recent: [0.3, 0.3],
  byCompanion: [5, 1.5],
  previous: [1, 1],
  usedInDocument: [1, 1],
  onThisPassage: [2, 1],
  // How its passages read
  votes: [1.5, 1.5],
  contextVotes: [3, 1.5],
  nearest: [2, 1.5],
  centroid: UNUSED,
  described: UNUSED,
  empty: [2, 2],
} as const satisfies Prior<string>;

export type Signal = keyof typeof ACTOR_PRIOR;
export const SIGNALS: Readonly<Record<Signal, number>> = placesIn(ACTOR_PRIOR);
const WIDTH = Object.keys(SIGNALS).length;

export const CONCEPT_PRIOR: Prior<Signal> = {
  ...(Object.fromEntries(
    Object.keys(SIGNALS).map((name) => [name, UNUSED]),
  ) as Prior<never> as Prior<Signal>),
  uses: [0, 0.2],
  unused: [0, 0.5],
  recent: [0.2, 0.2],
  byCompanion: [1, 0.7],
  previous: [0.2, 0.5],
  usedInDocument: [0.4, 0.5],
  onThisPassage: [-3, 1],
  votes: [3, 1.5],
  contextVotes: [2.5, 1],
  nearest: [1, 1.5],
  centroid: [16, 3],
  described: [4, 2],
  empty: [-1.5, 1.5],
};

/** One row of signals for each entity, and a last one for leaving the variable empty. */
export class SignalTable {
  readonly rows: Float64Array[];

  constructor(entities: number) {
    const cells = new Float64Array((entities + 1) * WIDTH);
    this.rows = Array.from({ length: entities + 1 }, (_, row) =>
      cells.subarray(row * WIDTH, (row + 1) * WIDTH),
    );
    this.rows[entities][SIGNALS.empty] = 1;
  }

  add(row: number, signal: Signal, amount: number): void {
    this.rows[row][SIGNALS[signal]] += amount;
  }

  raise(row: number, signal: Signal, to: number): void {
    this.rows[row][SIGNALS[signal]] = Math.max(to, this.rows[row][SIGNALS[signal]]);
  }

  map(signal: Signal, change: (value: number) => number): void {
    for (const row of this.rows) row[SIGNALS[signal]] = change(row[SIGNALS[signal]]);
  }
}

/** How sure we are of each value of another variable, such as the person, by entity id. */
export interface Companion {
  readonly values: Values;
  readonly chances: ReadonlyMap<Id, number>;
}

/** A statement this many documents away in time counts about a third as recent. */
const RECENT_DOCUMENTS = 8;

export function addUseSignals(
  table: SignalTable,
  values: Values,
  precedents: Precedents,
  { document }: Passage,
): void {
  const here = precedents.dateRankOf(document);
  let recentInAll = 0;
  precedents.groupsOf(values).forEach(({ examples }, row) => {
    let [uses, recent] = [0, 0];
    for (const example of examples) {
      const rank = precedents.dateRanks[example];
      if (rank === here || rank < 0) continue;
      const age = 1 + Math.abs(here - rank) / RECENT_DOCUMENTS;
      uses++;
      recent += 1 / (age * age);
    }
    table.add(row, 'uses', Math.log1p(uses));
    table.add(row, 'unused', Number(uses === 0));
    table.add(row, 'recent', recent);
    recentInAll += recent;
  });
  table.map('recent', (sum) => Math.log1p((40 * sum) / (recentInAll || 1)));
}

/** How often each value went with the companion's. */
export function addCompanionSignals(
  table: SignalTable,
  values: Values,
  precedents: Precedents,
  { without }: Resemblance,
  companion: Companion,
): void {
  const aside = new Set(without);
  for (const [id, chance] of companion.chances) {
    const group = precedents.groupsOf(companion.values)[companion.values.places.get(id) ?? -1];
    const together = (group?.examples ?? [])
      .flatMap((example) => (aside.has(example) ? [] : precedents.examples[example].statements))
      .filter((statement) => statement.values[companion.values.variable] === id);
    for (const statement of together)
      table.add(values.rowOf(statement), 'byCompanion', chance / (together.length + 0.3));
  }
}

/** `neighbours` are the document's other statements, in reading order. */
export function addNeighbourSignals(
  table: SignalTable,
  values: Values,
  passage: Span,
  neighbours: readonly Statement[],
): void {
  const previous = neighbours.findLast(({ start }) => start <= passage.start);
  if (previous)
    table.add(
      values.rowOf(previous),
      'previous',
      1 / (1 + Math.max(0, passage.start - previous.stop) / 1500),
    );
  for (const statement of neighbours) {
    table.raise(values.rowOf(statement), 'usedInDocument', 1);
    if (statement.start === passage.start && statement.stop === passage.stop)
      table.raise(values.rowOf(statement), 'onThisPassage', 1);
  }
}

export function addTextSignals(
  table: SignalTable,
  values: Values,
  precedents: Precedents,
  { cosines, votes, contextVotes, without }: Resemblance,
): void {
  const aside = new Set(without);
  precedents.groupsOf(values).forEach(({ examples, cohesion }, row) => {
    const signals = table.rows[row];
    let [count, sum] = [0, 0];
    for (const example of examples) {
      if (aside.has(example)) continue;
      const cosine = cosines[example];
      signals[SIGNALS.votes] += votes[example];
      if (example < contextVotes.length) signals[SIGNALS.contextVotes] += contextVotes[example];
      if (precedents.examples[example].entity) table.raise(row, 'described', cosine);
      else signals[SIGNALS.nearest] = Math.max(signals[SIGNALS.nearest], cosine ** 2);
      count++;
      sum += cosine;
    }
    // Rocchio's cosine with the sum of the value's examples, whose length follows from their cohesion.
    if (count > 0)
      signals[SIGNALS.centroid] = sum / Math.sqrt(count + count * (count - 1) * cohesion);
  });
}

/** How much a mention says about who speaks in a passage; it falls with the distance. */
export function bearingOf(mention: Mention, passage: Span): number {
  const distance = Math.max(0, passage.start - mention.stop, 3 * (mention.start - passage.stop));
  return (mention.strength * (mention.quoted ? 0.4 : 1)) / (1 + distance / 400);
}

export function addMentionSignals(
  table: SignalTable,
  mentions: readonly Mention[],
  reading: Reading,
  passage: Span,
): void {
  const paragraph = reading.paragraphsAround(passage);
  const earlier: Mention[] = [];
  let namedInPassage = 0;
  for (const mention of mentions) {
    const { entity, strength, speaks } = mention;
    // Whoever is named inside quotation marks is spoken of, and is seldom the speaker.
    const outside = strength * (mention.quoted ? 0.3 : 1);
    table.raise(entity, 'inDocument', strength);
    table.add(entity, 'oftenNamed', strength ** 2);
    table.raise(entity, 'speaksInDocument', outside * speaks);
    table.raise(entity, 'inOpening', strength / (1 + (mention.start / 300) ** 2));
    if (sharedLength(mention, paragraph) > 0) table.raise(entity, 'inParagraph', outside);
    if (mention.start < passage.stop) {
      table.raise(entity, 'before', bearingOf(mention, passage));
      earlier.push(mention);
    } else {
      table.raise(entity, 'after', bearingOf(mention, passage));
      if (mention.start < paragraph.stop)
        table.raise(
          entity,
          'nextSpeaker',
          (outside * speaks) / (1 + ((mention.start - passage.stop) / 100) ** 2),
        );
    }
    if (sharedLength(mention, passage) > 0) {
      table.raise(entity, 'inPassage', outside);
      table.raise(entity, 'speaksInPassage', outside * speaks);
      table.raise(entity, 'firstInPassage', outside * (1 - namedInPassage));
      namedInPassage = Math.max(namedInPassage, outside);
    }
  }
  table.map('oftenNamed', Math.log1p);
  earlier.reverse();
  // Each mention hides those before it, as far as it is sure itself.
  const addLast = (signal: Signal, sureness: (mention: Mention) => number): void => {
    let [open, hidden] = [1, 0];
    for (const [at, mention] of earlier.entries()) {
      const sure = sureness(mention);
      table.raise(mention.entity, signal, open * sure);
      hidden = Math.max(hidden, sure);
      if (earlier[at + 1]?.stop > mention.start) continue;
      open *= 1 - hidden;
      hidden = 0;
      if (open < 0.05) break;
    }
  };
  addLast('lastNamed', ({ strength, quoted }) => (quoted ? 0 : strength));
  addLast('lastSpeaker', ({ strength, quoted, speaks }) => (quoted ? 0 : strength * speaks));
  addLast('turn', ({ strength, heads }) => (heads ? strength : 0));
}

export function addDetailSignals(
  table: SignalTable,
  values: Values,
  project: Project,
  { lexicon }: Corpus,
  document: Id,
): void {
  const { title = '', author = '', source = '' } = project.documents.get(document) ?? {};
  const details: [Signal, string][] = [
    ['inTitle', title],
    ['isAuthor', author],
    ['isAuthor', source],
  ];
  for (const [signal, text] of details)
    for (const { entity, strength } of values.names.find(lexicon.read(text)))
      table.raise(entity, signal, strength);
}
