import type { Variable } from '$lib/model/records';

const ACTOR_WORDS =
  /person|speaker|sprecher|spreker|orador|organi[sz]a|a[ck]t(o|eu)r|part(y|ei|i$|ij|ido)|affiliation|institution|country|narrator|victim|villain|hero/i;

/** A guess from the variable's name. It decides only which proposals are made. */
export function holdsActors(variable: Variable): boolean {
  return variable.dataType === 'short text' && ACTOR_WORDS.test(variable.name);
}

/** The actor variable just before this one in the form, as person is before organization. */
export function leaderOf(
  variable: Variable,
  variablesOfType: readonly Variable[],
): Variable | undefined {
  const previous = variablesOfType[variablesOfType.findIndex(({ id }) => id === variable.id) - 1];
  return previous && holdsActors(previous) && holdsActors(variable) ? previous : undefined;
}
