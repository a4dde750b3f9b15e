import { holdsActors } from '$lib/analysis/suggestions/roles';
import type { Project } from '$lib/model/project';
import { variablesOf } from '$lib/model/queries';
import type { Statement, Variable } from '$lib/model/records';
import { answerOf, formatAnswer } from '$lib/model/values';
import { excerpt } from '$lib/model/text/words';

/** A statement in few words: who, for or against, what. */
export interface Summary {
  readonly who: string;
  readonly what: string;
  /** The first yes-or-no variable. */
  readonly stance?: { readonly name: string; readonly yes: boolean };
  readonly text: string;
}

export function summaryOf(
  project: Pick<Project, 'variables' | 'entities'>,
  statement: Statement,
): Summary {
  const variables = variablesOf(project, statement.statementType);
  const list = (chosen: Variable[]): string =>
    chosen
      .map((variable) => {
        const answer = answerOf(project, statement, variable);
        return typeof answer === 'string'
          ? excerpt(answer, 200)
          : `${variable.name} ${formatAnswer(answer)}`;
      })
      .filter(Boolean)
      .join(' · ');
  const qualifier = variables.find(({ dataType }) => dataType === 'boolean');
  return {
    who: list(variables.filter(holdsActors)),
    what: list(variables.filter((each) => !holdsActors(each) && each !== qualifier)),
    stance: qualifier && {
      name: qualifier.name,
      yes: answerOf(project, statement, qualifier) === true,
    },
    text: list(variables),
  };
}
