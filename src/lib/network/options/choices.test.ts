import fc from 'fast-check';
import { expect, it } from 'vitest';
import { debateOf } from '../../../../tests/support/networks';
import { choicesFor, fitted, startingFilters, withChoice, withStatementType } from './choices';
import { computeNetworks } from '../compute';
import {
  AGGREGATIONS,
  DEFAULT_FILTERS,
  DEFAULT_OPTIONS,
  NETWORK_TYPES,
  NORMALIZATIONS,
  type NetworkOptions,
} from './options';

const project = debateOf([{ organization: 'A', person: 'Speaker 1', concept: 'x' }]);

it('starts from the defaults, or from persons where organizations are not coded', () => {
  const expected = { ...DEFAULT_FILTERS, doubleCoding: 'once' };
  expect(startingFilters(project)).toEqual(expected);
  expect(startingFilters(debateOf([]))).toEqual(expected);
  expect(startingFilters(debateOf([{ person: 'Speaker 1', concept: 'x' }]))).toMatchObject({
    variable1: 'person',
    variable2: 'concept',
  });
});

it('no sequence of choices in the form leads to options that are refused', () => {
  type Step = (options: NetworkOptions) => Partial<NetworkOptions>;
  const steps = fc.oneof(
    fc
      .tuple(
        fc.constantFrom('variable1' as const, 'variable2' as const, 'qualifier' as const),
        fc.nat(),
      )
      .map(([role, pick]): Step => (options) => {
        const choices = choicesFor(project, options, role);
        return withChoice(options, role, choices[pick % choices.length]);
      }),
    fc.constantFrom(...project.statementTypes.values()).map(
      (type): Step =>
        (options) =>
          withStatementType(project, options, type),
    ),
    fc
      .record({
        networkType: fc.constantFrom(...NETWORK_TYPES),
        qualifierAggregation: fc.constantFrom(...AGGREGATIONS),
        normalization: fc.constantFrom(...NORMALIZATIONS),
      })
      .map(
        (patch): Step =>
          () =>
            patch,
      ),
  );
  fc.assert(
    fc.property(fc.array(steps), (all) => {
      let options = DEFAULT_OPTIONS;
      for (const step of all) {
        options = fitted({ ...options, ...step(options) });
        expect(computeNetworks(project, options).options).toEqual(options);
      }
    }),
  );
});
