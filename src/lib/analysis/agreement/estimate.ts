/** Why a coefficient has no value. */
export type Obstacle = 'no documents' | 'no statements' | 'no matches' | 'no variation';

/** A coefficient, or the reason why it cannot be computed. */
export type Estimate = number | Obstacle;

export const OBSTACLES: Readonly<Record<Obstacle, string>> = {
  'no documents': 'no shared document',
  'no statements': 'no statements in the shared documents',
  'no matches': 'no matching statements',
  'no variation': 'no variation',
};

/** With fewer cases a coefficient is mostly chance, and gets neither a verdict nor an interval. */
export const FEWEST_CASES = 10;

export interface Share {
  readonly part: number;
  readonly whole: number;
}

/** Only all is 100%, and only none is 0%. */
export function percentOf({ part, whole }: Share): number {
  const rounded = Math.round((100 * part) / whole);
  return Math.min(Math.max(rounded, part > 0 ? 1 : 0), part < whole ? 99 : 100);
}

/** Three decimals, with a true minus sign. */
export function formatCoefficient(value: number): string {
  const digits = Math.abs(value).toFixed(3);
  return value < 0 && Number(digits) > 0 ? `−${digits}` : digits;
}
