import type { Entity, Id, Statement } from '$lib/model/records';
import { evenlySpaced, type Values } from '../corpus';
import {
  learnWeights,
  priorWeights,
  probabilities,
  type Choice,
  type Prior,
} from '../learning/choice';
import type { Steps } from '$lib/model/steps';
import { dot, logistic } from '../learning/solve';
import type { Namings } from '../namings';
import type { Passage, Resemblance } from '../precedents';
import { isActor } from '../roles';
import type { Study } from '../study';
import {
  ACTOR_PRIOR,
  addCompanionSignals,
  addDetailSignals,
  addMentionSignals,
  addNeighbourSignals,
  addTextSignals,
  addUseSignals,
  CONCEPT_PRIOR,
  SignalTable,
  type Companion,
} from './signals';
import { STANCE_PRIOR, stanceSignals } from './stance';

export interface ValueLessons {
  readonly namings: Namings;
  /** By variable. One that has none goes by its prior. */
  readonly weights: ReadonlyMap<Id, Float64Array>;
}

export interface Candidate {
  /** Undefined stands for leaving the variable empty. */
  readonly entity?: Entity;
  readonly chance: number;
  readonly signals: Float64Array;
}

export interface Ranking {
  readonly resemblance: Resemblance;
  /** By short-text variable, the likeliest first. */
  readonly candidates: ReadonlyMap<Id, readonly Candidate[]>;
}

/** Values that are settled, as statements store them. The others are ranked to fit. */
type Given = Statement['values'];

const CANDIDATES = 8;
/** Weights are learnt from this many coded passages, on each of which the coder's value meets its likeliest rivals. */
const LESSONS = 200;
const RIVALS = 25;

export interface RankOptions {
  readonly given?: Given;
  /** The passage is ranked as if this statement, and any other on it, were not coded yet. */
  readonly statement?: Id;
  /** Is shown each variable's candidates in turn, and gives the values that the later variables must fit. */
  readonly settle?: (values: Values, candidates: readonly Candidate[]) => Given;
}

export function rank(
  study: Study,
  { namings, weights }: ValueLessons,
  passage: Passage,
  options: RankOptions = {},
): Ranking {
  const { statement, settle } = options;
  let { given = {} } = options;
  const candidates = new Map<Id, Candidate[]>();
  const ranking = {
    resemblance: study.precedents.resemblanceOf(passage, statement ? 'passage' : 'nothing'),
    candidates,
  };
  const neighbours = study.statementsIn(passage.document).filter(({ id }) => id !== statement);
  for (const [variable, values] of study.values) {
    const table = signalsOf(study, namings, values, passage, ranking, given);
    addNeighbourSignals(table, values, passage, neighbours);
    const learnt = weights.get(variable) ?? priorWeights(priorOf(study, variable));
    const ranked = candidatesOf(learnt, table.rows, (row) => values.entities[row]);
    candidates.set(variable, ranked);
    given = settle?.(values, ranked) ?? given;
  }
  return ranking;
}

export function chanceOfYes(
  study: Study,
  { weights }: ValueLessons,
  variable: Id,
  ranking: Ranking,
  given: Given = {},
): number {
  return logistic(
    dot(
      weights.get(variable) ?? priorWeights(STANCE_PRIOR),
      signalsForYes(study, variable, ranking, given),
    ),
  );
}

/** A statement's concepts alone, as given values. */
export function conceptsOf(study: Study, values: Statement['values']): Given {
  return Object.fromEntries(study.variablesWith('concept').map((id) => [id, values[id] ?? '']));
}

/** Each lesson is a coded passage, ranked as if its document were not yet coded. */
export function* learnValues(study: Study, namings: Namings, count = LESSONS): Steps<ValueLessons> {
  const { precedents } = study;
  const coded = precedents.examples.filter(({ statements }) => statements.length > 0);
  const lessons: {
    statements: readonly Statement[];
    resemblance: Resemblance;
    candidates: Map<Id, Candidate[]>;
  }[] = [];
  for (const { statements } of evenlySpaced(coded, count)) {
    lessons.push({
      statements,
      resemblance: precedents.resemblanceOf(statements[0], 'document'),
      candidates: new Map(),
    });
    yield;
  }
  const weights = new Map<Id, Float64Array>();
  for (const [variable, values] of study.values) {
    const prior = priorOf(study, variable);
    const start = priorWeights(prior);
    const choices: Choice[] = [];
    const outcomes: ((learnt: Float64Array) => void)[] = [];
    for (const lesson of lessons) {
      const [statement] = lesson.statements;
      const table = signalsOf(study, namings, values, statement, lesson, {});
      const chosen = [...new Set(lesson.statements.map((each) => values.rowOf(each)))];
      const rows = [
        ...new Set([
          ...chosen,
          ...likeliest(
            table.rows.map((row) => dot(start, row)),
            RIVALS,
          ),
        ]),
      ];
      const choice = (): Choice => ({
        alternatives: rows.map((row) => table.rows[row].slice()),
        chosen: [...chosen.keys()],
        weight: 0.5,
      });
      const alone = choice();
      // The same again as the coder met it, with the statements above it coded.
      const above = study
        .statementsIn(statement.document)
        .filter((each) => each.start < statement.start);
      addNeighbourSignals(table, values, statement, above);
      choices.push(alone, choice());
      outcomes.push((learnt) =>
        lesson.candidates.set(
          variable,
          candidatesOf(learnt, alone.alternatives, (at) => values.entities[rows[at]]),
        ),
      );
      yield;
    }
    const learnt = yield* learnWeights(prior, choices);
    weights.set(variable, learnt);
    for (const note of outcomes) note(learnt);
  }
  for (const { id } of study.qualifiers) {
    const choices: Choice[] = [];
    for (const lesson of lessons) {
      const [{ values }] = lesson.statements;
      const signals = signalsForYes(study, id, lesson, conceptsOf(study, values));
      choices.push({
        alternatives: [signals, signals.map(() => 0)],
        chosen: [Number(values[id] === false)],
        weight: 1,
      });
      yield;
    }
    weights.set(id, yield* learnWeights(STANCE_PRIOR, choices));
  }
  return { namings, weights };
}

function priorOf(study: Study, variable: Id): Prior<string> {
  return isActor(study.roles.get(variable)) ? ACTOR_PRIOR : CONCEPT_PRIOR;
}

function signalsOf(
  study: Study,
  namings: Namings,
  values: Values,
  passage: Passage,
  ranking: Ranking,
  given: Given,
): SignalTable {
  const { precedents, corpus, project } = study;
  const companion = companionOf(study, values.variable, ranking, given);
  const table = new SignalTable(values.entities.length);
  addUseSignals(table, values, precedents, passage);
  if (companion) addCompanionSignals(table, values, precedents, ranking.resemblance, companion);
  addTextSignals(table, values, precedents, ranking.resemblance);
  if (isActor(study.roles.get(values.variable))) {
    const reading = corpus.readingOf(passage.document);
    const mentions = values.mentionsIn(reading);
    addMentionSignals(table, mentions, reading, passage);
    addDetailSignals(table, values, project, corpus, passage.document);
    for (const [entity, share] of namings.meantBy(study, passage, values.variable)) {
      const row = values.places.get(entity);
      if (row !== undefined) table.add(row, 'byOtherName', share);
    }
    // The codebook may say whom a person belongs to, in a label such as "Ann Vale (River Trust)" or in an attribute.
    if (companion && study.roles.get(companion.values.variable) === 'person')
      for (const [id, chance] of companion.chances) {
        const { value = '', attributes = {} } = project.entities.get(id) ?? {};
        const about = [value.replace(/^[^(,]*/, ''), ...Object.values(attributes)].join('\n\n');
        for (const { entity, strength } of values.names.find(corpus.lexicon.read(about)))
          table.raise(entity, 'byCompanion', 0.6 * chance * strength ** 2);
      }
    for (const row of new Set(mentions.map(({ entity }) => entity)))
      table.add(
        row,
        'passedOver',
        Math.log(namings.codedShare(values.entities[row].id, passage.document)),
      );
  }
  return table;
}

/** An organization follows from its person and the other way round, and a concept a little from its actor. */
function companionOf(
  study: Study,
  variable: Id,
  ranking: Ranking,
  given: Given,
): Companion | undefined {
  const [[person], [organization]] = [
    study.variablesWith('person'),
    study.variablesWith('organization'),
  ];
  const role = study.roles.get(variable);
  const other =
    role === 'person' ? organization : role === 'organization' ? person : (organization ?? person);
  const values = study.values.get(other);
  return values && { values, chances: chancesOf(other, ranking, given) };
}

function signalsForYes(study: Study, variable: Id, ranking: Ranking, given: Given): Float64Array {
  const [conceptVariable] = study.variablesWith('concept');
  const [actorVariable] = [
    ...study.variablesWith('organization'),
    ...study.variablesWith('person'),
  ];
  const [concept] = chancesOf(conceptVariable, ranking, given).keys();
  const actors = chancesOf(actorVariable, ranking, given);
  return stanceSignals(
    { variable, conceptVariable, concept, actorVariable, actors },
    study.precedents,
    ranking.resemblance,
  );
}

/** The indices of the highest scores, the highest first. */
function likeliest(scores: readonly number[], count: number): number[] {
  const least = Float64Array.from(scores).sort().at(-count) ?? -Infinity;
  return [...scores.keys()]
    .filter((at) => scores[at] >= least)
    .sort((a, b) => scores[b] - scores[a])
    .slice(0, count);
}

function candidatesOf(
  weights: Float64Array,
  rows: readonly Float64Array[],
  entityAt: (row: number) => Entity | undefined,
): Candidate[] {
  const chances = probabilities(weights, rows);
  return likeliest(chances, CANDIDATES).map((row) => ({
    entity: entityAt(row),
    chance: chances[row],
    signals: rows[row],
  }));
}

/** By entity id, the likeliest first. A given value is certain. */
function chancesOf(variable: Id, { candidates }: Ranking, given: Given): Map<Id, number> {
  if (variable in given) return new Map(given[variable] ? [[String(given[variable]), 1]] : []);
  return new Map(
    candidates
      .get(variable)
      ?.flatMap(({ entity, chance }) => (entity ? [[entity.id, chance] as const] : [])),
  );
}
