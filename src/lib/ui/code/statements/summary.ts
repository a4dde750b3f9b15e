import { isActor, rolesOf } from '$lib/assist/roles';
import { isUnsure, memosOn } from '$lib/model/memos';
import type { Project } from '$lib/model/project';
import { variablesOf } from '$lib/model/queries';
import type { Statement, Variable } from '$lib/model/records';
import { excerpt } from '$lib/model/text/words';
import { answerOf, formatAnswer } from '$lib/model/values';

/** A statement in few words: who, for or against, what. */
export interface Summary {
  readonly who: string;
  readonly what: string;
  /** The first yes-or-no variable. */
  readonly stance?: { readonly name: string; readonly yes: boolean };
  /** It has an open question, or else a memo. */
  readonly note?: 'unsure' | 'memo';
  /** All its values in one line. */
  readonly text: string;
}

export function summaryOf(project: Project, statement: Statement): Summary {
  const variables = variablesOf(project, statement.statementType);
  const roles = rolesOf(project, statement.statementType);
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
  const actors = variables.filter(({ id }) => isActor(roles.get(id)));
  const qualifier = variables.find(({ dataType }) => dataType === 'boolean');
  const hasMemo =
    memosOn(project, { document: statement.document, statement: statement.id }).length > 0;
  return {
    who: list(actors),
    what: list(variables.filter((each) => !actors.includes(each) && each !== qualifier)),
    stance: qualifier && {
      name: qualifier.name,
      yes: answerOf(project, statement, qualifier) === true,
    },
    note: isUnsure(project, statement.id) ? 'unsure' : hasMemo ? 'memo' : undefined,
    text: list(variables),
  };
}
