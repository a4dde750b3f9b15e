import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { applyEdit } from '$lib/model/changes/apply-edit';
import { computeNetworks } from '$lib/network/compute';
import { parseOptions } from '$lib/network/options/parse-options';
import { loadDna } from '../../../../tests/support/dna';
import { exported, exportedText } from '../../../../tests/support/exports';
import { fixturePath } from '../../../../tests/support/paths';
import { entityNamed, smallProject } from '../../../../tests/support/projects';
import { exportNetwork } from './export';
import { formatsFor } from './formats';
import { writeGexfSeries } from './gexf-series';

const small = smallProject();
const debate = await loadDna(fixturePath('debate.dna'));
const SIGNED = { qualifierAggregation: 'subtract' } as const;
const ONE_MODE = { ...SIGNED, networkType: 'onemode' } as const;

test('the matrix is written as the desktop writes it', async () => {
  expect(await exportedText(small, SIGNED, 'csv')).toBe(
    '"";"Build the dam"\n"Anglers";-1\n"Farmers";1\n',
  );
  const csv = { separator: ',', decimalComma: true, bom: true } as const;
  expect(
    await exportedText(small, { ...SIGNED, normalization: 'prominence' }, 'csv', { csv }),
  ).toBe('\ufeff"","Build the dam"\n"Anglers","-0,5"\n"Farmers","0,5"\n');
});

test('a series tells how much of it is written', async () => {
  const shares: number[] = [];
  const years = { ...SIGNED, period: 'year', start: '2019-01-01', stop: '2022-12-31' } as const;
  await exportedText(small, years, 'edges', { onSlice: (share) => shares.push(share) });
  expect(shares).toEqual([0.25, 0.5, 0.75, 1]);
});

test('DL and Pajek have the headers for one mode and for two', async () => {
  expect(await exportedText(small, ONE_MODE, 'dl')).toBe(
    'dl n = 2, format = fullmatrix\nlabels:\n"Anglers"\n"Farmers"\ndata:\n0 -1\n-1 0\n',
  );
  expect(await exportedText(small, SIGNED, 'dl')).toBe(
    'dl nr = 2, nc = 1, format = fullmatrix\nrow labels:\n"Anglers"\n"Farmers"\ncol labels:\n"Build the dam"\ndata:\n-1\n1\n',
  );
  expect(await exportedText(small, SIGNED, 'pajek')).toMatch(/^\*Vertices 3 2\r\n1 "Anglers"\r\n/);
});

const renamed = (anglers: string, farmers: string) =>
  applyEdit(small, (draft) => {
    draft.update('entities', entityNamed(small, 'Anglers'), { value: anglers });
    draft.update('entities', entityNamed(small, 'Farmers'), { value: farmers });
  });

test('Pajek gets its own escapes, and a byte-order mark for UTF-8', async () => {
  expect(await exportedText(renamed('A "ä"\r\nB', 'C\\n &#34;'), SIGNED, 'pajek')).toContain(
    '\ufeff*Vertices 3 2\r\n1 "A &#34;ä&#34;\\nB"\r\n2 "C&#92;n &#38;#34;"\r\n',
  );
});

test('GraphML has no key that Gephi takes for something else', async () => {
  const keys = (await exportedText(debate, SIGNED, 'graphml')).matchAll(/<key id="(.*?)"/g);
  const others = [...keys].map(([, id]) => id).filter((id) => !/^field\d+$/.test(id));
  expect(others).toEqual(['label', 'weight']);
});

test('labels that UCINET would cut alike are reported, and short ones come with a key', async () => {
  const project = renamed('Ministère de l’Économie', 'Ministère de l’Écologie');
  const warningOf = (of: typeof small) =>
    exportNetwork(of, computeNetworks(of, SIGNED), 'dl').warning;
  expect(warningOf(small)).toBeUndefined();
  expect(warningOf(renamed('EPA', 'epa'))).toContain('2 labels');
  expect(warningOf(project)).toContain('“Ministère de l’Écologie” and “Ministère de l’Économie”');

  const files = unzipSync(await exported(project, SIGNED, 'dl-short'));
  expect(strFromU8(files['network.dl'])).toContain(
    'row labels:\n"MINISTERE_DE_L_ECO"\n"MINISTERE_DE_L_E_2"\ncol labels:\n"BUILD_THE_DAM"\ndata:\n1\n-1\n',
  );
  expect(strFromU8(files['labels.csv'])).toContain(
    '"MINISTERE_DE_L_E_2";"Ministère de l’Économie"',
  );
  const series = unzipSync(await exported(project, { ...SIGNED, period: 'year' }, 'dl-short'));
  expect(Object.keys(series)).toEqual(['labels.csv', expect.stringMatching(/^1_.*\.dl$/)]);
});

test('JSON has the shape of the reference results', async () => {
  expect(JSON.parse(await exportedText(small, { ...SIGNED, period: 'year' }, 'json'))).toEqual({
    networks: [
      {
        time: '2020-01-01T00:00:00',
        rows: ['Anglers', 'Farmers'],
        columns: ['Build the dam'],
        values: [[-1], [1]],
      },
    ],
  });
  expect(await exportedText(small, { networkType: 'eventlist' }, 'json')).toBe(
    '{"statementIds":[1,2]}\n',
  );
});

test('the event list has the desktop’s columns', async () => {
  const lines = (await exportedText(small, { networkType: 'eventlist' }, 'csv'))
    .replaceAll('"', '')
    .split('\n');
  expect(lines[0]).toBe(
    'statement_id;time;person;organization;concept;agreement;start_position;stop_position;text;coder;document_id;document_title;document_author;document_source;document_section;document_type',
  );
  expect(lines[2]).toBe(
    '2;2020-09-13 12:26:40;;Anglers;Build the dam;0;26;53;The Anglers reject the dam.;3;1;Dam debate;;;;',
  );
});

test('a format that cannot hold the result is neither offered nor written', () => {
  const options = parseOptions({ networkType: 'eventlist' });
  expect(formatsFor(options).map(({ format }) => format)).toEqual(['xlsx', 'csv', 'json']);
  expect(() => exportNetwork(small, computeNetworks(small, options), 'gexf')).toThrow(
    'Choose from: xlsx, csv, json.',
  );
});

test('a series is computed only as far as it has been read', async () => {
  const result = computeNetworks(debate, { timeWindow: 'days', windowSize: 200 });
  const network = result.network.bind(result);
  for (const format of ['edges', 'json', 'graphml'] as const) {
    let computed = 0;
    result.network = (index) => (computed++, network(index));
    for await (const chunk of exportNetwork(debate, result, format).chunks)
      if (chunk.length > 0) break;
    expect(computed).toBeGreaterThan(0);
    expect(computed).toBeLessThan(result.length / 2);
  }
});

test('dynamic GEXF is the same however few weights are held at a time', () => {
  const result = computeNetworks(debate, { ...SIGNED, period: 'quarter' });
  const series = {
    axes: { mode: 'twomode', ...result.axes() } as const,
    timeline: result.summary.timeline!,
    slices: result.networks(),
  };
  const written = (blockSize?: number) =>
    [...writeGexfSeries(series, new Map(), blockSize)].join('');
  expect([written(1), written(70)]).toEqual([written(), written()]);
});

test('slices within a day have times in GEXF, and slices that share a time have numbers', async () => {
  const events = await exportedText(small, { timeWindow: 'events', windowSize: 1 }, 'gexf');
  expect(events).toMatch(/timeformat="double"[^]*<spell start="1" end="2"\/>/);
  const day = { start: '2020-09-13T11:00:00', stop: '2020-09-13T15:00:00' };
  expect(await exportedText(small, { ...day, timeWindow: 'hours', windowSize: 2 }, 'gexf')).toMatch(
    /timeformat="dateTime"[^]*<spell start="2020-09-13T12:00:00" end="2020-09-13T13:59:59"\/>/,
  );
});

test('a network without nodes is written in every format', async () => {
  const options = parseOptions({ start: '1990-01-01', stop: '1990-01-02' });
  for (const { format } of formatsFor(options))
    expect(await exportedText(small, options, format)).not.toBe('');
});
