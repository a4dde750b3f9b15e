import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import type { Analysis } from '$lib/analysis/debate/analysis';
import { find } from '$lib/analysis/views/find';
import { ALL_VIEWS, type Answer } from '$lib/analysis/views/findings';
import { statementsFor } from '$lib/analysis/debate/quotes';
import { DEFAULT_SETTINGS, type Settings } from '$lib/analysis/debate/settings';
import {
  analysed,
  camps,
  debateProject,
  earlyAnswer,
  type Said,
} from '../../../../tests/support/debates';
import { ticksFor } from '../charts/axes';
import { formatDecimal } from '../charts/wording';
import { PRINT_THEME } from '../network/theme';
import { tableCsv, unguardFormula } from '$lib/formats/tables/write-csv';
import { findElements, parseXml, textContent } from '$lib/formats/xml';
import { chartOf, sortedRows } from './exhibit';
import { exhibitsOf } from './exhibits';
import { reportHtml } from './report';

const measure = (text: string) => text.length * 6;
const style = { theme: PRINT_THEME, measure, width: 760 };
const answersOf = (analysis: Analysis, settings: Partial<Settings> = {}, simulate = true) =>
  ALL_VIEWS.map(
    (view) =>
      (simulate ? earlyAnswer : find)(analysis, view, {
        ...DEFAULT_SETTINGS,
        ...settings,
      }) as Answer,
  );

test(
  'in any small debate, each exhibit explains itself or is a sound figure that leads to quotes',
  { timeout: 120_000 },
  () => {
    const said = fc.tuple(
      fc.constantFrom('2020-01-05', '2020-01-06', '2020-06-01', '2023-02-01'),
      fc.constantFrom(...'ABCDE'),
      fc.constantFrom('Dam', 'Toll', 'Long '.repeat(60)),
      fc.boolean(),
    );
    const choices = fc.record({
      groups: fc.constantFrom('best' as const, 2, 8),
      phases: fc.constantFrom('best' as const, 8),
      shown: fc.constantFrom(2, 40),
      evidence: fc.constant(1),
      dimensions: fc.constantFrom(1 as const, 2 as const),
      size: fc.constantFrom('auto' as const, 30),
    });
    const qualifiers = fc.constantFrom('agreement', null);
    fc.assert(
      fc.property(
        fc.array(said, { maxLength: 30, size: 'max' }),
        choices,
        qualifiers,
        fc.constantFrom(true, false, false, false),
        (all, settings, qualifier, simulate) => {
          const analysis = analysed(debateProject(all), { qualifier });
          for (const exhibit of answersOf(analysis, settings, simulate).flatMap(exhibitsOf)) {
            expect(Boolean(exhibit.whyEmpty)).toBe(!exhibit.table);
            for (const { cells } of exhibit.table?.rows ?? []) {
              expect(cells).toHaveLength(exhibit.table!.columns.length);
              expect(cells).not.toContain(NaN);
            }
            const chart = chartOf(exhibit, style);
            if (!chart) continue;
            expect(chart.svg).not.toMatch(/NaN|Infinity|undefined|(width|height)="-/);
            expect(
              chart.targets.filter((each) => statementsFor(analysis, each).length === 0),
            ).toEqual([]);
            expect(chart.targets.length).toBeGreaterThan(0);
          }
        },
      ),
      { numRuns: 50 },
    );
  },
);

describe('Label `A "B"; C & <D>` or `=1+1`, in every export', () => {
  const names: Record<string, string> = {
    A: 'A "B"; C & <D>',
    D: '=1+1',
    Dam: '<script>1</script>',
  };
  const said = ['2020-01-15', '2020-02-15', '2020-03-15', '2020-04-15']
    .flatMap((date, at) => (at < 2 ? camps(date, 'ABC', 'DEF') : camps(date, 'BC', 'ADEF')))
    .map(([date, actor, concept, yes]): Said => [
      date,
      names[actor] ?? actor,
      names[concept] ?? concept,
      yes,
    ]);
  const answers = answersOf(analysed(debateProject(said)), {
    phases: 2,
    threshold: 0.5,
    left: '<b>',
  });
  const exhibits = answers.flatMap(exhibitsOf);

  test('stays text in every figure', () => {
    const texts = exhibits.flatMap((exhibit) => {
      const chart = chartOf(exhibit, style);
      if (!chart) return [];
      const root = parseXml(chart.svg);
      expect(findElements(root, ({ name }) => name === 'script' || name === 'D')).toEqual([]);
      return findElements(root, ({ name }) => name === 'text').map(textContent);
    });
    expect(exhibits.filter(({ draw }) => draw)).toHaveLength(19);
    expect(texts).toEqual(expect.arrayContaining(Object.values(names)));
  });

  test('comes back from every table, with every digit', () => {
    for (const { table } of exhibits) {
      const { data } = Papa.parse<string[]>(tableCsv(table!), {
        delimiter: ';',
        skipEmptyLines: true,
      });
      expect(data.flat()).not.toContain('=1+1');
      expect(data.slice(1).map((row) => row.map(unguardFormula))).toEqual(
        table!.rows.map(({ cells }) => cells.map((cell) => String(cell ?? ''))),
      );
    }
  });

  test('stays text in the report, which loads nothing', () => {
    const content = { project: '</title><b>', date: '2020-05-01', answers, methods: '<i>' };
    const html = reportHtml(content, measure);
    expect(html).not.toMatch(/<(script|b|i|D|link|img)[ >]|src=|url\(|href="[^#]/);
    expect(html).toContain('A &quot;B&quot;; C &amp; &lt;D&gt;');
    expect(html.match(/<svg/g)).toHaveLength(19);
  });
});

test('rows sort by number or naturally by text, with gaps last', () => {
  const rows = [
    ['Phase 10', null],
    ['Phase 2', 10],
    ['Phase 1', 9],
  ].map((cells) => ({ cells }));
  const order = (column: number, descending: boolean) =>
    sortedRows({ columns: [], rows }, column, descending).map((row) => rows.indexOf(row));
  expect([order(0, false), order(1, false), order(1, true)]).toEqual([
    [2, 1, 0],
    [2, 1, 0],
    [1, 2, 0],
  ]);
});

test('ticks are round and enclose the range', () => {
  const labels = (...range: Parameters<typeof ticksFor>) => {
    const { values, format } = ticksFor(...range);
    return values.map(format).join(' ');
  };
  expect(labels(-0.02, 0.5)).toBe('−0.1 0.0 0.1 0.2 0.3 0.4 0.5');
  expect(labels(0, 1, 1)).toBe('0 1');
  expect(labels(-30, 130, 1)).toBe('−50 0 50 100 150');
  expect(formatDecimal(-0.0001, 2)).toBe('0.00');
});
