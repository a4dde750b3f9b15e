import { isActor, rolesOf } from '$lib/assist/roles';
import { countBy } from '$lib/model/collections';
import { statementsIn, type Project } from '$lib/model/project';
import type { Entity, Id, Statement, Variable } from '$lib/model/records';
import { turnAt, type SpeakerTurn } from '$lib/model/text/speaker-turns';
import { valueListOf, type ProposedValue } from '$lib/model/value-list';

/**
 * The actors that follow from the transcript and from what is coded already, with no learning:
 * the turn's speaker, a person's usual organization, and last the previous statement's.
 * `learnt` are the assistant's proposals, which go between them.
 */
export function likelyValues(
  project: Project,
  statement: Statement,
  variable: Variable,
  turns: readonly SpeakerTurn[],
  learnt: readonly ProposedValue[],
): ProposedValue[] {
  const roles = [...rolesOf(project, statement.statementType)];
  const actors = roles.filter(([, role]) => isActor(role)).map(([id]) => id);
  if (!actors.includes(variable.id)) return [...learnt];
  const person = roles.find(([, role]) => role === 'person')?.[0] ?? actors[0];
  const others = statementsIn(project, statement.document).filter(({ id }) => id !== statement.id);
  const previous = others.findLast(
    ({ start, values }) => start <= statement.start && variable.id in values,
  );
  return [
    ...(variable.id === person
      ? speakerOf(project, statement, variable.id, turns, others)
      : usualFor(project, statement, variable.id, person)),
    ...learnt,
    ...propose(
      commonest(project, previous ? [previous] : [], variable.id),
      'as in the previous statement',
    ),
  ];
}

function speakerOf(
  project: Project,
  { start }: Statement,
  variable: Id,
  turns: readonly SpeakerTurn[],
  others: readonly Statement[],
): ProposedValue[] {
  const speaker = turnAt(turns, start)?.speaker;
  if (speaker === undefined) return [];
  const note = 'speaks in this turn';
  const list = valueListOf(project, variable);
  // A transcript's "R" or "Speaker 2" is whoever the coder has taken them to be.
  const sameSpeaker = others.filter((other) => turnAt(turns, other.start)?.speaker === speaker);
  const known = list.named(speaker) ?? commonest(project, sameSpeaker, variable);
  if (known) return propose(known, note, true);
  const namesakes = list.sharingSurname(speaker).slice(0, 3);
  return [
    ...namesakes.flatMap((entity) => propose(entity, 'has the speaker’s surname')),
    { value: speaker, note, sure: namesakes.length === 0 },
  ];
}

function usualFor(
  project: Project,
  { id, values }: Statement,
  variable: Id,
  person: Id,
): ProposedValue[] {
  if (!(person in values)) return [];
  const theirs: Statement[] = [];
  for (const statements of project.statements.values())
    for (const other of statements)
      if (other.values[person] === values[person] && other.id !== id) theirs.push(other);
  return propose(commonest(project, theirs, variable), 'usual for this person', true);
}

function commonest(
  project: Project,
  statements: readonly Statement[],
  variable: Id,
): Entity | undefined {
  const answered = statements.filter(({ values }) => variable in values);
  const [first] = [...countBy(answered, ({ values }) => String(values[variable]))].sort(
    (a, b) => b[1] - a[1],
  );
  return first && project.entities.get(first[0]);
}

function propose(entity: Entity | undefined, note: string, sure = false): ProposedValue[] {
  return entity ? [{ value: entity.value, note, sure }] : [];
}
