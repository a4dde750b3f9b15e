import { groupBy } from '../collections';
import { allStatements, type Project } from '../project';
import { variablesOf } from '../queries';
import type { Id, Statement, Variable } from '../records';
import { SECONDS_PER_DAY } from '../time';
import { valueOf } from '../values';
import { isDoubleCoding } from './duplicates';
import { findingKey, type Finding } from './findings';

/** A person who is coded both for and against one concept, shown by the two statements closest in time. */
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
  readonly person: Variable;
  readonly concept: Variable;
  readonly qualifier: Variable;
}

const PERSON = /person|speaker|sprecher|spreker|orador|locuteur/i;
/** Two members of one of these may well disagree. */
const COLLECTIVE = /organi[sz]a|part(y|ei|i$|ij|ido)|affiliation|institution|country/i;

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

/** By the desktop's names, else the first short text that is no organization, the last one and the first boolean. */
function stanceVariablesOf(variables: readonly Variable[]): StanceVariables | undefined {
  const texts = variables.filter(({ dataType }) => dataType === 'short text');
  const booleans = variables.filter(({ dataType }) => dataType === 'boolean');
  const concept = texts.find(({ name }) => /^concept$/i.test(name)) ?? texts.at(-1);
  const qualifier = booleans.find(({ name }) => /^agreement$/i.test(name)) ?? booleans.at(0);
  const others = texts.filter((variable) => variable !== concept);
  const person =
    others.find(({ name }) => PERSON.test(name)) ??
    others.slice(0, 1).find(({ name }) => !COLLECTIVE.test(name));
  return person && concept && qualifier && { person, concept, qualifier };
}

function contradictionsAmong(
  project: Project,
  statements: readonly Statement[],
  { person, concept, qualifier }: StanceVariables,
): Contradiction[] {
  const dateOf = (statement: Statement): number =>
    project.documents.get(statement.document)?.date ?? 0;
  const complete = statements.filter(({ values }) => person.id in values && concept.id in values);
  const groups = groupBy(complete, ({ values }) => `${values[person.id]}:${values[concept.id]}`);

  return [...groups.values()].flatMap((group) => {
    const sides: Record<'true' | 'false', Statement[]> = { true: [], false: [] };
    let closest: { pair: Contradiction['pair']; gap: number } | undefined;
    for (const later of group.sort((a, b) => dateOf(a) - dateOf(b) || a.number - b.number)) {
      const agrees = valueOf(later, qualifier) === true;
      const earlier = sides[`${!agrees}`].findLast((each) => !isDoubleCoding(each, later));
      sides[`${agrees}`].push(later);
      const gap = earlier ? dateOf(later) - dateOf(earlier) : Infinity;
      if (earlier && gap < (closest?.gap ?? Infinity)) closest = { pair: [earlier, later], gap };
    }
    if (!closest) return [];
    const { pair, gap } = closest;
    return {
      key: findingKey('contradiction', pair[0].id, pair[1].id),
      actor: String(pair[0].values[person.id]),
      concept: String(pair[0].values[concept.id]),
      qualifier: qualifier.id,
      pair,
      daysApart: Math.floor(gap / SECONDS_PER_DAY),
    };
  });
}
