/*
 * Unitizing alpha (Krippendorff 2004): α = 1 − D_o / D_e, for m coders who each cut a text of
 * length L into units and gaps. Two overlapping units are (Δstart)² + (Δend)² apart, and a unit
 * that lies wholly in the other coder's gap is its length² from it.
 *
 *   D_o = Σ over ordered pairs of coders / (m(m − 1)L²)
 *   D_e = (2/L) Σ over N units [(N − 1)/3 · (2l³ − 3l² + l) + l² Σ over gaps g ≥ l (g − l + 1)]
 *         / (mL(mL − 1) − Σ over units l(l − 1))
 *
 * Overlapping spans of one coder are joined first. Spans that only touch stay apart.
 */
import type { Span } from '$lib/model/records';
import { sum } from '../matrix';
import type { Estimate } from './estimate';

/** One text from 0 to `length`, with the spans that each coder marked in it. */
export interface Continuum {
  readonly length: number;
  readonly coders: readonly (readonly Span[])[];
}

/** Texts that different sets of coders worked on are pooled, each with the weight mL². */
export function unitizingAlpha(continua: readonly Continuum[]): Estimate {
  if (continua.length === 0) return 'no documents';
  const marked = continua.filter(({ coders }) => coders.some((spans) => spans.length > 0));
  if (marked.length === 0) return 'no statements';
  let [observed, expected] = [0, 0];
  for (const continuum of marked) {
    const weight = continuum.coders.length * continuum.length ** 2;
    const disagreement = unitizingDisagreement(continuum);
    observed += weight * disagreement.observed;
    expected += weight * disagreement.expected;
  }
  return expected > 0 ? 1 - observed / expected : 'no variation';
}

export function unitizingDisagreement({ length, coders }: Continuum): {
  observed: number;
  expected: number;
} {
  const units = coders.map(joined);
  const m = units.length;
  const apart = units.flatMap((a) => units.map((b) => (a === b ? 0 : distance(a, b))));
  return {
    observed: sum(apart) / (m * (m - 1) * length ** 2),
    expected: expectedDisagreement(units, length),
  };
}

function joined(spans: readonly Span[]): Span[] {
  const units: { start: number; stop: number }[] = [];
  for (const { start, stop } of [...spans].sort((a, b) => a.start - b.start)) {
    const last = units.at(-1);
    if (last && start < last.stop) last.stop = Math.max(last.stop, stop);
    else if (stop > start) units.push({ start, stop });
  }
  return units;
}

function lengthOf({ start, stop }: Span): number {
  return stop - start;
}

function distance(a: readonly Span[], b: readonly Span[]): number {
  const overlapped = new Set<Span>();
  let total = 0;
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    if (a[i].start < b[j].stop && b[j].start < a[i].stop) {
      total += (a[i].start - b[j].start) ** 2 + (a[i].stop - b[j].stop) ** 2;
      overlapped.add(a[i]).add(b[j]);
    }
    if (a[i].stop < b[j].stop) i++;
    else j++;
  }
  const inGaps = [...a, ...b].filter((unit) => !overlapped.has(unit));
  return total + sum(inGaps.map((unit) => lengthOf(unit) ** 2));
}

function expectedDisagreement(units: readonly (readonly Span[])[], length: number): number {
  const longestFirst = (a: number, b: number): number => b - a;
  const lengths = units.flat().map(lengthOf).sort(longestFirst);
  const gaps = units.flatMap((own) => gapLengths(own, length)).sort(longestFirst);
  let [total, fitting, fittingLength] = [0, 0, 0];
  for (const l of lengths) {
    while (gaps[fitting] >= l) fittingLength += gaps[fitting++];
    total += ((lengths.length - 1) / 3) * (2 * l ** 3 - 3 * l ** 2 + l);
    total += l ** 2 * (fittingLength - fitting * (l - 1));
  }
  const places = units.length * length;
  return ((2 / length) * total) / (places * (places - 1) - sum(lengths.map((l) => l * (l - 1))));
}

function gapLengths(units: readonly Span[], length: number): number[] {
  const before = units.map(({ start }, index) => start - (units[index - 1]?.stop ?? 0));
  return [...before, length - (units.at(-1)?.stop ?? 0)];
}
