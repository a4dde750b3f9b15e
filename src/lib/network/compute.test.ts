import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { naiveNetworks, naiveSelection } from '../../../tests/support/naive-network';
import { debateOf, differences, plainNetwork, type Said } from '../../../tests/support/networks';
import { answersFor } from '../../../tests/support/projects';
import { applyEdit } from '$lib/model/changes/apply-edit';
import { setAnswers } from '$lib/model/edits/statements';
import { formatDateTime } from '$lib/model/time';
import { fitted } from './options/choices';
import { computeNetworks } from './compute';
import {
  AGGREGATIONS,
  DEFAULT_OPTIONS,
  DUPLICATES,
  KERNELS,
  NORMALIZATIONS,
  PERIODS,
  type NetworkOptions,
} from './options/options';
import { cellOf, forEachTie } from './results';

const oneOf = fc.constantFrom;
const DATES = [
  '2019-12-30',
  '2019-12-31T18:00',
  '2020-01-01',
  '2020-01-05T23:59:59',
  '2020-01-06',
  '2020-01-31',
  '2020-02-29',
  '2020-03-31T09:30',
  '2020-06-15',
  '2021-01-03',
  '2021-01-31',
];
const debates = fc
  .array(
    fc.record({
      organization: oneOf('a', 'B', 'Ä', ' a', 'a', ''),
      concept: oneOf('x', 'y', 'z', 'x', ''),
      agreement: fc.boolean(),
      intensity: oneOf(-4, -1, 0, 2, 10),
      frame: oneOf('cost', 'risk', ''),
      date: oneOf(...DATES),
      source: oneOf('Herald', 'Radio', ''),
      coder: oneOf('Coder A' as const, 'Coder B' as const),
    }),
    { minLength: 1, maxLength: 40, size: 'max' },
  )
  .map((statements) => debateOf(statements, { a: 'NGO', B: 'Business' }));

const windows = fc.record({
  timeWindow: oneOf('weeks', 'months', 'years', 'events'),
  windowSize: fc.integer({ min: 1, max: 7 }),
  windowStep: oneOf(1, 3),
});
const merged = (...parts: fc.Arbitrary<object>[]) =>
  fc.tuple(...parts).map((all) => Object.assign({}, ...all));
const sometimes = (...patches: object[]) =>
  fc.oneof({ arbitrary: oneOf({}), weight: 3 }, { arbitrary: oneOf(...patches), weight: 1 });
const optionsWith = (time: fc.Arbitrary<object>) =>
  merged(
    fc.record({
      networkType: oneOf('onemode', 'onemode', 'twomode'),
      qualifierAggregation: oneOf(...AGGREGATIONS),
      normalization: oneOf(...NORMALIZATIONS),
      duplicates: oneOf(...DUPLICATES),
      isolates: fc.boolean(),
    }),
    oneOf(
      {},
      { qualifier: 'intensity' },
      { qualifier: 'intensity', qualifierScale: [-10, 10] },
      { qualifier: 'frame' },
      { qualifier: null },
      { qualifier: 'source', qualifierDocument: true },
    ),
    sometimes(
      { variable2: 'id', variable2Document: true },
      { variable1: 'concept', variable2: 'organization' },
    ),
    sometimes(
      { start: '2020-01-01' },
      { stop: '2020-01-05' },
      { start: '2020-01-31', stop: '2020-12-31T00:00:00' },
    ),
    sometimes(
      { excludeSources: ['Radio'] },
      { excludeSources: ['Radio', ''], invertSources: true },
      { excludeCoders: ['Coder B'] },
      { invertCoders: true },
    ),
    sometimes(
      { excludeValues: { concept: ['y'], intensity: ['-4'] } },
      { excludeValues: { agreement: ['1'], frame: [] }, invertValues: true },
    ),
    sometimes(
      { excludeAttributes: { organization: { Type: ['Business'] } } },
      { excludeAttributes: { organization: { Type: ['NGO', ''] } }, invertAttributes: true },
    ),
    sometimes({ minFrequency1: 3 }, { minFrequency1: 2, minFrequency2: 4 }),
    time,
  ).map((wanted) => fitted({ ...DEFAULT_OPTIONS, ...wanted }));

const TIMES = {
  'one network': oneOf({}),
  'calendar periods': fc.record({ period: oneOf(...PERIODS) }),
  windows,
  kernels: merged(windows, fc.record({ kernel: oneOf(...KERNELS) })),
  'summed windows': merged(windows, oneOf({ temporal: 'sum' })),
  attenuation: fc.record({
    networkType: oneOf('onemode'),
    temporal: oneOf('attenuation'),
    lambda: oneOf(0, 0.02, 0.5),
  }),
};

describe('the engine and the naive formulas', () => {
  it.each(Object.entries(TIMES))('agree on %s', (name, time) => {
    fc.assert(
      fc.property(debates, optionsWith(time), (project, options) => {
        const found = Array.from(computeNetworks(project, options).networks(), plainNetwork);
        expect(differences(found, [...naiveNetworks(project, options)])).toEqual([]);
      }),
      { numRuns: name === 'one network' ? 300 : 80 },
    );
  });

  it('agree on event lists, and every statement is either kept or counted as dropped', () => {
    fc.assert(
      fc.property(
        debates,
        optionsWith(oneOf({}, { networkType: 'eventlist' })),
        (project, options) => {
          const result = computeNetworks(project, options);
          const { total, kept, dropped } = result.summary.counts;
          expect(result.statements().map(({ number }) => number)).toEqual(
            naiveSelection(project, options).kept.map(({ number }) => number),
          );
          expect(Object.values(dropped).reduce((sum, count) => sum + count, kept)).toBe(total);
        },
      ),
    );
  });
});

describe('the statements behind a cell', () => {
  it('are enough to give the cell its value, and exist for every tie', () => {
    const times = fc.oneof(
      TIMES['one network'],
      TIMES.attenuation,
      oneOf({ period: 'year' }, { timeWindow: 'months', windowSize: 2, temporal: 'sum' }),
    );
    fc.assert(
      fc.property(debates, optionsWith(times), (project, wanted) => {
        const scale = wanted.qualifier === 'intensity' ? ([-4, 10] as const) : null;
        const options: NetworkOptions = { ...wanted, normalization: 'no', qualifierScale: scale };
        const result = computeNetworks(project, options);
        if (result.length === 0 || options.qualifierAggregation === 'combine') return;
        const network = result.network();
        let tried = 0;
        forEachTie(network, (i, j, weight) => {
          if (tried++ > 1) return;
          const [row, column] = [network.rows.labels[i], network.columns.labels[j]];
          const behind = new Set(
            result
              .statementsFor({ kind: 'cell', row, column })
              .flatMap(({ statements }) => statements.map(({ id }) => id)),
          );
          expect(behind.size).toBeGreaterThan(0);
          // With a text qualifier, conflict also depends on the statements that do match.
          const isText = options.qualifier === 'frame' || options.qualifierDocument;
          if (isText && options.qualifierAggregation === 'conflict') return;
          const marked = applyEdit(project, (draft) => {
            for (const statement of draft.all('statements'))
              if (behind.has(statement.id))
                setAnswers(draft, statement, answersFor(project, { person: 'behind' }));
          });
          const again = computeNetworks(marked, {
            ...options,
            excludeValues: { person: ['behind'] },
            invertValues: true,
            minFrequency1: 1,
            minFrequency2: 1,
          }).network();
          expect(
            cellOf(again, again.rows.labels.indexOf(row), again.columns.labels.indexOf(column)),
          ).toBeCloseTo(weight, 9);
        });
      }),
    );
  });

  const project = debateOf([
    { organization: 'A', concept: 'x' },
    { organization: 'B', concept: 'x' },
    { organization: 'B', concept: 'x', agreement: false },
    { organization: 'A', concept: 'y' },
    { organization: 'C', concept: 'y' },
    { organization: 'A', concept: '' },
  ]);
  const behind = (
    options: Partial<NetworkOptions>,
    target: Parameters<ReturnType<typeof computeNetworks>['statementsFor']>[0],
  ) => {
    const all = [...project.statements.values()].flat();
    return computeNetworks(project, options)
      .statementsFor(target)
      .map(({ label, statements }) => [
        label,
        ...statements.map(({ id }) => all.find((each) => each.id === id)!.number),
      ]);
  };

  it('leave out what adds nothing to it', () => {
    const tie = { kind: 'cell', row: 'A', column: 'B' } as const;
    expect(behind({ networkType: 'onemode', qualifierAggregation: 'congruence' }, tie)).toEqual([
      ['x', 1, 2],
    ]);
    expect(behind({ networkType: 'onemode', qualifierAggregation: 'conflict' }, tie)).toEqual([
      ['x', 1, 3],
    ]);
    expect(behind({ networkType: 'onemode' }, { ...tie, column: 'A' })).toEqual([]);
    expect(behind({}, { ...tie, column: 'Gone' })).toEqual([]);
  });

  it('are grouped by their other end for a node, and listed for a reason of dropping', () => {
    expect(behind({}, { kind: 'node', axis: 'rows', label: 'A' })).toEqual([
      ['x', 1],
      ['y', 4],
    ]);
    expect(behind({}, { kind: 'node', axis: 'columns', label: 'x' })).toEqual([
      ['B', 2, 3],
      ['A', 1],
    ]);
    expect(behind({}, { kind: 'dropped', reason: 'emptyVariable2' })).toEqual([['', 6]]);
  });
});

describe('worked examples', () => {
  const repeat = (count: number, said: Said) => new Array<Said>(count).fill(said);

  it('two statements at −4 and three at +2 have a congruence of 2.4', () => {
    const project = debateOf([
      ...repeat(2, { organization: 'A', concept: 'x', intensity: -4 }),
      ...repeat(3, { organization: 'B', concept: 'x', intensity: 2 }),
    ]);
    const options = {
      networkType: 'onemode',
      qualifier: 'intensity',
      qualifierAggregation: 'congruence',
      qualifierScale: [-5, 5],
    } as const;
    expect(cellOf(computeNetworks(project, options).network(), 0, 1)).toBe(2.4);
  });

  it('attenuation gives 1.26, normalized 0.42, in one direction only', () => {
    const project = debateOf([
      { organization: 'First', concept: 'x', date: '2020-01-01' },
      ...['05', '11', '16'].map((day) => ({
        organization: 'Later',
        concept: 'x',
        date: `2020-01-${day}`,
      })),
    ]);
    const cells = (normalization: 'no' | 'average') =>
      Array.from(
        computeNetworks(project, {
          networkType: 'onemode',
          temporal: 'attenuation',
          normalization,
        }).network().values,
        (value) => value.toFixed(2),
      );
    expect(cells('no')).toEqual(['0.00', '0.00', '1.26', '0.00']);
    expect(cells('average')).toEqual(['0.00', '0.00', '0.42', '0.00']);
  });

  it('a moving window keeps the day that February clamped', () => {
    const project = debateOf([{ date: '2020-01-31' }, { date: '2020-04-30' }]);
    const { timeline } = computeNetworks(project, { timeWindow: 'months', windowSize: 1 }).summary;
    expect(Array.from(timeline!.times, (time) => formatDateTime(time).slice(5, 10))).toEqual([
      '01-31',
      '02-29',
      '03-29',
      '04-29',
    ]);
  });

  it('combine comes with its legend, and with its codes when it is normalized', () => {
    const project = debateOf([
      { organization: 'A', concept: 'x' },
      { organization: 'A', concept: 'y', agreement: false },
    ]);
    const { legend, codes, values } = computeNetworks(project, {
      qualifierAggregation: 'combine',
      normalization: 'activity',
    }).network();
    expect(legend).toEqual([
      { bit: 2, level: '0', label: 'no' },
      { bit: 1, level: '1', label: 'yes' },
    ]);
    expect([[...codes!], [...values]]).toEqual([
      [1, 2],
      [0.5, 1],
    ]);
  });

  it('weights that cancel leave no tie, not a rounding error', () => {
    const project = debateOf([
      ...repeat(3, { organization: 'A', concept: 'x' }),
      ...repeat(7, { organization: 'B', concept: 'x' }),
      ...repeat(21, { organization: 'A', concept: 'y' }),
      { organization: 'B', concept: 'y', agreement: false },
      { organization: 'C', concept: 'z', date: '2019-12-31' },
      { organization: 'C', concept: 'z', date: '2020-01-02' },
    ]);
    for (const kernel of KERNELS) {
      const options = {
        networkType: 'onemode',
        qualifierAggregation: 'subtract',
        timeWindow: 'days',
        windowSize: 2,
        kernel,
      } as const;
      expect(cellOf(computeNetworks(project, options).network(), 0, 1)).toBe(0);
    }
  });

  it('field case: 322 of 461 statements have no concept', () => {
    const project = debateOf([
      ...repeat(322, { organization: 'A' }),
      ...repeat(139, { organization: 'A', concept: 'x' }),
    ]);
    const result = computeNetworks(project, {});
    expect(result.summary.counts).toMatchObject({
      total: 461,
      kept: 139,
      dropped: { emptyVariable2: 322 },
    });
    expect(
      result.statementsFor({ kind: 'dropped', reason: 'emptyVariable2' })[0].statements,
    ).toHaveLength(322);
  });

  it('a project without documents gives empty results', () => {
    const project = debateOf([]);
    expect(computeNetworks(project, {}).network().values).toHaveLength(0);
    for (const time of [
      { period: 'month' },
      { timeWindow: 'days' },
      { timeWindow: 'months' },
      { timeWindow: 'events' },
      { timeWindow: 'days', kernel: 'gaussian' },
    ] as const)
      expect(computeNetworks(project, time)).toMatchObject({ isSeries: true, length: 0 });
  });
});

describe('limits', () => {
  const decade = debateOf(
    ['2010-01-01', '2020-01-01'].map((date) => ({ organization: 'A', concept: 'x', date })),
  );
  const many = (count: number) =>
    Array.from({ length: count }, (_, at) => ({
      organization: `A${at}`,
      concept: 'x',
      intensity: at,
    }));

  it('allow a daily series over ten years', () => {
    const result = computeNetworks(decade, { period: 'day' });
    expect(result.length).toBe(3653);
    expect([...result.network(3652).values]).toEqual([1]);
  });

  it('refuse too many slices with the number and a way out', () => {
    expect(() => computeNetworks(decade, { timeWindow: 'seconds' })).toThrow(
      /315,532,701 slices, and the limit is 20,000.*windowStep/,
    );
    expect(computeNetworks(decade, { timeWindow: 'seconds', windowStep: 86_400 }).length).toBe(
      3652,
    );
  });

  it('refuse too many cells in one matrix or in a whole series', () => {
    const project = debateOf(many(5001));
    expect(() => computeNetworks(project, { networkType: 'onemode' })).toThrow(
      /25,010,001 cells.*minFrequency1/,
    );
    const series = computeNetworks(debateOf(many(600)), {
      networkType: 'onemode',
      isolates: true,
      period: 'day',
      start: '2011-01-01',
    });
    expect(() => series.networks()).toThrow(/1,183,680,000 cells/);
  });

  it('refuse to combine more than 52 levels', () => {
    const options = { qualifier: 'intensity', qualifierAggregation: 'combine' } as const;
    expect(computeNetworks(debateOf(many(52)), options).network().values[0]).toBe(2 ** 51);
    expect(() => computeNetworks(debateOf(many(53)), options)).toThrow(/53 levels/);
  });
});
