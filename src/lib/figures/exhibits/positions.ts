import type { Scope } from '$lib/analysis/debate/analysis';
import type { Settings } from '$lib/analysis/debate/settings';
import { excludesZero, MOST_R_HAT, type Estimate } from '$lib/analysis/positions/positions';
import type { Findings } from '$lib/analysis/views/findings';
import { counted, excerpt, formatCount } from '$lib/model/text/words';
import { drawIntervals } from '../charts/intervals';
import { drawScalingMap } from '../charts/scaling-map';
import type { SvgChart } from '../charts/svg-chart';
import { bandColour, coalitionKeys, coalitionSymbol, verdictSymbol } from '../charts/symbols';
import { formatDecimal } from '../charts/wording';
import { actorTable, mostActive, mostActiveNote } from './actors';
import { NOT_COMPUTED, someOf, type Exhibit, type TableColumn } from './exhibit';
import { heading } from './words';

type Found = Findings['positions'];

const MOST_NAMED = 5;

export function positionsExhibit(found: Found, scope: Scope, settings: Settings): Exhibit {
  const { actors, estimates } = found;
  const { dimensions, shown } = settings;
  const words = {
    id: 'positions',
    title: 'Positions of the actors',
    reading:
      'Actors with like stances lie close together. Each line is a 95% interval: where two overlap, their order is not known. The model does not name the ends; you can, in the options.',
  };
  if (!estimates) return { ...words, whyEmpty: NOT_COMPUTED };
  const { position } = estimates;
  const places = mostActive(actors, shown).sort(
    (a, b) => position[a][0].mean - position[b][0].mean,
  );
  const drawn = places.map((place) => actors[place]);
  const drawLine = (svg: SvgChart): number =>
    drawIntervals(svg, {
      axis: 'Position',
      thickness: 3,
      guides: [0],
      ends: endsOf(settings, 0),
      keys: coalitionKeys(
        svg,
        drawn.map(({ coalition }) => coalition),
      ),
      rows: drawn.map(({ name, coalition }, at) => {
        const [estimate] = position[places[at]];
        return {
          ...estimate,
          label: name,
          value: estimate.mean,
          colour: bandColour(svg.theme),
          mark: (x, y) => coalitionSymbol(svg, coalition, x, y),
          tip: `${name}: ${estimateInWords(estimate)}`,
          quotes: { title: name, actors: [name] },
        };
      }),
    });
  const drawPlane = (svg: SvgChart): number => {
    const pairs = places.map((place) => position[place]);
    const points = pairs.map(([x, y]) => [x.mean, y.mean] as const);
    const ranges = pairs.map((pair) => pair.map(({ low, high }) => [low, high] as const));
    return drawScalingMap(svg, { actors: drawn, points, ranges, ends: settings }, shown);
  };
  return {
    ...words,
    finding: [chainsSentence(found), droppedSentence(found)].filter(Boolean).join(' '),
    warning: chainsWarning(found),
    omission: mostActiveNote(drawn.length, actors.length),
    draw: dimensions === 1 ? drawLine : drawPlane,
    table: actorTable(
      actors,
      scope,
      position[0].flatMap((_, axis) =>
        estimateColumns('Position', dimensions === 1 ? '' : ` ${axis + 1}`),
      ),
      (actor) => position[actor].flatMap(estimateCells),
    ),
  };
}

/** One for each dimension. */
export function dividingExhibits(
  { concepts, estimates }: Found,
  scope: Scope,
  settings: Settings,
): Exhibit[] {
  if (!estimates) return [];
  const { discrimination, difficulty } = estimates;
  return discrimination[0].map((_, axis): Exhibit => {
    const rows = concepts
      .map((name, at) => ({
        name,
        estimate: discrimination[at][axis],
        difficulty: difficulty[at][0],
        quotes: { title: name, concept: name },
      }))
      .sort((a, b) => Math.abs(b.estimate.mean) - Math.abs(a.estimate.mean));
    const drawn = rows.slice(0, settings.shown).sort((a, b) => a.estimate.mean - b.estimate.mean);
    const dividing = rows.filter(({ estimate }) => excludesZero(estimate)).length;
    const some = someOf(drawn.length, rows.length, 'concepts');
    const direction =
      settings.dimensions === 1 ? '' : axis === 0 ? ' left from right' : ' bottom from top';
    return {
      id: `dividing-${axis + 1}`,
      title: `Concepts that divide${direction}`,
      reading: `Each concept lies towards the end whose actors ${scope.hasSides ? 'support' : 'mention'} it. It divides if its 95% interval leaves out 0.`,
      finding: `${formatCount(dividing)} of ${counted(rows.length, 'concept')} ${dividing === 1 ? 'divides' : 'divide'}${direction || ' the actors'}.`,
      omission: some && `The ${some} furthest from 0.`,
      draw: (svg) =>
        drawIntervals(svg, {
          axis: 'Discrimination',
          thickness: 3,
          guides: [0],
          ends: endsOf(settings, axis),
          keys: [
            { label: 'Divides', draw: (x, y) => verdictSymbol(svg, true, x, y) },
            { label: 'Not shown to divide', draw: (x, y) => verdictSymbol(svg, false, x, y) },
          ],
          rows: drawn.map(({ name, estimate, quotes }) => ({
            ...estimate,
            label: name,
            value: estimate.mean,
            colour: bandColour(svg.theme),
            mark: (x, y) => verdictSymbol(svg, excludesZero(estimate), x, y),
            tip: `${name}: ${estimateInWords(estimate)}`,
            quotes,
          })),
        }),
      table: {
        columns: [
          { label: heading(scope.filters.variable2) },
          { label: 'Divides' },
          ...estimateColumns('Discrimination', ''),
          ...estimateColumns('Difficulty', '', 'Difficulty: '),
        ],
        rows: rows.map((row) => ({
          cells: [
            row.name,
            excludesZero(row.estimate) ? 'Yes' : 'No',
            ...[row.estimate, row.difficulty].flatMap(estimateCells),
          ],
          quotes: row.quotes,
        })),
      },
    };
  });
}

function endsOf({ left, right, bottom, top }: Settings, axis: number): [string, string] {
  return axis === 0 ? [left, right] : [bottom, top];
}

function chainsSentence({ rHat }: Found): string {
  if (rHat === undefined) return 'Not yet checked by a second chain.';
  return rHat > MOST_R_HAT
    ? ''
    : `A second chain from a random start agrees (R-hat at most ${formatDecimal(rHat, 2)}).`;
}

function chainsWarning({ rHat = 1 }: Found): string | undefined {
  if (rHat <= MOST_R_HAT) return undefined;
  return `A second chain from a random start disagrees (R-hat up to ${formatDecimal(rHat, 2)}), so do not rely on these positions. Try one dimension, leave out actors with few statements, or run “dna-field scale” with more iterations.`;
}

function droppedSentence({ droppedActors, droppedConcepts }: Found): string {
  const part = (names: readonly string[], noun: string, why: string): string[] => {
    if (names.length === 0) return [];
    const named = names.slice(0, MOST_NAMED).map((name) => excerpt(name, 60));
    return [
      `${counted(names.length, noun)} ${why} (${named.join('; ')}${names.length > MOST_NAMED ? '; …' : ''})`,
    ];
  };
  const parts = [
    ...part(droppedConcepts, 'concept', 'on which fewer than two actors have a stance'),
    ...part(droppedActors, 'actor', 'without a stance'),
  ];
  return parts.length > 0 ? `Left out: ${parts.join(' and ')}.` : '';
}

function estimateColumns(name: string, suffix: string, prefix = ''): TableColumn[] {
  return [name, heading(`${prefix}low`), heading(`${prefix}high`)].map((label) => ({
    label: label + suffix,
    digits: 2,
  }));
}

function estimateCells({ mean, low, high }: Estimate): number[] {
  return [mean, low, high];
}

function estimateInWords(estimate: Estimate): string {
  const [mean, low, high] = estimateCells(estimate).map((value) => formatDecimal(value, 2));
  return `${mean} (${low} to ${high})`;
}
