import type { Answers } from '$lib/model/edits/statements';
import { variablesOf } from '$lib/model/queries';
import type { Id, Statement, Value, Variable } from '$lib/model/records';
import { withEntry } from '$lib/model/stamps/fields';
import { answerOf, valueOf } from '$lib/model/values';
import type { Session } from '../../session/session.svelte';
import type { ScreenState } from '../screen-state.svelte';

/** The values that a coder has pinned, which each new statement then begins with. */
export class Pins {
  constructor(
    private readonly session: Session,
    private readonly state: ScreenState,
  ) {}

  /** A pinned entity keeps its pin under a new name, and loses it if it is deleted or merged. */
  of(statementType: Id): { variable: Variable; answer: Value }[] {
    const { project } = this.session;
    const values = this.state.pinnedValues;
    return variablesOf(project, statementType)
      .filter(({ id }) => id in values)
      .map((variable) => ({ variable, answer: answerOf(project, { values }, variable) }))
      .filter(({ answer }) => answer !== '');
  }

  answersFor(statementType: Id): Answers {
    return Object.fromEntries(
      this.of(statementType).map(({ variable, answer }) => [variable.id, answer]),
    );
  }

  /** Whether the statement's value is the pinned one. */
  holds(statement: Statement, variable: Variable): boolean {
    return this.state.pinnedValues[variable.id] === valueOf(statement, variable);
  }

  toggle(statement: Statement, variable: Variable): void {
    const value = valueOf(statement, variable);
    this.set(variable.id, value === '' || this.holds(statement, variable) ? undefined : value);
  }

  set(variable: Id, value: Value | undefined): void {
    this.state.pinnedValues = withEntry(this.state.pinnedValues, variable, value);
  }
}
