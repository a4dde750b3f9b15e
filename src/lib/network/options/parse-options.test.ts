import { expect, it } from 'vitest';
import { debateOf } from '../../../../tests/support/networks';
import { computeNetworks } from '../compute';
import { compactOptions, DEFAULT_OPTIONS } from './options';
import { parseOptions } from './parse-options';

const project = debateOf([{ organization: 'A', concept: 'x', intensity: 7 }]);

it.each<[object, RegExp]>([
  [{ networkType: 'threemode' }, /“networkType” is "threemode", but must be one of: twomode/],
  [{ network_type: 'onemode' }, /“network_type” does not exist. Did you mean “networkType”/],
  [{ constructor: 1 }, /“constructor” does not exist/],
  [{ isolates: 'yes' }, /“isolates”.*true or false/],
  [{ windowSize: 0 }, /“windowSize”/],
  [{ windowStep: 1.5 }, /“windowStep”/],
  [{ lambda: -1 }, /“lambda”/],
  [{ start: '2021-02-30' }, /“start”.*a date/],
  [{ start: '01.02.2020' }, /“start”.*a date/],
  [{ start: '2021-01-02', stop: '2021-01-01' }, /“stop”.*lies before/],
  [{ excludeValues: ['x'] }, /“excludeValues”/],
  [
    { qualifierAggregation: 'congruence' },
    /“qualifierAggregation”.*twomode.*ignore, subtract, combine/,
  ],
  [{ networkType: 'onemode', qualifierAggregation: 'combine' }, /“qualifierAggregation”/],
  [
    { qualifier: null, qualifierAggregation: 'subtract' },
    /“qualifierAggregation”.*without a qualifier/,
  ],
  [{ normalization: 'average' }, /“normalization”/],
  [{ networkType: 'onemode', normalization: 'activity' }, /“normalization”/],
  [{ networkType: 'eventlist', normalization: 'activity' }, /“normalization”/],
  [{ networkType: 'eventlist', period: 'year' }, /“period”/],
  [{ variable1: 'concept' }, /“variable2” must differ/],
  [{ qualifier: 'concept' }, /“qualifier”/],
  [{ period: 'year', timeWindow: 'days' }, /“period”/],
  [{ kernel: 'gaussian' }, /“kernel”/],
  [{ kernel: 'gaussian', timeWindow: 'events' }, /“kernel”/],
  [{ temporal: 'sum' }, /“temporal”/],
  [
    { temporal: 'sum', timeWindow: 'days', qualifierAggregation: 'combine' },
    /“qualifierAggregation”/,
  ],
  [{ temporal: 'attenuation' }, /“temporal”.*onemode/],
  [{ networkType: 'onemode', temporal: 'attenuation', normalization: 'cosine' }, /“normalization”/],
  [{ statementType: 'Claim' }, /“statementType” names “Claim”.*DNA Statement/],
  [{ variable1: 'intensity' }, /“variable1”.*no short-text variable.*person, organization/],
  [{ variable2: 'notes', variable2Document: true }, /“variable2”.*no field of a document/],
  [{ qualifier: 'stance' }, /“qualifier”.*agreement.*null/],
  [{ qualifierScale: [0, 1] }, /“qualifierScale” applies only/],
  [{ qualifier: 'intensity', qualifierScale: [5, -5] }, /“qualifierScale”/],
  [{ qualifier: 'intensity', qualifierScale: [-5, 5] }, /“qualifierScale”.*the value 7/],
  [{ excludeValues: { party: ['x'] } }, /“excludeValues” names “party”/],
  [{ excludeValues: { agreement: ['yes'] } }, /“excludeValues” lists “yes”/],
  [
    { excludeAttributes: { organization: { Sector: ['x'] } } },
    /“excludeAttributes” names “Sector”.*Type, Alias/,
  ],
  [{ networkType: 'eventlist', variable1: 'party' }, /“variable1”/],
])('refuses %j and names the option', (options, message) => {
  expect(() => computeNetworks(project, options)).toThrow(
    expect.objectContaining({ name: 'UserError', message: expect.stringMatching(message) }),
  );
});

it('reads lists as R writes them', () => {
  expect(
    parseOptions({
      excludeValues: { agreement: true, intensity: [-4] },
      excludeAuthors: 'Desk A',
      excludeAttributes: [],
    }),
  ).toMatchObject({
    excludeValues: { agreement: ['1'], intensity: ['-4'] },
    excludeAuthors: ['Desk A'],
    excludeAttributes: {},
  });
});

it('gives back the same options from their compact form', () => {
  const options = parseOptions({
    networkType: 'onemode',
    qualifier: null,
    excludeValues: { constructor: ['x'] },
  });
  expect(compactOptions(DEFAULT_OPTIONS)).toEqual({});
  expect(Object.keys(compactOptions(options))).toEqual([
    'networkType',
    'qualifier',
    'excludeValues',
  ]);
  expect(parseOptions(JSON.parse(JSON.stringify(compactOptions(options))))).toEqual(options);
});

it('lists the events of a type that lacks the default variables', () => {
  expect(
    computeNetworks(project, {
      networkType: 'eventlist',
      statementType: 'Annotation',
    }).statements(),
  ).toEqual([]);
});

it('warns of a listed value that no statement has', () => {
  expect(
    computeNetworks(project, { excludeValues: { concept: ['x', 'X'] } }).summary.warnings,
  ).toEqual(['A filter lists the concept “X”, which no statement has.']);
});
