import { seededRandom } from '$lib/model/random';
import { leafOrder } from '../clustering/tree';
import { betweenness } from '../graph/betweenness';
import { eigenvectorCentrality } from '../graph/eigenvector';
import { degrees, strengths } from '../graph/graph';
import { sum } from '../matrix';
import { UNREPORTED, type OnProgress } from '$lib/model/progress';
import { classicalScaling, type Scaling } from '../scaling';
import type { Analysis } from './analysis';
import { topOfTree } from './branches';
import { busiestFirst, claimsBy, countSides } from './claims';
import { coalitionGroups, coalitionOfEach, describeCoalitions } from './coalitions';
import type { Actor, Answer, Centralities, Findings, Lack, MethodResult, View } from './findings';
import { heatMap } from './heat-map';
import type { Partition } from './partitions';
import { periodForBars, periodForNetworks, splitByPeriod } from './periods';
import { FEWEST_ACTORS, SEED, type Settings } from './settings';
import { defections, reversals } from './side-changes';

type Finder<V extends View> = (
  analysis: Analysis,
  settings: Settings,
  report: OnProgress,
) => Findings[V];

const FINDERS: { readonly [V in View]: Finder<V> } = {
  overview({ debate }, settings) {
    const period = settings.period === 'auto' ? periodForBars(debate.claims) : settings.period;
    const lists = claimsBy(debate, settings.bars);
    return {
      period,
      timeline: splitByPeriod(debate.claims, period).map(({ claims, ...span }) => ({
        ...span,
        ...countSides(claims),
      })),
      bars: busiestFirst(lists).map((place) => ({
        label: debate[`${settings.bars}s`][place],
        ...countSides(lists[place]),
      })),
    };
  },

  coalitions(analysis, settings, report) {
    const chosen = analysis.chosenPartition(settings, report);
    const coalitionOf = coalitionOfEach(chosen.membership);
    return {
      methods: analysis.partitions(settings.groups).map(methodResult),
      chosen: methodResult(chosen),
      coalitions: describeCoalitions(analysis.debate, chosen.membership),
      alone: analysis.debate.actors.filter((_, actor) => coalitionOf[actor] < 0),
    };
  },

  dendrogram(analysis, settings, report) {
    const { debate, partitioner } = analysis;
    const coalitionOf = coalitionsOf(analysis, settings, report);
    const tree = partitioner.tree(settings.linkage);
    return topOfTree(debate, tree, partitioner.distances, coalitionOf, settings.shown);
  },

  heatmap(analysis, settings, report) {
    const { debate, partitioner } = analysis;
    const order = leafOrder(partitioner.tree(settings.linkage), partitioner.distances);
    return heatMap(debate, order, coalitionsOf(analysis, settings, report), settings.shown);
  },

  map: (analysis, settings, report) => ({
    actors: actorsOf(analysis, settings, report),
    ...scalingOf(analysis),
  }),

  centrality: (analysis, settings, report) => ({
    ...centralitiesOf(analysis, report),
    actors: actorsOf(analysis, settings, UNREPORTED),
  }),

  change(analysis, settings, report) {
    const { debate } = analysis;
    const period = settings.period === 'auto' ? periodForNetworks(debate.claims) : settings.period;
    const coalitions = lackOf(analysis, 'coalitions')
      ? []
      : coalitionGroups(analysis.chosenPartition(settings).membership);
    return {
      ...analysis.change(period, settings, report),
      reversals: reversals(debate, settings.evidence),
      defections: defections(debate, coalitions, settings.evidence),
      coalitions: coalitions.length,
    };
  },
};

export function find<V extends View>(
  analysis: Analysis,
  view: V,
  settings: Settings,
  report: OnProgress = UNREPORTED,
): Answer<V> {
  const found = lackOf(analysis, view) ?? FINDERS[view](analysis, settings, report);
  return { view, scope: analysis.scope, settings, found };
}

function lackOf(analysis: Analysis, view: View): Lack | undefined {
  if (analysis.debate.claims.length === 0) return 'no statements';
  if (view === 'overview' || view === 'heatmap' || view === 'change') return undefined;
  if (analysis.debate.actors.length < FEWEST_ACTORS) return 'few actors';
  const needsTies = view === 'coalitions' || view === 'centrality';
  return needsTies && analysis.partitioner.graph.targets.length === 0 ? 'no ties' : undefined;
}

export function scalingOf(analysis: Analysis): Scaling {
  return analysis.once(['scaling'], () =>
    classicalScaling(analysis.partitioner.distances, seededRandom(SEED)),
  );
}

export function centralitiesOf(analysis: Analysis, report?: OnProgress): Centralities {
  const { graph } = analysis.partitioner;
  return analysis.once(['centralities'], () => ({
    degree: degrees(graph),
    strength: strengths(graph),
    betweenness: betweenness(graph, report),
    eigenvector: eigenvectorCentrality(graph),
  }));
}

function methodResult({ method, modularity, membership }: Partition): MethodResult {
  const sizes = coalitionGroups(membership).map(({ length }) => length);
  return { method, modularity, sizes, alone: membership.length - sum(sizes) };
}

function coalitionsOf(analysis: Analysis, settings: Settings, report: OnProgress): number[] {
  return lackOf(analysis, 'coalitions')
    ? analysis.debate.actors.map(() => -1)
    : coalitionOfEach(analysis.chosenPartition(settings, report).membership);
}

function actorsOf(analysis: Analysis, settings: Settings, report: OnProgress): Actor[] {
  const coalitionOf = coalitionsOf(analysis, settings, report);
  return claimsBy(analysis.debate, 'actor').map((claims, actor) => ({
    name: analysis.debate.actors[actor],
    statements: claims.length,
    coalition: coalitionOf[actor],
  }));
}
