import type { Places } from '$lib/analysis/layout/positions';
import { firstColumnNode, nodesOf, type Axes } from '$lib/analysis/picture/nodes';
import { required } from '$lib/model/errors';
import { formatDate, formatDateTime, SECONDS_PER_DAY } from '$lib/model/time';
import { forEachTie, type Network, type Timeline } from '$lib/network/results';
import { endsOf, gexfOf } from './gexf';

export interface Series {
  /** The nodes of all slices. */
  readonly axes: Axes;
  readonly timeline: Timeline;
  /** Can be walked more than once. */
  readonly slices: Iterable<Network>;
}

interface Clock {
  readonly format: 'date' | 'dateTime' | 'double';
  /** The attributes for the time from one slice through another. */
  span(first: number, last: number): string;
}

/** About 50 MB. */
const WEIGHTS_AT_A_TIME = 2_000_000;

/**
 * GEXF lists all times of an edge together, while slices come one time after another. So that a
 * long series is never held whole, it is walked again for each block of rows.
 */
export function* writeGexfSeries(
  series: Series,
  places: Places,
  blockSize = WEIGHTS_AT_A_TIME,
): Generator<string> {
  const clock = clockFor(series.timeline);
  const nodeCount = nodesOf(series.axes).length;
  const presence = Array.from({ length: nodeCount }, (): number[] => []);
  const load = new Float64Array(nodeCount);
  for (const { slice, network, nodes } of walk(series)) {
    for (const node of nodes) extend(presence[node], slice);
    forEachTie(network, (row) => load[nodes[row]]++);
  }
  function* edges(): Generator<string> {
    for (let [from, to] = [0, 0]; from < nodeCount; from = to) {
      let held = load[to++];
      while (to < nodeCount && held + load[to] <= Math.max(blockSize, held)) held += load[to++];
      if (held > 0) yield* edgesFrom(series, clock, from, to, nodeCount);
    }
  }
  yield* gexfOf({
    axes: series.axes,
    graph: `mode="dynamic" defaultedgetype="undirected" timeformat="${clock.format}"`,
    declarations:
      '<attributes class="edge" mode="dynamic"><attribute id="weight" title="weight" type="double"/></attributes>\n',
    places,
    spells: presence.map((runs) => spellsOf(runs, clock)),
    edges: edges(),
  });
}

/** Each slice, with the places of its nodes among the nodes of all slices. */
function* walk({
  axes,
  slices,
}: Series): Generator<{ slice: number; network: Network; nodes: number[] }> {
  const places = new Map(nodesOf(axes).map(({ key }, node) => [key, node]));
  let slice = 0;
  for (const network of slices) {
    const nodes = nodesOf(network).map(({ key }) => required(places.get(key), 'node'));
    yield { slice: slice++, network, nodes };
  }
}

function* edgesFrom(
  series: Series,
  clock: Clock,
  from: number,
  to: number,
  nodeCount: number,
): Generator<string> {
  /** By pair: slice, weight, slice, weight… */
  const histories = new Map<number, number[]>();
  for (const { slice, network, nodes } of walk(series)) {
    const offset = firstColumnNode(network);
    forEachTie(network, (row, column, weight) => {
      if (nodes[row] < from || nodes[row] >= to) return;
      const pair = nodes[row] * nodeCount + nodes[offset + column];
      if (!histories.get(pair)?.push(slice, weight)) histories.set(pair, [slice, weight]);
    });
  }
  for (const [pair, history] of [...histories].sort(([a], [b]) => a - b)) {
    const runs: number[] = [];
    yield `<edge ${endsOf(Math.floor(pair / nodeCount), pair % nodeCount)}><attvalues>`;
    for (let at = 0; at < history.length; at += 2) {
      const slice = history[at];
      extend(runs, slice);
      yield `<attvalue for="weight" value="${history[at + 1]}" ${clock.span(slice, slice)}/>`;
    }
    yield `</attvalues>${spellsOf(runs, clock)}</edge>\n`;
  }
}

/** `runs` holds the first and last of each unbroken run of slices. */
function extend(runs: number[], slice: number): void {
  if (runs.at(-1) === slice - 1) runs[runs.length - 1] = slice;
  else runs.push(slice, slice);
}

function spellsOf(runs: readonly number[], clock: Clock): string {
  let spells = '';
  for (let at = 0; at < runs.length; at += 2)
    spells += `<spell ${clock.span(runs[at], runs[at + 1])}/>`;
  return spells && `<spells>${spells}</spells>`;
}

/**
 * Gephi refuses times that overlap, as windows do, so a slice lasts from its time until the next
 * one's. Event windows can share a time, and are then numbered.
 */
function clockFor({ times, stops }: Timeline): Clock {
  const risesBy = (unit: number): boolean =>
    times.every(
      (time, at) => at === 0 || Math.floor(time / unit) > Math.floor(times[at - 1] / unit),
    );
  const [format, unit, write] = risesBy(SECONDS_PER_DAY)
    ? (['date', SECONDS_PER_DAY, formatDate] as const)
    : (['dateTime', 1, formatDateTime] as const);
  if (!risesBy(unit))
    return { format: 'double', span: (first, last) => `start="${first + 1}" end="${last + 1}"` };
  const starts = Array.from(times, (time) => write(time));
  const ends = starts.map((_, at) =>
    write(at + 1 < times.length ? times[at + 1] - unit : stops[at]),
  );
  return { format, span: (first, last) => `start="${starts[first]}" end="${ends[last]}"` };
}
