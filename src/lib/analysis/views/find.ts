import { UNREPORTED, type OnProgress } from '$lib/model/progress';
import { seededRandom } from '$lib/model/random';
import { SMALL_LOSS, type Removal } from '../backbone/backbone';
import { leafOrder } from '../clustering/tree';
import type { Analysis } from '../debate/analysis';
import { measurePeriods, withPhases } from '../debate/change';
import { busiestFirst, claimsBy, countSides } from '../debate/claims';
import { coalitionGroups, coalitionOfEach, describeCoalitions } from '../debate/coalitions';
import type { Partition } from '../debate/partitions';
import { periodForBars, splitByPeriod } from '../debate/periods';
import { sampleOf, wholeSample } from '../debate/sample';
import { FEWEST_ACTORS, SEED, type Settings } from '../debate/settings';
import { defections, reversals } from '../debate/side-changes';
import { betweenness } from '../graph/betweenness';
import { eigenvectorCentrality } from '../graph/eigenvector';
import { degrees, strengths } from '../graph/graph';
import type { SignedSplit } from '../graph/signed-modularity';
import type { Job } from '../job';
import { sum } from '../matrix';
import { mirrored, rHat } from '../positions/positions';
import { canBeScaled } from '../positions/responses';
import { classicalScaling, type Scaling } from '../scaling';
import { stabilityOf, type Consensus } from '../uncertainty/bootstrap';
import { nullModelOf } from '../uncertainty/shuffles';
import { signedSplitOf } from '../uncertainty/statistics';
import { topOfTree } from './branches';
import type {
  Actor,
  Answer,
  Centralities,
  EmptyReason,
  Findings,
  MethodResult,
  View,
} from './findings';
import { heatMap } from './heat-map';
import {
  chains,
  consensus,
  divisionTest,
  latest,
  nestedBackbone,
  periodOf,
  periodSearch,
  periodTests,
  phaseTest,
  responsesFor,
  type Stages,
} from './simulations';

interface Finder<V extends View> {
  /** Gives at once what is known. */
  find(analysis: Analysis, settings: Settings, report: OnProgress): Findings[V];
  /** The long work that `find` reads from. */
  simulations?(analysis: Analysis, settings: Settings): Stages<unknown>[];
  whyEmpty?(analysis: Analysis, settings: Settings): EmptyReason | undefined;
}

const FINDERS: { readonly [V in View]: Finder<V> } = {
  overview: {
    find({ debate }, settings) {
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
  },

  heatmap: {
    find(analysis, settings, report) {
      const { debate, partitioner } = analysis;
      const order = leafOrder(partitioner.tree(settings.linkage), partitioner.distances);
      return heatMap(debate, order, coalitionsOf(analysis, settings, report), settings.shown);
    },
  },

  backbone: {
    whyEmpty: (analysis) => (analysis.scope.concepts < 2 ? 'few concepts' : needsTies(analysis)),
    simulations: (analysis) => [nestedBackbone(analysis)],
    find(analysis, { size }) {
      const { concepts } = analysis.debate;
      const ranking = latest(nestedBackbone(analysis))?.slice().reverse();
      return {
        concepts,
        ranking,
        size: size === 'auto' ? suggestedSize(ranking) : Math.min(size, concepts.length),
      };
    },
  },

  coalitions: {
    whyEmpty: needsCoalitions,
    simulations: (analysis, settings) => [
      divisionTest(analysis, settings),
      consensus(analysis, settings),
    ],
    find(analysis, settings, report) {
      const { debate, partitioner } = analysis;
      const methods = partitioner.all(settings.groups, report).map(methodResult);
      const chosen = partitioner.find(settings);
      const resampled = latest(consensus(analysis, settings));
      const actors = actorsOf(analysis, settings, report, resampled);
      return {
        methods,
        chosen: methodResult(chosen),
        coalitions: describeCoalitions(debate, chosen.membership),
        alone: actors.filter(({ coalition }) => coalition < 0).map(({ name }) => name),
        actors,
        resampling: resampled && { documents: resampled.documents, resamples: resampled.resamples },
        shuffle: nullModelOf(debate).shuffle,
        test: latest(divisionTest(analysis, settings)),
      };
    },
  },

  stability: {
    whyEmpty: needsCoalitions,
    simulations: (analysis, settings) => [consensus(analysis, settings)],
    find(analysis, settings, report) {
      const resampled = latest(consensus(analysis, settings));
      return { actors: actorsOf(analysis, settings, report, resampled), consensus: resampled };
    },
  },

  dendrogram: {
    whyEmpty: needsActors,
    find(analysis, settings, report) {
      const { debate, partitioner } = analysis;
      const coalitionOf = coalitionsOf(analysis, settings, report);
      const tree = partitioner.tree(settings.linkage);
      return topOfTree(debate, tree, partitioner.distances, coalitionOf, settings.shown);
    },
  },

  centrality: {
    whyEmpty: needsCoalitions,
    find: (analysis, settings, report) => ({
      ...centralitiesOf(analysis, report),
      actors: actorsOf(analysis, settings, UNREPORTED),
    }),
  },

  polarization: {
    whyEmpty(analysis, { camps }) {
      if (analysis.scope.actors <= camps) return needsActors(analysis) ?? 'many camps';
      return signedSplit(analysis, camps) ? undefined : 'no contact';
    },
    simulations: (analysis, settings) => [
      divisionTest(analysis, settings.camps),
      periodTests(analysis, settings.camps, periodOf(analysis, settings)),
    ],
    find(analysis, settings, report) {
      const { debate } = analysis;
      const { camps } = settings;
      const period = periodOf(analysis, settings);
      const { score, exact, membership } = signedSplit(analysis, camps) as SignedSplit;
      const slices = analysis.once(['signed periods', camps, period], () =>
        splitByPeriod(debate.claims, period).map(({ claims, ...span }, at, { length }) => {
          report(at / length);
          const sample = sampleOf(debate, claims);
          const counts = { statements: claims.length, actors: sample.actors.length };
          return { ...span, ...counts, score: signedSplitOf(sample, camps, SEED)?.score };
        }),
      );
      return {
        score,
        exact,
        actors: actorsIn(analysis, coalitionOfEach(membership)),
        camps: describeCoalitions(debate, membership),
        shuffle: nullModelOf(debate).shuffle,
        canBeTested: analysis.partitioner.canSplit,
        test: latest(divisionTest(analysis, camps)),
        period,
        slices,
        tests: latest(periodTests(analysis, camps, period)),
      };
    },
  },

  positions: {
    whyEmpty: (analysis, settings) =>
      canBeScaled(responsesFor(analysis, settings)) ? undefined : 'few stances',
    simulations: (analysis, settings) => [chains(analysis, settings)],
    find(analysis, settings, report) {
      const { actors, concepts, droppedActors, droppedConcepts } = responsesFor(analysis, settings);
      const [first, second] = chains(analysis, settings).map(({ result }) => result);
      const { mirror } = settings;
      const axes = ['x', 'y'].map((axis) => mirror === axis || mirror === 'both');
      const scaled = new Set(actors);
      return {
        actors: actorsOf(analysis, settings, report).filter(({ name }) => scaled.has(name)),
        concepts,
        droppedActors,
        droppedConcepts,
        estimates: first && mirrored(first, axes),
        rHat: first && second && rHat(first, second),
      };
    },
  },

  map: {
    whyEmpty: needsActors,
    find: (analysis, settings, report) => ({
      actors: actorsOf(analysis, settings, report),
      ...scalingOf(analysis),
    }),
  },

  change: {
    simulations(analysis, settings) {
      const period = periodOf(analysis, settings);
      return [periodTests(analysis, periodSearch(settings), period), phaseTest(analysis, period)];
    },
    find(analysis, settings, report) {
      const { debate, partitioner } = analysis;
      const [period, search] = [periodOf(analysis, settings), periodSearch(settings)];
      const measured = analysis.once(['periods', period, search.method, search.groups], () =>
        measurePeriods(debate, period, search, report),
      );
      const coalitions = partitioner.canSplit
        ? coalitionGroups(partitioner.find(settings).membership)
        : [];
      return {
        ...withPhases(debate, measured, settings.phases),
        shuffle: nullModelOf(debate).shuffle,
        tests: latest(periodTests(analysis, search, period)),
        phaseTest: latest(phaseTest(analysis, period)),
        reversals: reversals(debate, settings.evidence),
        defections: defections(debate, coalitions, settings.evidence),
        coalitions: coalitions.length,
      };
    },
  },
};

/** What a view shows now. It gains as the jobs of `jobsOf` get done. */
export function find<V extends View>(
  analysis: Analysis,
  view: V,
  settings: Settings,
  report: OnProgress = UNREPORTED,
): Answer<V> {
  const found =
    whyEmpty(analysis, view, settings) ?? FINDERS[view].find(analysis, settings, report);
  const all = jobsOf(analysis, view, settings);
  const jobs = { done: all.filter(({ isDone }) => isDone).length, all: all.length };
  return { view, scope: analysis.scope, settings, found, jobs };
}

/** The first stage of each simulation comes before the second of any. */
export function jobsOf(analysis: Analysis, view: View, settings: Settings): Job<unknown>[] {
  if (whyEmpty(analysis, view, settings)) return [];
  const simulations = FINDERS[view].simulations?.(analysis, settings) ?? [];
  return [
    ...simulations.map(([first]) => first),
    ...simulations.flatMap((stages) => stages.slice(1)),
  ];
}

/** What a view shows once all its work is done. */
export function findFully<V extends View>(
  analysis: Analysis,
  view: V,
  settings: Settings,
): Answer<V> {
  for (const job of jobsOf(analysis, view, settings)) job.advance(Infinity);
  return find(analysis, view, settings);
}

function whyEmpty(analysis: Analysis, view: View, settings: Settings): EmptyReason | undefined {
  if (analysis.debate.claims.length === 0) return 'no statements';
  return FINDERS[view].whyEmpty?.(analysis, settings);
}

function needsActors({ scope }: Analysis): EmptyReason | undefined {
  return scope.actors < FEWEST_ACTORS ? 'few actors' : undefined;
}

function needsTies({ partitioner }: Analysis): EmptyReason | undefined {
  return partitioner.hasTies ? undefined : 'no ties';
}

function needsCoalitions(analysis: Analysis): EmptyReason | undefined {
  return needsActors(analysis) ?? needsTies(analysis);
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

function signedSplit(analysis: Analysis, camps: number): SignedSplit | undefined {
  return analysis.once(['signed', camps], () =>
    signedSplitOf(wholeSample(analysis.debate), camps, SEED),
  );
}

/** The loss of the first `size` concepts is that of the next one's removal, at place `size`. */
function suggestedSize(ranking: readonly Removal[] = []): number {
  const size = ranking.findIndex(({ loss }, place) => place > 0 && loss <= SMALL_LOSS);
  return size < 0 ? ranking.length : size;
}

function methodResult({ method, modularity, membership }: Partition): MethodResult {
  const sizes = coalitionGroups(membership).map(({ length }) => length);
  return { method, modularity, sizes, alone: membership.length - sum(sizes) };
}

function coalitionsOf(
  { debate, partitioner }: Analysis,
  settings: Settings,
  report: OnProgress,
): number[] {
  return partitioner.canSplit
    ? coalitionOfEach(partitioner.find(settings, report).membership)
    : debate.actors.map(() => -1);
}

function actorsOf(
  analysis: Analysis,
  settings: Settings,
  report: OnProgress,
  resampled?: Consensus,
): Actor[] {
  const actors = actorsIn(analysis, coalitionsOf(analysis, settings, report));
  if (!resampled) return actors;
  const stability = stabilityOf(resampled, analysis.partitioner.find(settings).membership);
  return actors.map((actor, at) => ({ ...actor, stability: stability[at] ?? undefined }));
}

function actorsIn({ debate }: Analysis, coalitionOf: readonly number[]): Actor[] {
  return claimsBy(debate, 'actor').map((claims, actor) => ({
    name: debate.actors[actor],
    statements: claims.length,
    coalition: coalitionOf[actor],
  }));
}
