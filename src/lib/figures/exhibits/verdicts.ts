/** The permutation tests in words, figures and tables, for modularity and polarization alike. */
import type { PeriodSpan } from '$lib/analysis/debate/periods';
import { FEWEST_ACTORS, RUNS } from '$lib/analysis/debate/settings';
import {
  SIGNIFICANCE,
  type DivisionTest,
  type Verdict,
} from '$lib/analysis/uncertainty/permutation-test';
import type { ShuffleKind } from '$lib/analysis/uncertainty/shuffles';
import type { PeriodTests } from '$lib/analysis/views/findings';
import { counted, formatCount } from '$lib/model/text/words';
import { formatDate } from '$lib/model/time';
import type { Period } from '$lib/network/options/options';
import { drawTestedPeriods, type TestedPeriod } from '../charts/change';
import { drawIntervals } from '../charts/intervals';
import { bandColour, CHANCE_LABEL, swatchKey, verdictSymbol } from '../charts/symbols';
import { formatDecimal, periodTitle, VERDICTS } from '../charts/wording';
import {
  NOT_COMPUTED,
  type Cell,
  type Exhibit,
  type ExhibitWords,
  type Table,
  type TableColumn,
} from './exhibit';

const REASONS: Readonly<Record<Verdict, string>> = {
  divided: 'shuffled statements rarely divide as much',
  repetition:
    'the division beats shuffled statements, but not once each actor counts only once on each concept',
  'not shown': 'shuffled statements often divide as much',
};

const SHUFFLED: Readonly<Record<ShuffleKind, string>> = {
  qualifier: 'who is for and who against was shuffled within each concept',
  actors: 'the actors were shuffled among the statements',
};

const TOPICS_NOTE =
  ' As hardly anyone dissents, or there is no qualifier, this tests for separate topics, not for opposed sides.';

export function pInWords(p: number): string {
  return `p = ${formatDecimal(p, 3)}`;
}

export function earlyNote(runs: number): string {
  return runs < RUNS ? ` This is a first result, from ${runs} of ${RUNS} shuffles.` : '';
}

export function verdictSentence(test: DivisionTest | undefined, shuffle: ShuffleKind): string {
  if (!test) return 'This is not yet tested against chance.';
  const { verdict, p, once, runs } = test;
  const figures = `${pInWords(p)}; without repetition ${once ? pInWords(once.p) : 'there is no tie'}`;
  const topics = shuffle === 'actors' ? TOPICS_NOTE : '';
  return `${VERDICTS[verdict]}: ${REASONS[verdict]} (${figures}).${topics}${earlyNote(runs)}`;
}

/** `measure` names what was tested, such as `Modularity`. */
export function chanceExhibit(
  measure: string,
  { test, shuffle }: { test?: DivisionTest; shuffle: ShuffleKind },
): Exhibit {
  const words = {
    id: `${measure.toLowerCase()}-test`,
    title: `${measure} against chance`,
    reading: `The band is what the same search finds when ${SHUFFLED[shuffle]}. The debate counts as divided only if both marks lie beyond their bands.`,
  };
  if (!test) return { ...words, whyEmpty: NOT_COMPUTED };
  const quotes = { title: 'All statements' };
  const rows = [
    { ...test, label: 'All statements' },
    ...(test.once ? [{ ...test.once, label: 'Without repetition' }] : []),
  ];
  return {
    ...words,
    omission: `From ${counted(test.runs, 'shuffle')} each. Without repetition, each actor has one statement on a concept.`,
    draw: (svg) =>
      drawIntervals(svg, {
        axis: measure,
        thickness: 14,
        keys: [
          swatchKey(svg, CHANCE_LABEL, bandColour(svg.theme)),
          { label: 'Observed, beyond chance', draw: (x, y) => verdictSymbol(svg, true, x, y) },
          { label: 'Observed, within chance', draw: (x, y) => verdictSymbol(svg, false, x, y) },
        ],
        rows: rows.map(({ label, value, low, high, p }) => ({
          label: `${label} (${pInWords(p)})`,
          value,
          low,
          high,
          colour: bandColour(svg.theme),
          mark: (x, y) => verdictSymbol(svg, p <= SIGNIFICANCE, x, y),
          tip: `${label}: ${formatDecimal(value, 3)}`,
          quotes,
        })),
      }),
    table: {
      columns: [
        { label: 'Statements' },
        ...decimals(measure, 'Chance: mean', 'Chance: low', 'Chance: high', 'p'),
      ],
      rows: rows.map(({ label, value, mean, low, high, p }) => ({
        cells: [label, value, mean, low, high, p],
        quotes,
      })),
    },
  };
}

/** `more` adds columns to the table. */
export function testedPeriodsExhibit<Slice extends TestedPeriod & { readonly actors: number }>(
  words: ExhibitWords,
  measure: string,
  slices: readonly Slice[],
  { period, tests, shuffle }: PeriodTests & { readonly period: Period },
  more?: { columns: readonly TableColumn[]; cellsOf: (slice: Slice) => Cell[] },
): Exhibit {
  const measured = slices.filter(({ value }) => value !== undefined).length;
  if (measured < 2) {
    const whyEmpty = `This needs two ${period}s in which at least ${FEWEST_ACTORS} actors speak and some of them agree. Try another period, or code documents from more dates.`;
    return { ...words, whyEmpty };
  }
  const gaps = slices.filter(({ statements }) => statements > 0).length - measured;
  const tested = slices.map((slice, at) => ({ ...slice, test: tests?.[at] }));
  const columns = [
    { label: 'Actors', digits: 0 },
    ...decimals(
      measure,
      'Chance: low',
      'Chance: high',
      'p',
      'p adjusted',
      'p once',
      'p once, adjusted',
    ),
    { label: 'Verdict' },
    ...(more?.columns ?? []),
  ];
  return {
    ...words,
    finding: tests
      ? periodsSentence(tested, period, shuffle)
      : `The ${period}s are not yet tested against chance.`,
    omission:
      gaps > 0
        ? `No value for ${counted(gaps, period)} with too few actors or no agreement.`
        : undefined,
    draw: (svg) => drawTestedPeriods(svg, tested, period, measure),
    table: periodTable(tested, period, columns, (slice) => {
      const { actors, value, test } = slice;
      const { low, high, p, adjusted, once, verdict } = test ?? {};
      const cells = [value, low, high, p, adjusted?.p, test && (once?.p ?? 1), adjusted?.once];
      return [
        actors,
        ...[...cells, verdict && VERDICTS[verdict]].map((cell) => cell ?? null),
        ...(more?.cellsOf(slice) ?? []),
      ];
    }),
  };
}

function periodsSentence(
  periods: readonly TestedPeriod[],
  period: Period,
  shuffle: ShuffleKind,
): string {
  const tests = periods.flatMap(({ test }) => test ?? []);
  if (tests.length === 0) return `No ${period} has enough agreement to be tested.`;
  const count = (verdict: Verdict): number =>
    tests.filter((test) => test.verdict === verdict).length;
  const parts = (['divided', 'repetition', 'not shown'] as const)
    .filter((verdict) => count(verdict) > 0)
    .map(
      (verdict) =>
        `${VERDICTS[verdict]}: ${formatCount(count(verdict))} of ${counted(tests.length, period)}.`,
    );
  const caution = count('not shown') > 0 ? ' That does not show that actors were united.' : '';
  return `${parts.join(' ')}${caution}${shuffle === 'actors' ? TOPICS_NOTE : ''}${earlyNote(tests[0].runs)}`;
}

export function periodTable<Slice extends PeriodSpan & { readonly statements: number }>(
  slices: readonly Slice[],
  period: Period,
  columns: readonly TableColumn[],
  cellsOf: (slice: Slice) => Cell[],
): Table {
  return {
    columns: [{ label: 'From' }, { label: 'To' }, { label: 'Statements', digits: 0 }, ...columns],
    rows: slices.map((slice) => {
      const { start, stop, statements } = slice;
      return {
        cells: [formatDate(start), formatDate(stop), statements, ...cellsOf(slice)],
        quotes:
          statements > 0
            ? { title: periodTitle(start, period), during: { start, stop } }
            : undefined,
      };
    }),
  };
}

function decimals(...labels: string[]): TableColumn[] {
  return labels.map((label) => ({ label, digits: 3 }));
}
