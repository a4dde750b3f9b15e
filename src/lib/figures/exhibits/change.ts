import type { Scope } from '$lib/analysis/debate/analysis';
import type { Change } from '$lib/analysis/debate/change';
import { coalitionName } from '$lib/analysis/debate/coalitions';
import type { Findings } from '$lib/analysis/views/findings';
import type { Settings } from '$lib/analysis/debate/settings';
import type { SideChange } from '$lib/analysis/debate/side-changes';
import { FEWEST_TESTED_SLICES, WEAK_SILHOUETTE } from '$lib/analysis/uncertainty/phase-test';
import { formatDate } from '$lib/model/time';
import { counted } from '$lib/model/text/words';
import { drawPhases, phaseName } from '../charts/change';
import { drawSideChanges, quotesOfChange } from '../charts/side-changes';
import { formatDecimal } from '../charts/wording';
import { someOf, type Exhibit } from './exhibit';
import { earlyNote, periodTable, pInWords, testedPeriodsExhibit } from './verdicts';
import { heading, METHOD_NAMES } from './words';

export function modularityOverTimeExhibit(found: Findings['change'], { poles }: Settings): Exhibit {
  const { period, slices } = found;
  const words = {
    id: 'modularity-over-time',
    title: 'Polarization over time',
    reading: `The higher a ${period} lies, the more cleanly its actors fall into ${poles === 'two' ? 'two ' : ''}camps that agree only among themselves. Few statements give high values by chance, so only a filled mark counts.`,
  };
  const values = slices.map((slice) => ({ ...slice, value: slice.division?.modularity }));
  return testedPeriodsExhibit(words, 'Modularity', values, found, {
    columns: [{ label: 'Coalitions', digits: 0 }, { label: 'Method' }],
    cellsOf: ({ division }) =>
      division ? [division.coalitions, METHOD_NAMES[division.method]] : [null, null],
  });
}

export function phasesExhibit(found: Findings['change'], settings: Settings): Exhibit {
  const { period, slices, phases, phaseTest } = found;
  const words = {
    id: 'phases',
    title: 'Phases of the debate',
    reading: `${heading(period)}s in one row have much the same pattern of agreement and conflict, so a step to another row is a turn in the debate.`,
  };
  const verdict = phaseVerdict(found);
  if (phases.length === 0) return { ...words, whyEmpty: verdict };
  const isChosen = settings.phases !== 'best';
  if (!isChosen && !phaseTest?.distinct)
    return {
      ...words,
      whyEmpty: `${verdict} To draw some all the same, choose a number of phases.`,
    };
  const asked = `You asked for ${counted(phases.length, 'phase')} (silhouette ${formatDecimal(found.silhouette, 2)}).`;
  return {
    ...words,
    finding: isChosen ? `${asked} ${verdict}` : verdict,
    omission: phaseTest?.distinct ? undefined : 'These phases are not shown to be distinct.',
    draw: (svg) => drawPhases(svg, found),
    table: periodTable(slices, period, [{ label: 'Phase' }], ({ phase }) => [
      phase === undefined ? null : phaseName(phase),
    ]),
  };
}

function phaseVerdict({ period, slices, phaseTest }: Findings['change']): string {
  if (slices.filter(({ phase }) => phase !== undefined).length < FEWEST_TESTED_SLICES)
    return `No distinct phases: that takes ${FEWEST_TESTED_SLICES} ${period}s in which actors speak about the same concepts. Try another period.`;
  if (!phaseTest) return 'The phases are not yet tested against chance.';
  const { count, silhouette, p, runs, distinct } = phaseTest;
  const figures = `(silhouette ${formatDecimal(silhouette, 2)}, ${pInWords(p)})`;
  const reason =
    silhouette <= WEAK_SILHOUETTE
      ? `the ${period}s differ too little`
      : 'shuffled dates often give phases as clear';
  const verdict = distinct
    ? `${count} distinct phases: they are clearer than with shuffled dates ${figures}.`
    : `No distinct phases: ${reason} ${figures}.`;
  return verdict + earlyNote(runs);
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
      whyEmpty: 'This needs two coalitions to move between. See the Coalitions view.',
    };
  if (found.defections.length === 0)
    return {
      ...words,
      whyEmpty: `No actor clearly went over from one coalition to another, ${evidenceOf(settings)}`,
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
    return { ...words, whyEmpty: 'This needs a qualifier that says who is for and who against.' };
  if (found.reversals.length === 0)
    return {
      ...words,
      whyEmpty: `No actor clearly turned on a concept, ${evidenceOf(settings)}`,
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
    draw: (svg) => drawSideChanges(svg, changes.slice(0, shown), timeline),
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
