import { groupBy } from '../collections';
import { allStatements, type Project } from '../project';
import { variablesOf } from '../queries';
import type { Id, Statement, Variable } from '../records';
import { SECONDS_PER_DAY } from '../time';
import { valueOf } from '../values';
import { findingKey, type Finding } from './findings';

/** An actor who is coded both for and against one concept, shown by the two statements closest in time. */
export interface Contradiction extends Finding {
  readonly actor: Id;
  readonly concept: Id;
  readonly qualifier: Id;
  /** The earlier first. */
  readonly pair: readonly [Statement, Statement];
  readonly daysApart: number;
}

/** The variables that say who takes which position on what. */
interface StanceVariables {
  /** The first of these that a statement has names its actor. */
  readonly actors: readonly Variable[];
  readonly concept: Variable;
  readonly qualifier: Variable;
}

/** The closest in time come first: they are the likeliest slips, the others may be changes of mind. */
export function findContradictions(project: Project): Contradiction[] {
  const byType = groupBy(allStatements(project), ({ statementType }) => statementType);
  return [...byType]
    .flatMap(([type, statements]) => {
      const stance = stanceVariablesOf(variablesOf(project, type));
      return stance ? contradictionsAmong(project, statements, stance) : [];
    })
    .sort((a, b) => a.daysApart - b.daysApart || a.pair[0].number - b.pair[0].number);
}

/** By the desktop's names, else the first short text, the last one and the first boolean. */
function stanceVariablesOf(variables: readonly Variable[]): StanceVariables | undefined {
  const texts = variables.filter(({ dataType }) => dataType === 'short text');
  const booleans = variables.filter(({ dataType }) => dataType === 'boolean');
  const named = (among: readonly Variable[], name: RegExp): Variable[] =>
    among.filter((variable) => name.test(variable.name));
  const concept = named(texts, /^concept$/i).at(0) ?? texts.at(-1);
  const qualifier = named(booleans, /^agreement$/i).at(0) ?? booleans.at(0);
  const others = texts.filter((variable) => variable !== concept);
  const usual = [...named(others, /^organi[sz]ation$/i), ...named(others, /^person$/i)];
  const actors = usual.length > 0 ? usual : others.slice(0, 1);
  return concept && qualifier && actors.length > 0 ? { actors, concept, qualifier } : undefined;
}

function contradictionsAmong(
  project: Project,
  statements: readonly Statement[],
  { actors, concept, qualifier }: StanceVariables,
): Contradiction[] {
  const actorOf = ({ values }: Statement): Id | undefined =>
    actors.map(({ id }) => values[id] as Id | undefined).find(Boolean);
  const dateOf = (statement: Statement): number =>
    project.documents.get(statement.document)?.date ?? 0;
  const complete = statements.filter((each) => actorOf(each) && concept.id in each.values);
  const groups = groupBy(complete, (each) => `${actorOf(each)}:${each.values[concept.id]}`);

  return [...groups.values()].flatMap((group) => {
    const inTime = group.sort((a, b) => dateOf(a) - dateOf(b) || a.number - b.number);
    const reversals = inTime.slice(1).flatMap((later, index) => {
      const earlier = inTime[index];
      if (valueOf(earlier, qualifier) === valueOf(later, qualifier)) return [];
      return { pair: [earlier, later] as const, gap: dateOf(later) - dateOf(earlier) };
    });
    const closest = reversals.sort((a, b) => a.gap - b.gap).at(0);
    if (!closest) return [];
    const { pair, gap } = closest;
    return {
      key: findingKey('contradiction', pair[0].id, pair[1].id),
      actor: String(actorOf(pair[0])),
      concept: String(pair[0].values[concept.id]),
      qualifier: qualifier.id,
      pair,
      daysApart: Math.floor(gap / SECONDS_PER_DAY),
    };
  });
}
