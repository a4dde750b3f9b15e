import { UserError } from '$lib/model/errors';
import type { Project } from '$lib/model/project';
import { counted } from '$lib/model/text/words';
import { BackboneSearch, penalized } from '../backbone/backbone';
import { runToEnd } from '../job';
import {
  analysisFor,
  checkChoice,
  checkNumber,
  checkSeed,
  checkWhole,
  parameterError,
  type OnSelection,
  type SeededOptions,
} from './options';

const METHODS = ['nested', 'fixed', 'penalty', 'evaluate'] as const;
type BackboneMethod = (typeof METHODS)[number];

export interface BackboneOptions extends SeededOptions {
  /** `nested` unless given. */
  readonly method?: BackboneMethod;
  /** For `fixed`: how many concepts. */
  readonly size?: number;
  /** For `penalty` (3.5) and `evaluate` (0). */
  readonly penalty?: number;
  /** For `evaluate`: the concepts of the backbone. */
  readonly concept?: readonly string[];
}

export interface NestedBackbone {
  readonly method: 'nested';
  readonly concepts: readonly string[];
  readonly steps: readonly {
    readonly removed: string;
    readonly loss: number;
    readonly redundantLoss: number;
    readonly statements: number;
  }[];
}

export interface BackboneSet {
  readonly method: Exclude<BackboneMethod, 'nested'>;
  readonly concepts: readonly string[];
  readonly backbone: readonly string[];
  readonly redundant: readonly string[];
  readonly loss: number;
  readonly redundantLoss: number;
  readonly penalizedLoss: number;
  /** False after a local search. */
  readonly exact: boolean;
}

export type BackboneResult = NestedBackbone | BackboneSet;

const DEFAULT_PENALTY = 3.5;
const METHODS_WITH = { size: ['fixed'], penalty: ['penalty', 'evaluate'], concept: ['evaluate'] };

/** What `dna-field backbone` prints. */
export function backbone(
  project: Project,
  options: BackboneOptions = {},
  onSelection?: OnSelection,
): BackboneResult {
  const { method: named = 'nested', size, penalty: given, concept, seed, ...filters } = options;
  const method = checkChoice('method', named, METHODS);
  checkSeed(seed);
  for (const name of ['size', 'penalty', 'concept'] as const) {
    if (options[name] !== undefined && !METHODS_WITH[name].includes(method))
      throw parameterError(
        name,
        `goes with the method ${METHODS_WITH[name].join(' or ')}, not ${method}`,
      );
  }
  const penalty = checkNumber('penalty', given ?? (method === 'penalty' ? DEFAULT_PENALTY : 0), 0);

  const { debate, partitioner } = analysisFor(project, filters, onSelection);
  const { concepts } = debate;
  if (concepts.length < 2 || !partitioner.hasTies) {
    const left = concepts.length < 2 ? counted(concepts.length, 'concept') : 'no tie';
    throw new UserError(
      `A backbone needs two concepts and a tie between actors, and these options leave ${left}. Check variable1, variable2 and the filters.`,
    );
  }
  const search = new BackboneSearch(debate);
  if (method === 'nested') {
    const steps = runToEnd(search.nested()).map(({ concept: place, ...losses }) => ({
      removed: concepts[place],
      ...losses,
    }));
    return { method, concepts, steps };
  }

  let set: readonly number[];
  if (method === 'evaluate') set = placesOf(concept, concepts);
  else if (method === 'penalty') set = search.best(1, concepts.length - 1, penalty);
  else if (size === undefined) throw parameterError('size', 'is needed for the method fixed');
  else set = search.best(checkWhole('size', size, 1, concepts.length), size, 0);
  const redundant = search.complement(set);
  return {
    method,
    concepts,
    backbone: set.map((place) => concepts[place]),
    redundant: redundant.map((place) => concepts[place]),
    loss: search.loss(set),
    redundantLoss: search.loss(redundant),
    penalizedLoss: penalized(search.loss(set), set.length, concepts.length, penalty),
    exact: method === 'evaluate' || search.isExact,
  };
}

function placesOf(names: BackboneOptions['concept'], concepts: readonly string[]): number[] {
  if (!Array.isArray(names) || names.length === 0)
    throw parameterError('concept', 'must list one concept or more for the method evaluate');
  const unknown = names.find((name) => !concepts.includes(name));
  if (unknown !== undefined)
    throw parameterError('concept', `names “${unknown}”, which no kept statement has`);
  return [...concepts.keys()].filter((place) => names.includes(concepts[place]));
}
