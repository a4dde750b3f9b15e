import type { Scope } from '$lib/analysis/debate/analysis';
import type { Change, Slice } from '$lib/analysis/debate/change';
import { coalitionName } from '$lib/analysis/debate/coalitions';
import type { Findings } from '$lib/analysis/debate/findings';
import { FEWEST_SLICES } from '$lib/analysis/debate/phases';
import { FEWEST_ACTORS, type Settings } from '$lib/analysis/debate/settings';
import type { SideChange } from '$lib/analysis/debate/side-changes';
import { formatDate } from '$lib/model/time';
import { counted } from '$lib/model/text/words';
import { drawPhases, drawPolarization, phaseName } from '../charts/change';
import { drawSideChanges, quotesOfChange } from '../charts/side-changes';
import { formatDecimal, periodTitle } from '../charts/wording';
import { someOf, type Cell, type Exhibit, type Table, type TableColumn } from './exhibit';
import { heading, METHOD_NAMES } from './words';

/** Below this, Kaufman and Rousseeuw see no real structure. */
const WEAK_SILHOUETTE = 0.25;

export function polarizationExhibit(change: Change, { poles }: Settings): Exhibit {
  const { period, slices } = change;
  const words = {
    id: 'polarization',
    title: 'Polarization over time',
    reading: `The higher a ${period} lies, the more cleanly its actors fall into ${poles === 'two' ? 'two ' : ''}camps that agree only among themselves.`,
  };
  const measured = slices.filter(({ polarization }) => polarization).length;
  if (measured < 2) {
    const lack = `This needs two ${period}s in which at least ${FEWEST_ACTORS} actors speak and some of them agree. Try another period, or code documents from more dates.`;
    return { ...words, lack };
  }
  const gaps = slices.filter(({ statements }) => statements > 0).length - measured;
  const columns = [
    { label: 'Actors', digits: 0 },
    { label: 'Modularity', digits: 3 },
    { label: 'Coalitions', digits: 0 },
    { label: 'Method' },
  ];
  return {
    ...words,
    omission:
      gaps > 0
        ? `No value for ${counted(gaps, period)} with too few actors or no agreement.`
        : undefined,
    draw: (sheet) => drawPolarization(sheet, change),
    table: sliceTable(change, columns, ({ actors, polarization: found }) =>
      found
        ? [actors, found.modularity, found.coalitions, METHOD_NAMES[found.method]]
        : [actors, null, null, null],
    ),
  };
}

export function phasesExhibit(change: Change): Exhibit {
  const { period, phases, silhouette } = change;
  const words = {
    id: 'phases',
    title: 'Phases of the debate',
    reading: `${heading(period)}s in one row have much the same pattern of agreement and conflict, so a step to another row is a turn in the debate.`,
  };
  if (phases.length === 0) {
    const lack = `This needs ${FEWEST_SLICES} ${period}s in which actors speak about the same concepts. Try another period, or code documents from more dates.`;
    return { ...words, lack };
  }
  const verdict =
    silhouette > WEAK_SILHOUETTE ? 'are distinct' : 'differ little, so take them as a hint';
  return {
    ...words,
    finding: `The ${counted(phases.length, 'phase')} ${verdict} (silhouette ${formatDecimal(silhouette, 2)}).`,
    draw: (sheet) => drawPhases(sheet, change),
    table: sliceTable(change, [{ label: 'Phase' }], ({ phase }) => [
      phase === undefined ? null : phaseName(phase),
    ]),
  };
}

export function defectionsExhibit(
  found: Findings['change'],
  scope: Scope,
  settings: Settings,
): Exhibit {
  const words = {
    id: 'defections',
    title: 'Actors who changed sides',
    reading:
      'Each mark is a statement, shown as the coalition that it sides with; these actors sided with one coalition before the turn and with another after it.',
  };
  if (found.coalitions < 2)
    return {
      ...words,
      lack: 'This needs two coalitions to move between. See the Coalitions view.',
    };
  if (found.defections.length === 0)
    return {
      ...words,
      lack: `No actor clearly went over from one coalition to another, ${evidenceOf(settings)}`,
    };
  return { ...words, ...changesOf(found.defections, found, scope, settings, coalitionName) };
}

export function reversalsExhibit(
  found: Findings['change'],
  scope: Scope,
  settings: Settings,
): Exhibit {
  const words = {
    id: 'reversals',
    title: 'Actors who reversed a stance',
    reading:
      'Each mark is a statement on one concept; these actors were for it before the turn and against it after, or the other way round.',
  };
  if (!scope.hasSides)
    return { ...words, lack: 'This needs a qualifier that says who is for and who against.' };
  if (found.reversals.length === 0)
    return {
      ...words,
      lack: `No actor clearly turned on a concept, ${evidenceOf(settings)}`,
    };
  const sideName = (side: number): string => (side > 0 ? 'For' : 'Against');
  return { ...words, ...changesOf(found.reversals, found, scope, settings, sideName) };
}

function evidenceOf({ evidence }: Settings): string {
  const advice = evidence > 1 ? ' Asking for fewer may find some.' : '';
  return `with at least ${counted(evidence, 'statement')} before and after.${advice}`;
}

function changesOf(
  changes: readonly SideChange[],
  timeline: Change,
  { filters }: Scope,
  { shown }: Settings,
  sideName: (side: number) => string,
): Pick<Exhibit, 'omission' | 'draw' | 'table'> {
  const some = someOf(shown, changes.length, 'changes');
  const variables = [
    filters.variable1,
    ...(changes[0].concept === undefined ? [] : [filters.variable2]),
  ];
  return {
    omission: some && `The clearest ${some}.`,
    draw: (sheet) => drawSideChanges(sheet, changes.slice(0, shown), timeline),
    table: {
      columns: [
        ...[...variables.map(heading), 'From', 'To', 'Since'].map((label) => ({ label })),
        { label: 'Before', digits: 0 },
        { label: 'After', digits: 0 },
      ],
      rows: changes.map((change) => ({
        cells: [
          change.actor,
          ...(change.concept === undefined ? [] : [change.concept]),
          sideName(change.from),
          sideName(change.to),
          formatDate(change.date),
          change.before,
          change.after,
        ],
        quotes: quotesOfChange(change),
      })),
    },
  };
}

function sliceTable(
  { slices, period }: Change,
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
