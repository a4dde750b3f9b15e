/**
 * Force-directed layout (d3-force). Agreement pulls two nodes together, the more so the stronger
 * it is; conflict holds them at a distance. The same input and seed give the same positions.
 */
import {
  forceCollide,
  forceLink,
  forceManyBody,
  forceSimulation,
  forceX,
  forceY,
  type ForceLink,
  type Simulation,
  type SimulationNodeDatum,
} from 'd3-force';
import { seededRandom, type Random } from '$lib/model/random';
import { UNREPORTED, type OnProgress } from '$lib/model/progress';
import { evenOut, orient, SPACING, spreadOver, type Point } from './frame';

export interface Spring {
  readonly source: number;
  readonly target: number;
  /** Negative for conflict. */
  readonly weight: number;
}

export interface LayoutRequest {
  readonly nodeCount: number;
  readonly springs: readonly Spring[];
  /** By node: a place that it must keep. */
  readonly anchors?: readonly (Point | undefined)[];
  readonly seed?: number;
}

type Body = SimulationNodeDatum & { x: number; y: number };

const NEAR = 30;
const FAR = 220;
const REPULSION = -160;
const SETTLING_TICKS = 40;
/** Labels are wide, so nodes keep more distance across than down. */
const WIDENING = 1.3;

export function layOut(request: LayoutRequest, report: OnProgress = UNREPORTED): Point[] {
  const { nodeCount, springs, anchors = [], seed = 1 } = request;
  const anchored = anchors.filter((anchor) => anchor !== undefined);
  if (anchored.length === nodeCount) return anchored;

  const random = seededRandom(seed);
  const tied = new Set(springs.flatMap(({ source, target }) => [source, target]));
  const settled = orient(simulate(nodeCount, springs, random, report), tied);
  const free = spreadOver(evenOut(settled, tied), tied);
  const start = anchored.length * 2 >= nodeCount ? besideAnchors(free, springs, anchors) : free;
  return separate(start, anchors, random);
}

function simulate(
  nodeCount: number,
  springs: readonly Spring[],
  random: Random,
  report: OnProgress,
): Point[] {
  const side = NEAR * Math.sqrt(nodeCount);
  const bodies = Array.from({ length: nodeCount }, () => ({
    x: (random() - 0.5) * side,
    y: (random() - 0.5) * side,
  }));
  const ticks = nodeCount > 500 ? 120 : 300;
  const simulation = stopped(bodies, random)
    .alphaDecay(1 - 0.005 ** (1 / ticks))
    .velocityDecay(0.3)
    .force('springs', springForce(nodeCount, springs))
    .force('repulsion', forceManyBody().strength(REPULSION).theta(1.1))
    .force('x', forceX().strength(0.06))
    .force('y', forceY().strength(0.06));
  for (let done = 0; done < ticks; done += 10) {
    report(done / ticks);
    simulation.tick(10);
  }
  return bodies;
}

/** A spring counts by its share of what pulls on its less connected end, so hubs do not collapse. */
function springForce(nodeCount: number, springs: readonly Spring[]): ForceLink<Body, Spring> {
  const load = new Float64Array(nodeCount);
  for (const { source, target, weight } of springs) {
    load[source] += Math.abs(weight);
    load[target] += Math.abs(weight);
  }
  const share = (index: number): number => {
    const { source, target, weight } = springs[index];
    return Math.abs(weight) / Math.min(load[source], load[target]);
  };
  return forceLink<Body, Spring>(springs.map((spring) => ({ ...spring })))
    .distance(({ weight }) => (weight < 0 ? FAR : NEAR))
    .strength(({ weight }, index) => share(index) * (weight < 0 ? 0.25 : 0.8));
}

/** In a picture that is mostly settled, a new node goes among the nodes that it agrees with. */
function besideAnchors(
  points: readonly Point[],
  springs: readonly Spring[],
  anchors: readonly (Point | undefined)[],
): Point[] {
  const pulls = points.map(() => ({ x: 0, y: 0, weight: 0 }));
  const pull = (node: number, anchor: Point | undefined, weight: number): void => {
    if (!anchor || weight <= 0) return;
    pulls[node].x += anchor.x * weight;
    pulls[node].y += anchor.y * weight;
    pulls[node].weight += weight;
  };
  for (const { source, target, weight } of springs) {
    pull(source, anchors[target], weight);
    pull(target, anchors[source], weight);
  }
  return pulls.map(({ x, y, weight }, node) =>
    weight > 0 ? { x: x / weight, y: y / weight } : points[node],
  );
}

/** Opens up tight clusters, so that nodes do not overlap and labels find room. */
function separate(
  points: readonly Point[],
  anchors: readonly (Point | undefined)[],
  random: Random,
): Point[] {
  const bodies = points.map((point, node): Body => {
    const { x, y } = anchors[node] ?? point;
    return { x: x / WIDENING, y, ...(anchors[node] && { fx: x / WIDENING, fy: y }) };
  });
  stopped(bodies, random)
    .force('room', forceCollide(SPACING / 2).strength(1))
    .tick(SETTLING_TICKS);
  return bodies.map(
    ({ x, y }, node) => anchors[node] ?? { x: Math.round(x * WIDENING), y: Math.round(y) },
  );
}

function stopped(bodies: Body[], random: Random): Simulation<Body, undefined> {
  return forceSimulation(bodies).stop().randomSource(random);
}
