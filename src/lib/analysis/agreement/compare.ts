import { countBy } from '$lib/model/collections';
import { matchStatements } from '$lib/model/double-coding/matching';
import type { Id, Span, Statement, Value, Variable } from '$lib/model/records';
import { valueOf } from '$lib/model/values';
import { sum } from '../matrix';
import { intervalAlpha, nominalAlpha } from './alpha';
import { bootstrapInterval, type Interval } from './bootstrap';
import { FEWEST_CASES, type Estimate, type Share } from './estimate';
import { cohensKappa } from './kappa';
import { unitizingAlpha, type Continuum } from './unitizing';

/** A document that counts, with the statements of the coders for whom it counts. */
export interface SharedDocument {
  readonly id: Id;
  readonly length: number;
  readonly coders: readonly Id[];
  readonly statements: readonly Statement[];
}

/** Two entities that different coders gave to one passage. */
export interface Confusion {
  readonly entities: readonly [Id, Id];
  readonly passages: number;
}

export interface ValueAgreement {
  readonly variable: Id;
  /** Of the matched passages, those to which all coders gave the same value. */
  readonly same: Share;
  readonly alpha: Estimate;
  readonly interval?: Interval;
  /** Only for two coders. */
  readonly kappa?: Estimate;
  /** The most frequent first. */
  readonly confusions: readonly Confusion[];
}

/** Plain data without names, so that a frozen copy follows renames and gives none away. */
export interface Comparison {
  readonly coders: readonly Id[];
  readonly documents: number;
  /** Of the statements, those that match one by another coder. */
  readonly matched: Share;
  readonly unitizing: Estimate;
  readonly unitizingInterval?: Interval;
  readonly values: readonly ValueAgreement[];
  /** Of the distinct positions in each document, those that all its coders found. */
  readonly positions: Share;
}

export interface Compared {
  /** The variables whose values are compared. */
  readonly variables: readonly Variable[];
  /** Those that make up a position in the network: actor, concept and agreement. */
  readonly position: readonly Variable[];
  /** Adds bootstrap intervals, which takes about a thousand times as long. */
  readonly intervals?: boolean;
}

/** Passages are not independent within a text, so unitizing alpha resamples whole documents. */
export const FEWEST_DOCUMENTS_TO_RESAMPLE = 5;
const MOST_CONFUSIONS = 10;

export function compare(
  coders: readonly Id[],
  documents: readonly SharedDocument[],
  { variables, position, intervals = false }: Compared,
): Comparison {
  const sets = documents.flatMap(({ statements }) => matchStatements(statements, variables));
  // Kappa needs each coder's values in a column of their own.
  const matches = sets
    .filter((set) => set.length > 1)
    .map((set) => set.sort((a, b) => coders.indexOf(a.coder) - coders.indexOf(b.coder)));
  const positions = documents.map((each) => sharedPositions(each, position));
  const unitizingOf = (some: readonly SharedDocument[]): Estimate =>
    unitizingAlpha(continuaOf(some));
  const resamples = intervals && documents.length >= FEWEST_DOCUMENTS_TO_RESAMPLE;
  return {
    coders,
    documents: documents.length,
    matched: { part: matches.flat().length, whole: sets.flat().length },
    unitizing: unitizingOf(documents),
    unitizingInterval: resamples ? bootstrapInterval(documents, unitizingOf) : undefined,
    values: variables.map((variable) =>
      valueAgreement(matches, variable, coders.length === 2, intervals),
    ),
    positions: {
      part: sum(positions.map(({ part }) => part)),
      whole: sum(positions.map(({ whole }) => whole)),
    },
  };
}

function valueAgreement(
  matches: readonly (readonly Statement[])[],
  variable: Variable,
  isPair: boolean,
  intervals: boolean,
): ValueAgreement {
  const units = matches.map((set) => set.map((statement) => valueOf(statement, variable)));
  const same = units.filter((unit) => unit.every((value) => value === unit[0]));
  const alphaOf = (some: readonly Value[][]): Estimate =>
    variable.dataType === 'integer'
      ? intervalAlpha(some.map((unit) => unit.map(Number)))
      : nominalAlpha(some);
  const resamples = intervals && units.length >= FEWEST_CASES;
  return {
    variable: variable.id,
    same: { part: same.length, whole: units.length },
    alpha: alphaOf(units),
    interval: resamples ? bootstrapInterval(units, alphaOf) : undefined,
    kappa: isPair ? cohensKappa(units) : undefined,
    confusions: variable.dataType === 'short text' ? confusionsIn(units) : [],
  };
}

/** An empty value is a gap, and no confusion. */
function confusionsIn(units: readonly (readonly Value[])[]): Confusion[] {
  const pairs = units.flatMap((unit) => {
    const ids = [...new Set(unit)].filter((id) => id !== '').sort();
    return ids.flatMap((a, index) => ids.slice(index + 1).map((b) => `${a} ${b}`));
  });
  return [...countBy(pairs, (pair) => pair)]
    .sort(([, a], [, b]) => b - a)
    .slice(0, MOST_CONFUSIONS)
    .map(([pair, passages]) => ({ entities: pair.split(' ') as [Id, Id], passages }));
}

/** A statement with an empty actor or concept enters no network, and so is no position. */
function sharedPositions(
  { coders, statements }: SharedDocument,
  position: readonly Variable[],
): Share {
  const finders = new Map<string, Set<Id>>();
  for (const statement of statements) {
    const values = position.map((variable) => valueOf(statement, variable));
    if (values.length === 0 || values.includes('')) continue;
    const key = JSON.stringify(values);
    finders.set(key, (finders.get(key) ?? new Set<Id>()).add(statement.coder));
  }
  const byAll = [...finders.values()].filter(({ size }) => size === coders.length);
  return { part: byAll.length, whole: finders.size };
}

/** Documents with the same coders are laid end to end as one text. */
function continuaOf(documents: readonly SharedDocument[]): Continuum[] {
  const continua = new Map<string, { length: number; coders: Span[][] }>();
  for (const { coders, length, statements } of documents) {
    const key = coders.join();
    const continuum = continua.get(key) ?? { length: 0, coders: coders.map((): Span[] => []) };
    const offset = continuum.length;
    for (const { coder, start, stop } of statements)
      continuum.coders[coders.indexOf(coder)].push({ start: offset + start, stop: offset + stop });
    continuum.length += length;
    continua.set(key, continuum);
  }
  return [...continua.values()];
}
