import { unzipSync } from 'fflate';
import {
  copyFileSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { differences } from '../../../tests/support/networks';
import { fixturePath } from '../../../tests/support/paths';
import { EXPORT_FORMATS } from '$lib/formats/networks/formats';
import { run } from './network';

const PROJECT = fixturePath('debate.dna');
const CASES = JSON.parse(readFileSync(fixturePath('debate.networks.json'), 'utf8'));
let folder: string;
let messages: string;

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'dna-field-'));
  messages = '';
  vi.spyOn(process.stderr, 'write').mockImplementation((text) => Boolean((messages += text)));
});
afterEach(() => {
  vi.restoreAllMocks();
  rmSync(folder, { recursive: true });
});

function optionsFile(content: object | Buffer) {
  const path = join(folder, 'options.json');
  writeFileSync(path, Buffer.isBuffer(content) ? content : JSON.stringify(content));
  return ['--options', path];
}

async function output(args: string[], name = 'out') {
  await run([PROJECT, ...args, '--out', join(folder, name)]);
  return readFileSync(join(folder, name));
}
const json = async (args: string[]) => JSON.parse(String(await output(args)));

it('gives an array of results for an array of options', async () => {
  const results = await json(optionsFile(CASES.map(({ options }) => options)));
  expect(results).toHaveLength(CASES.length);
  CASES.forEach(({ networks, statementIds }, at) => {
    if (networks) expect(differences(results[at].networks, networks)).toEqual([]);
    else expect(results[at].statementIds).toEqual(statementIds);
  });
});

it('takes options as flags, which override the file', async () => {
  const flags =
    '--network-type onemode --qualifier intensity --qualifier-scale=-5,5 --qualifier-aggregation congruence --isolates --min-frequency1 20 --exclude-sources Radio --period year';
  const fromFlags = await json([
    ...optionsFile({ networkType: 'twomode', duplicates: 'day' }),
    ...flags.split(' '),
    '--exclude-values',
    'organization==Equal Pay+',
  ]);
  const fromFile = await json(
    optionsFile({
      networkType: 'onemode',
      duplicates: 'day',
      qualifier: 'intensity',
      qualifierScale: [-5, 5],
      qualifierAggregation: 'congruence',
      isolates: true,
      minFrequency1: 20,
      excludeSources: ['Radio'],
      period: 'year',
      excludeValues: { organization: ['=Equal Pay+'] },
    }),
  );
  expect(fromFlags).toEqual(fromFile);
  expect(fromFlags.networks[0].time).toBe('2020-01-01T00:00:00');
  expect(messages).toMatch(
    /Left out \d+ of 420 statements: .*filtered out by value.*have no concept/,
  );
});

it('reads an options file as Windows saves it', async () => {
  const text =
    '\ufeff{\r\n"excludeValues": {"organization": ["Ärztekammer"]}, "invertValues": true\r\n}\r\n';
  for (const bytes of [
    Buffer.from(text),
    Buffer.from(text, 'utf16le'),
    Buffer.from(text.slice(1), 'latin1'),
  ])
    expect((await json(optionsFile(bytes))).networks[0].rows).toEqual(['Ärztekammer']);
});

it('writes every format, by name or by the extension', async () => {
  const starts = {
    xlsx: 'PK',
    csv: '"";',
    graphml: '<?xml',
    gexf: '<?xml',
    visone: '<?xml',
    dl: 'dl nr = 14',
    'dl-short': 'PK',
    pajek: '*Vertices',
    edges: '"',
    nodes: '"name"',
    json: '{',
  };
  for (const format of EXPORT_FORMATS)
    expect(
      String(await output(['--format', format]))
        .replace('\ufeff', '')
        .slice(0, starts[format].length),
    ).toBe(starts[format]);
  expect(String(await output(['--separator', ',', '--bom'], 'matrix.CSV'))).toMatch(/^\ufeff"",/);
  expect(String(await output(['--methods']))).toContain('The analysis rests on 393 statements.');
});

it('quotes the texts in an event list', async () => {
  const list = String(await output(['--network-type', 'eventlist', '--format', 'csv']));
  expect(list.match(/(backs|rejects) measure \d/g)).toHaveLength(420);
});

it('zips a series, and an array in any format but JSON', async () => {
  expect(Object.keys(unzipSync(await output(['--format', 'dl', '--period', 'year'])))).toHaveLength(
    3,
  );
  expect(
    Object.keys(
      unzipSync(
        await output(['--format', 'csv', ...optionsFile([{}, { networkType: 'eventlist' }])]),
      ),
    ),
  ).toEqual(['1.csv', '2.csv']);
});

it.each<[() => string[], RegExp]>([
  [() => ['--format', 'pdf'], /no format “pdf”/],
  [() => ['--format', 'dl', '--network-type', 'eventlist'], /cannot hold/],
  [() => ['--window-size', 'ten'], /“windowSize” is "ten"/],
  [() => ['--exclude-values', 'concept'], /VARIABLE=VALUE/],
  [() => ['--bom'], /for CSV/],
  [() => ['--time-window', 'seconds'], /slices, and the limit/],
  [() => optionsFile(Buffer.from('{networkType: onemode}')), /options.json is not a JSON file/],
  [() => optionsFile([{}, { variable1: 'party' }]), /Entry 2 .*“variable1”/],
])('refuses with a cause and leaves no file (%#)', async (args, cause) => {
  await expect(output(args())).rejects.toThrow(cause);
  expect(readdirSync(folder).filter((name) => name !== 'options.json')).toEqual([]);
});

it('does not write over the project', async () => {
  const copy = join(folder, 'copy.dna');
  copyFileSync(PROJECT, copy);
  await expect(run([copy, '--out', copy])).rejects.toThrow(/project file itself/);
  expect(readFileSync(copy).equals(readFileSync(PROJECT))).toBe(true);
});

it('prints the result alone on standard output', async () => {
  let printed = '';
  vi.spyOn(process.stdout, 'write').mockImplementation((text) => Boolean((printed += text)));
  await run([PROJECT]);
  expect(JSON.parse(printed).networks[0].rows).toHaveLength(14);
  expect(messages).toBe(
    'Left out 27 of 420 statements: 16 have no organization, 11 have no concept.\n',
  );
});
