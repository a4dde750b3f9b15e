/** Scaling is compared with MCMCpack, and the rest with an independent implementation in numpy. */
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { backbone } from '$lib/analysis/commands/backbone';
import { polarization } from '$lib/analysis/commands/polarization';
import { scale } from '$lib/analysis/commands/scale';
import { stability, type TestResult } from '$lib/analysis/commands/stability';
import { loadDna } from '../support/dna';
import { fixturePath, hasShared, sharedPath } from '../support/paths';

function within(expected: unknown, tolerance: number): unknown {
  if (typeof expected === 'number') return expect.closeTo(expected, -Math.log10(2 * tolerance));
  if (Array.isArray(expected)) return expected.map((each) => within(each, tolerance));
  if (typeof expected !== 'object' || expected === null) return expected;
  return Object.fromEntries(
    Object.entries(expected).map(([key, value]) => [key, within(value, tolerance)]),
  );
}

const nearP = (p: number) => within(p, 0.01 + 4.5 * Math.sqrt((p * (1 - p)) / 999));

/** A null verdict in the reference marks a p too near 0.05. */
const verdict = (expected: boolean | null) => expected ?? expect.any(Boolean);

function nearTest(
  expected: TestResult | null,
  valueTolerance: number,
  tolerance: Record<string, number>,
) {
  if (!expected) return null;
  const adjusted = 'pAdjusted' in expected ? { pAdjusted: expect.any(Number) } : {};
  return {
    value: within(expected.value, valueTolerance),
    mean: within(expected.mean, tolerance.mean),
    low: within(expected.low, tolerance.low),
    high: within(expected.high, tolerance.high),
    p: nearP(expected.p),
    once: {
      value: within(expected.once.value, valueTolerance),
      p: nearP(expected.once.p),
      ...adjusted,
    },
    divided: verdict(expected.divided),
    ...adjusted,
  };
}

const SETS = [
  ['debate', fixturePath('debate.dna'), fixturePath('debate.methods.json')],
  ['hearings', sharedPath('real/hearings-v3.dna'), sharedPath('reference/hearings.methods.json')],
];

for (const [name, file, results] of SETS) {
  if (name === 'hearings' && !hasShared) {
    test.skip('the methods give the reference results for the hearings');
    continue;
  }
  const project = await loadDna(file);
  const reference = JSON.parse(readFileSync(results, 'utf8'));
  const each = (command: string, check: (options: object, one: typeof reference) => void) => {
    for (const one of reference[command]) {
      const options = { ...one.options, ...one.flags };
      test(`${command} ${JSON.stringify(options)}`, () => check(options, one), 120_000);
    }
  };

  describe(`the methods give the reference results for the ${name}`, () => {
    each('backbone', (options, { expected }) =>
      expect(backbone(project, options)).toEqual(within(expected, 1e-8)),
    );

    each('polarization', (options, { expected }) => {
      // A local search must reach the score, not the labels.
      const labels = expected.exact === false && { membership: expect.any(Array) };
      expect(polarization(project, options)).toEqual({
        ...(within(expected, 1e-8) as object),
        ...labels,
      });
    });

    each('scale', (options, { expected, tolerance }) => {
      const estimates = Object.keys(tolerance).map((key) => {
        const [{ mean, low, high }, most] = [expected[key], tolerance[key]];
        return [
          key,
          {
            mean: within(mean, most.mean),
            low: within(low, most.ends),
            high: within(high, most.ends),
          },
        ];
      });
      expect(scale(project, options)).toEqual({ ...expected, ...Object.fromEntries(estimates) });
    });

    each('stability', (options, { expected }) => {
      const tolerance = reference.stabilityTolerance;
      const tests = (of: typeof expected) => ({
        ...of,
        modularity: nearTest(of.modularity, tolerance.louvainValue, tolerance),
        polarization: nearTest(of.polarization, tolerance.exact, tolerance),
      });
      const { slices, phases } = expected;
      expect(stability(project, options)).toEqual({
        ...tests(expected),
        resamples: 500,
        runs: 999,
        minority: within(expected.minority, tolerance.exact),
        together: within(expected.together, tolerance.together),
        stability: within(expected.stability, tolerance.stability),
        presence: within(expected.presence, tolerance.presence),
        slices: slices?.map(tests),
        phases: phases && {
          ...phases,
          silhouette: within(phases.silhouette, tolerance.exact),
          p: phases.p && nearP(phases.p),
        },
      });
    });
  });
}
