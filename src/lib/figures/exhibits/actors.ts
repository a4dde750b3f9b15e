/** The views that compare single actors. */
import type { Scope } from '$lib/analysis/debate/analysis';
import { totalOf } from '$lib/analysis/debate/claims';
import { coalitionName } from '$lib/analysis/debate/coalitions';
import type { Actor, Findings } from '$lib/analysis/views/findings';
import type { Settings } from '$lib/analysis/debate/settings';
import { counted } from '$lib/model/text/words';
import { drawDendrogram } from '../charts/dendrogram';
import { drawHeatMap } from '../charts/heat-map';
import { drawScalingMap } from '../charts/scaling-map';
import {
  someOf,
  type Cell,
  type Exhibit,
  type ExhibitWords,
  type Table,
  type TableColumn,
} from './exhibit';
import { heading, METHOD_NAMES, sideCells, sideColumns } from './words';

const DENDROGRAM: ExhibitWords = {
  id: 'dendrogram',
  title: 'Dendrogram',
  reading: 'The further left two branches join, the more alike are the stances of their actors.',
};

const HEAT_MAP: ExhibitWords = {
  id: 'heatmap',
  title: 'Heat map',
  reading:
    'Each cell is what one actor said on one concept, deeper with more statements; like actors and like concepts lie together, so coalitions show as blocks.',
};

const MAP: ExhibitWords = {
  id: 'map',
  title: 'Map of the actors',
  reading:
    'Actors with like stances lie close together; only distances count, and the widest divide runs from left to right.',
};

const CENTRALITY: ExhibitWords = {
  id: 'centrality',
  title: 'Centrality',
  reading:
    'Degree counts the actors someone agrees with, strength sums those ties, betweenness is high for a bridge between others, and eigenvector for agreeing with the well connected.',
};

export function dendrogramExhibit(
  branches: Findings['dendrogram'],
  scope: Scope,
  { linkage }: Settings,
): Exhibit {
  const axis = `Height (${METHOD_NAMES[linkage]}, on Jaccard distances between stances)`;
  return {
    ...DENDROGRAM,
    omission:
      branches.leaves.length < scope.actors
        ? `${counted(scope.actors, 'actor')} in ${counted(branches.leaves.length, 'branch', 'branches')}, each named after its most active actor and marked with its commonest coalition.`
        : undefined,
    draw: (svg) => drawDendrogram(svg, branches, axis),
    table: {
      columns: [
        { label: 'Step', digits: 0 },
        { label: 'Branch of' },
        { label: 'Actors', digits: 0 },
        { label: 'Joins branch of' },
        { label: 'Its actors', digits: 0 },
        { label: 'Height', digits: 3 },
      ],
      rows: branches.steps.map(({ parts: [a, b], height }, step) => ({
        cells: [step + 1, a.first, a.size, b.first, b.size, height],
        quotes: { title: `${a.first} and ${b.first}`, actors: [a.first, b.first] },
      })),
    },
  };
}

export function heatMapExhibit(map: Findings['heatmap'], scope: Scope): Exhibit {
  const { filters, hasSides } = scope;
  const some = [
    someOf(map.actors.length, scope.actors, 'actors'),
    someOf(map.concepts.length, scope.concepts, 'concepts'),
  ].filter(Boolean);
  return {
    ...HEAT_MAP,
    omission: some.length > 0 ? `The ${some.join(' and ')} with the most statements.` : undefined,
    draw: (svg) => drawHeatMap(svg, map, hasSides),
    table: {
      columns: [
        { label: heading(filters.variable1) },
        { label: heading(filters.variable2) },
        ...sideColumns(hasSides),
      ],
      rows: map.actors.flatMap(({ name }, row) =>
        map.concepts.flatMap((concept, column) => {
          const counts = map.cells[row][column];
          if (totalOf(counts) === 0) return [];
          const quotes = { title: `${name}: ${concept}`, actors: [name], concept };
          return [{ cells: [name, concept, ...sideCells(counts, hasSides)], quotes }];
        }),
      ),
    },
  };
}

export function mapExhibit(map: Findings['map'], scope: Scope, { shown }: Settings): Exhibit {
  if (map.points.every(([x]) => x === 0))
    return {
      ...MAP,
      whyEmpty: 'All actors take the same stances, so there are no distances to map.',
    };
  const axes = [1, 2].map((axis) => ({ label: `Dimension ${axis}`, digits: 3 }));
  return {
    ...MAP,
    draw: (svg) => drawScalingMap(svg, map, shown),
    table: actorTable(map.actors, scope, axes, (actor) => map.points[actor]),
  };
}

export function centralityExhibit(found: Findings['centrality'], scope: Scope): Exhibit {
  const { actors, degree, strength, betweenness, eigenvector } = found;
  const columns = [
    { label: 'Degree', digits: 0 },
    { label: 'Strength', digits: 2 },
    { label: 'Betweenness', digits: 1 },
    { label: 'Eigenvector', digits: 3 },
  ];
  const table = actorTable(actors, scope, columns, (actor) =>
    [degree, strength, betweenness, eigenvector].map((scores) => scores[actor]),
  );
  const order = [...actors.keys()].sort((a, b) => strength[b] - strength[a]);
  return { ...CENTRALITY, table: { ...table, rows: order.map((actor) => table.rows[actor]) } };
}

export function actorTable(
  actors: readonly Actor[],
  { filters }: Scope,
  columns: readonly TableColumn[],
  valuesOf: (actor: number) => readonly Cell[],
): Table {
  return {
    columns: [
      { label: heading(filters.variable1) },
      { label: 'Coalition' },
      { label: 'Statements', digits: 0 },
      ...columns,
    ],
    rows: actors.map(({ name, coalition, statements }, actor) => ({
      cells: [name, coalitionName(coalition), statements, ...valuesOf(actor)],
      quotes: { title: name, actors: [name] },
    })),
  };
}

/** The places of the `most` actors with the most statements. */
export function mostActive(actors: readonly Actor[], most: number): number[] {
  return [...actors.keys()]
    .sort((a, b) => actors[b].statements - actors[a].statements)
    .slice(0, most);
}

export function mostActiveNote(shown: number, all: number): string | undefined {
  const some = someOf(shown, all, 'actors');
  return some && `The ${some} with the most statements.`;
}
