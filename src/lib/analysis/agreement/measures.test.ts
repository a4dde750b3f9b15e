import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { intervalAlpha, nominalAlpha } from './alpha';
import { cohensKappa } from './kappa';
import { unitizingAlpha, unitizingDisagreement } from './unitizing';

const spans = (...units: [start: number, length: number][]) =>
  units.map(([start, length]) => ({ start, stop: start + length }));

describe('Krippendorff’s alpha', () => {
  const coders = ['123321412...', '1233224125.3', '.3332342251.', '12332441251.'];
  const units = [...coders[0]].map((_, unit) =>
    coders.flatMap((row) => (row[unit] === '.' ? [] : [Number(row[unit])])),
  );

  test('gives the published figures for four coders with missing values', () => {
    expect(nominalAlpha(units)).toBeCloseTo(113 / 152, 12);
    expect(intervalAlpha(units)).toBeCloseTo(951 / 1120, 12);
  });

  test('says why it cannot be computed', () => {
    expect(nominalAlpha([['a'], ['b']])).toBe('no matches');
    expect(nominalAlpha([['a', 'a'], ['b']])).toBe('no variation');
    expect(intervalAlpha([[3, 3, 3]])).toBe('no variation');
  });
});

describe('Cohen’s kappa', () => {
  const pairsOf = (...table: string[]) =>
    table.flatMap((row, a) =>
      row.split(' ').flatMap((count, b) => Array.from({ length: Number(count) }, () => [a, b])),
    );

  test('gives the published figures, with each coder’s own marginals', () => {
    expect(cohensKappa(pairsOf('88 14 18', '10 40 10', '2 6 12'))).toBeCloseTo(29 / 59, 12);
    expect(cohensKappa(pairsOf('12 18 18', '0 14 18', '0 0 20'))).toBeCloseTo(47 / 182, 12);
  });

  test('says why it cannot be computed', () => {
    expect(cohensKappa([])).toBe('no matches');
    expect(cohensKappa(pairsOf('5'))).toBe('no variation');
  });
});

describe('unitizing alpha', () => {
  test('gives Krippendorff’s figures', () => {
    const coders = [spans([75, 70], [220, 30]), spans([70, 80], [205, 20], [250, 20])];
    const { observed, expected } = unitizingDisagreement({ length: 300, coders });
    expect(observed).toBeCloseTo(0.0144, 4);
    expect(expected).toBeCloseTo(0.0532, 4);
    expect(unitizingAlpha([{ length: 300, coders }])).toBeCloseTo(0.728599, 6);
  });

  test('counts each of several units inside another', () => {
    const coders = [spans([1, 8]), spans([2, 1], [4, 1], [6, 1])];
    expect(unitizingDisagreement({ length: 10, coders }).observed).toBeCloseTo(0.91, 12);
    expect(unitizingAlpha([{ length: 10, coders }])).toBeCloseTo(-1012 / 1445, 12);
  });

  test('joins the overlapping spans of one coder first', () => {
    const coders = [spans([10, 20], [10, 20], [25, 15], [12, 3]), spans([10, 30])];
    expect(unitizingAlpha([{ length: 100, coders }])).toBe(1);
  });

  test('does not depend on the order of coders or the direction of the text', () => {
    const coder = fc.array(fc.tuple(fc.nat(80), fc.integer({ min: 1, max: 20 })), { minLength: 1 });
    fc.assert(
      fc.property(fc.array(coder, { minLength: 2, maxLength: 4 }), (marks) => {
        const coders = marks.map((units) => spans(...units));
        const mirrored = coders
          .map((units) =>
            units.map(({ start, stop }) => ({ start: 100 - stop, stop: 100 - start })),
          )
          .reverse();
        const alpha = unitizingAlpha([{ length: 100, coders }]) as number;
        expect(alpha).toBeLessThanOrEqual(1);
        expect(unitizingAlpha([{ length: 100, coders: mirrored }])).toBeCloseTo(alpha, 9);
      }),
    );
  });
});
