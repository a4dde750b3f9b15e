/** The analysis in sentences for the methods section of a paper. */
import { SMALL_LOSS } from '$lib/analysis/backbone/backbone';
import type { Scope } from '$lib/analysis/debate/analysis';
import { SEED, type Method, type Settings } from '$lib/analysis/debate/settings';
import { BURN_IN, ITERATIONS, THINNING } from '$lib/analysis/positions/positions';
import type { DivisionTest } from '$lib/analysis/uncertainty/permutation-test';
import type { ShuffleKind } from '$lib/analysis/uncertainty/shuffles';
import type { Answer, Findings, PeriodTests, View } from '$lib/analysis/views/findings';
import { formatCount } from '$lib/model/text/words';
import { METHOD_REFERENCE } from '$lib/network/describe';
import { formatDecimal, formatShare } from '../charts/wording';
import { METHOD_NAMES } from './words';

/** By how the sentences cite them. */
const REFERENCES: Readonly<Record<string, string>> = {
  'Albert 1992':
    'Albert, J. H. (1992). Bayesian estimation of normal ogive item response curves using Gibbs sampling. Journal of Educational Statistics 17, 251–269.',
  'Benjamini and Hochberg 1995':
    'Benjamini, Y. and Hochberg, Y. (1995). Controlling the false discovery rate: a practical and powerful approach to multiple testing. Journal of the Royal Statistical Society B 57, 289–300.',
  'Blondel et al. 2008':
    'Blondel, V. D., Guillaume, J.-L., Lambiotte, R. and Lefebvre, E. (2008). Fast unfolding of communities in large networks. Journal of Statistical Mechanics, P10008.',
  'Clauset, Newman and Moore 2004':
    'Clauset, A., Newman, M. E. J. and Moore, C. (2004). Finding community structure in very large networks. Physical Review E 70, 066111.',
  'Clinton, Jackman and Rivers 2004':
    'Clinton, J., Jackman, S. and Rivers, D. (2004). The statistical analysis of roll call data. American Political Science Review 98, 355–370.',
  'Efron 1979':
    'Efron, B. (1979). Bootstrap methods: another look at the jackknife. Annals of Statistics 7, 1–26.',
  'Gómez, Jensen and Arenas 2009':
    'Gómez, S., Jensen, P. and Arenas, A. (2009). Analysis of community structure in networks of correlated data. Physical Review E 80, 016114.',
  'Monti et al. 2003':
    'Monti, S., Tamayo, P., Mesirov, J. and Golub, T. (2003). Consensus clustering: a resampling-based method for class discovery and visualization of gene expression microarray data. Machine Learning 52, 91–118.',
  'Newman 2006':
    'Newman, M. E. J. (2006). Finding community structure in networks using the eigenvectors of matrices. Physical Review E 74, 036104.',
  'Phipson and Smyth 2010':
    'Phipson, B. and Smyth, G. K. (2010). Permutation p-values should never be zero. Statistical Applications in Genetics and Molecular Biology 9, article 39.',
  'Pons and Latapy 2006':
    'Pons, P. and Latapy, M. (2006). Computing communities in large networks using random walks. Journal of Graph Algorithms and Applications 10, 191–218.',
};

const GRAPH_METHODS: Partial<Record<Method, string>> = {
  louvain: 'the Louvain method (Blondel et al. 2008), the best of 8 runs,',
  fastGreedy: 'the fast greedy method (Clauset, Newman and Moore 2004)',
  walktrap: 'Walktrap with walks of 4 steps (Pons and Latapy 2006)',
  leadingEigenvector: 'the leading eigenvector method (Newman 2006)',
};

const DISTANCES = 'the Jaccard distances between the actors’ sets of stances';

type Sentences = (string | undefined)[];
type Describer<V extends View> = (
  found: Findings[V],
  settings: Settings,
  scope: Scope,
) => Sentences;

const DESCRIBERS: { readonly [V in View]: Describer<V> } = {
  overview: ({ period }) => [`Statements were counted by ${period}.`],
  heatmap: (_, settings) => [
    searchSentence(settings),
    'A heat map shows each actor’s statements on each concept.',
  ],
  backbone: ({ ranking, size }, settings) => [
    ranking &&
      `Concepts were ranked as in the nested backbone of rDNA: we removed, one at a time, the concept that least changed the Laplacian spectrum of the positive ties, and kept the last ${size}${settings.size === 'auto' ? `, the fewest with a loss of at most ${SMALL_LOSS}` : ''}.`,
  ],
  coalitions: ({ test, shuffle, resampling }, settings) => [
    searchSentence(settings),
    ...testSentences('Modularity', test, shuffle),
    resampling && resamplingSentence(resampling.resamples),
  ],
  stability: ({ consensus }, settings) => [
    searchSentence(settings),
    consensus && resamplingSentence(consensus.resamples),
  ],
  dendrogram: (_, { linkage }) => [
    `The dendrogram clusters ${DISTANCES} by ${lowered(METHOD_NAMES[linkage])}.`,
  ],
  centrality: () => [
    'Degree, strength, betweenness (with a length of 1 / weight) and eigenvector centrality were computed on the positive ties.',
  ],
  polarization: (found, { camps }) => [
    `Polarization is the highest signed modularity (Gómez, Jensen and Arenas 2009) of the congruence and conflict networks for at most ${camps} groups, found by ${found.exact ? 'trying every split' : 'local search from 20 random splits'}.`,
    ...testSentences('Polarization', found.test, found.shuffle),
    ...periodSentences('Polarization', found, found.period),
  ],
  positions: ({ estimates, rHat }, settings, { hasSides }) =>
    estimates
      ? [
          `Positions were estimated with a ${settings.dimensions === 1 ? 'one' : 'two'}-dimensional probit item response model (Clinton, Jackman and Rivers 2004) by Gibbs sampling (Albert 1992): ${formatCount(ITERATIONS)} rounds after a burn-in of ${formatCount(BURN_IN)}, keeping every ${THINNING}th, with normal priors of variance 1 for positions and ${settings.dimensions === 1 ? 4 : 10} for the concepts’ parameters.`,
          hasSides
            ? `An actor counted as for or against a concept if ${settings.threshold === 0 ? 'none' : `at most ${formatShare(settings.threshold)}`} of their statements on it took the other side, and otherwise as ${settings.silence === 'zero' ? 'against' : 'missing'}.`
            : 'The response was whether an actor mentioned a concept.',
          `We report posterior means with 95% highest-density intervals${rHat === undefined ? '' : `; a second chain gave an R-hat of at most ${formatDecimal(rHat, 2)}`}.`,
        ]
      : [],
  map: () => [`The map is a classical scaling of ${DISTANCES}.`],
  change: (found, settings) => [
    searchSentence(settings),
    `The same method was applied to each ${found.period}, for ${settings.poles === 'two' ? 'two' : 'any number of'} groups.`,
    ...periodSentences('Modularity', found, found.period),
    found.phaseTest &&
      `Phases were sought by Ward’s method on the absolute differences between the ${found.period}s’ networks, and their mean silhouette was tested against ${found.phaseTest.runs} permutations of the documents’ dates.`,
  ],
};

/** It describes only what was computed, and says each thing once. */
export function methodsOf(answers: readonly Answer[]): string {
  const sentences = answers.flatMap(sentencesOf).filter(Boolean);
  return [...new Set(sentences), `Random steps used the seed ${SEED}.`].join(' ');
}

/** The works that a paragraph cites, beginning with that on the method itself. */
export function referencesIn(paragraph: string): string[] {
  const cited = Object.keys(REFERENCES).filter((citation) => paragraph.includes(`(${citation})`));
  return [METHOD_REFERENCE, ...cited.map((citation) => REFERENCES[citation])];
}

function sentencesOf<V extends View>({ view, found, settings, scope }: Answer<V>): Sentences {
  return typeof found === 'string' ? [] : DESCRIBERS[view](found as Findings[V], settings, scope);
}

function searchSentence({ method, groups }: Settings): string {
  const number = groups === 'best' ? '' : `, for ${groups} groups`;
  if (method === 'best')
    return `Coalitions are the partition with the highest modularity on the positive ties among those of ${Object.keys(METHOD_NAMES).length} clustering methods${number}.`;
  const how = GRAPH_METHODS[method]
    ? `${GRAPH_METHODS[method]} on the positive ties`
    : `${lowered(METHOD_NAMES[method])} on ${DISTANCES}, scored by modularity on the positive ties`;
  return `Coalitions were found with ${how}${number}.`;
}

function testSentences(
  measure: string,
  test: DivisionTest | undefined,
  shuffle: ShuffleKind,
): Sentences {
  if (!test) return [];
  const what =
    shuffle === 'qualifier'
      ? 'the qualifier’s values within each concept'
      : 'the actors among the statements';
  return [
    `${measure} was tested against ${test.runs} permutations of ${what} (Phipson and Smyth 2010), each searched like the observed data.`,
    'The test was repeated with one statement per actor and concept, and we speak of a division only where both p are at most 0.05.',
  ];
}

function periodSentences(
  measure: string,
  { tests, shuffle }: PeriodTests,
  period: string,
): Sentences {
  const test = tests?.find(Boolean);
  if (!test) return [];
  return [
    ...testSentences(measure, test, shuffle),
    `This test of ${lowered(measure)} was made within each ${period}, with p adjusted for the false discovery rate (Benjamini and Hochberg 1995).`,
  ];
}

function resamplingSentence(resamples: number): string {
  return `An actor’s stability is how often they shared a group with the other members of their coalition (Monti et al. 2003) in ${resamples} bootstrap resamples of the documents (Efron 1979).`;
}

/** For use inside a sentence. Ward keeps his capital. */
function lowered(name: string): string {
  return name.startsWith('Ward') ? name : name.toLowerCase();
}
