import { UserError } from '$lib/model/errors';
import type { Project } from '$lib/model/project';
import { counted } from '$lib/model/text/words';
import { LINKAGES, type Linkage } from '../clustering/hierarchical';
import { rowsOf } from '../matrix';
import type { Scaling } from '../scaling';
import { centralitiesOf, scalingOf } from '../views/find';
import type { Centralities } from '../views/findings';
import type { Method, Settings } from '../debate/settings';
import { analysisFor, fromOne, type AnalysisOptions, type OnSelection } from './options';

interface Split {
  readonly membership: readonly number[];
  readonly modularity: number;
}

export interface CoalitionsResult extends Centralities {
  readonly actors: readonly string[];
  readonly jaccardDistances: readonly (readonly number[])[];
  readonly hierarchical: Readonly<Record<Linkage, { heights: number[]; k2: Split }>>;
  readonly medoids2: Split;
  readonly louvain: Split;
  readonly fastGreedy: Split;
  readonly classicalScaling: Scaling;
  readonly walktrap: Split;
  readonly leadingEigenvector: Split;
}

/** What `dna-field coalitions` prints. */
export function coalitions(
  project: Project,
  options: AnalysisOptions = {},
  onSelection?: OnSelection,
): CoalitionsResult {
  const analysis = analysisFor(project, options, onSelection);
  const { actors } = analysis.debate;
  if (actors.length < 2) {
    throw new UserError(
      `Two actors are needed to look for coalitions, and these options leave ${counted(actors.length, 'actor')}. Check variable1, variable2 and the filters.`,
    );
  }
  const { partitioner } = analysis;
  const split = (method: Method, groups: Settings['groups']): Split => {
    const { membership, modularity } = partitioner.by(method, groups);
    return { membership: fromOne(membership), modularity };
  };
  const trees = LINKAGES.map((linkage) => [
    linkage,
    { heights: partitioner.tree(linkage).map(({ height }) => height), k2: split(linkage, 2) },
  ]);
  return {
    actors,
    jaccardDistances: rowsOf(partitioner.distances),
    hierarchical: Object.fromEntries(trees),
    medoids2: split('medoids', 2),
    louvain: split('louvain', 'best'),
    fastGreedy: split('fastGreedy', 'best'),
    classicalScaling: scalingOf(analysis),
    ...centralitiesOf(analysis),
    walktrap: split('walktrap', 'best'),
    leadingEigenvector: split('leadingEigenvector', 'best'),
  };
}
