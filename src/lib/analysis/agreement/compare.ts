import type { Id, Span, Statement, Variable } from '$lib/model/records';
import { valueOf } from '$lib/model/values';
import { sum } from '../matrix';
import { intervalAlpha, nominalAlpha } from './alpha';
import type { Estimate } from './estimate';
import { cohensKappa } from './kappa';
import { matchStatements } from './matching';
import type { SharedDocument } from './shared-documents';
import { unitizingAlpha, type Continuum } from './unitizing';

export interface Share {
  readonly part: number;
  readonly whole: number;
}

export interface ValueAgreement {
  readonly variable: Variable;
  /** Of the matched passages, those to which all coders gave the same value. */
  readonly same: Share;
  readonly alpha: Estimate;
  /** Only for two coders. */
  readonly kappa?: Estimate;
}

export interface Comparison {
  readonly coders: readonly Id[];
  readonly documents: number;
  /** Of the statements, those that match one by another coder. */
  readonly matched: Share;
  readonly unitizing: Estimate;
  readonly values: readonly ValueAgreement[];
  /** Of the distinct positions in each document, those that all its coders found. */
  readonly positions: Share;
}

export interface Compared {
  /** The variables whose values are compared. */
  readonly variables: readonly Variable[];
  /** Those that make up a position in the network: actor, concept and agreement. */
  readonly position: readonly Variable[];
}

export function compare(
  coders: readonly Id[],
  documents: readonly SharedDocument[],
  { variables, position }: Compared,
): Comparison {
  const sets = documents.flatMap(({ statements }) => matchStatements(statements, variables));
  // Kappa needs each coder's values in a column of their own.
  const matches = sets
    .filter((set) => set.length > 1)
    .map((set) => set.sort((a, b) => coders.indexOf(a.coder) - coders.indexOf(b.coder)));
  const positions = documents.map((each) => sharedPositions(each, position));
  return {
    coders,
    documents: documents.length,
    matched: { part: matches.flat().length, whole: sets.flat().length },
    unitizing: unitizingAlpha(continuaOf(documents)),
    values: variables.map((variable) => valueAgreement(matches, variable, coders.length === 2)),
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
): ValueAgreement {
  const units = matches.map((set) => set.map((statement) => valueOf(statement, variable)));
  const same = units.filter((unit) => unit.every((value) => value === unit[0]));
  return {
    variable,
    same: { part: same.length, whole: units.length },
    alpha:
      variable.dataType === 'integer'
        ? intervalAlpha(units.map((unit) => unit.map(Number)))
        : nominalAlpha(units),
    kappa: isPair ? cohensKappa(units) : undefined,
  };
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
