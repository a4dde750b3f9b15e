import type { Network } from '$lib/network/results';
import { nodesOf } from '../picture/nodes';
import { visitTies, type TieRule } from '../picture/ties';
import type { OnProgress } from '$lib/model/progress';
import { layOut, type Spring } from './forces';
import type { Places } from './positions';

/** Each node is held by this many of its strongest ties of either sign, however dense the network. */
const HELD_BY = { attraction: 10, conflict: 4 };

/** Adds a place for every node that has none in `known`. */
export function arrange(
  network: Network,
  rule: TieRule,
  known: Places,
  seed?: number,
  report?: OnProgress,
): Places {
  const nodes = nodesOf(network);
  const anchors = nodes.map(({ key }) => known.get(key));
  if (!anchors.includes(undefined)) return known;
  const springs = springsOf(network, rule, nodes.length);
  const points = layOut({ nodeCount: nodes.length, springs, anchors, seed }, report);
  return new Map([...nodes.map(({ key }, node) => [key, points[node]] as const), ...known]);
}

function springsOf(network: Network, rule: TieRule, nodeCount: number): Spring[] {
  const attractions = Array.from({ length: nodeCount }, (): Spring[] => []);
  const conflicts = Array.from({ length: nodeCount }, (): Spring[] => []);
  visitTies(network, rule, (source, target, strength, kind) => {
    const pull = kind === 'mixed' ? strength / 2 : strength;
    const spring = { source, target, weight: kind === 'conflict' ? -strength : pull };
    const [lists, limit] =
      kind === 'conflict' ? [conflicts, HELD_BY.conflict] : [attractions, HELD_BY.attraction];
    keepIfStrong(lists[source], spring, limit);
    keepIfStrong(lists[target], spring, limit);
  });
  return [...new Set([...attractions, ...conflicts].flat())];
}

function keepIfStrong(strongest: Spring[], spring: Spring, limit: number): void {
  let at = strongest.length;
  while (at > 0 && Math.abs(strongest[at - 1].weight) < Math.abs(spring.weight)) at--;
  if (at === limit) return;
  strongest.splice(at, 0, spring);
  if (strongest.length > limit) strongest.pop();
}
