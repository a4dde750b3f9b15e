import { statementsIn, type Project } from '$lib/model/project';
import { inNumberOrder, variablesOf } from '$lib/model/queries';
import type { Coder, Id, StatementType } from '$lib/model/records';
import { fold } from '$lib/model/text/words';

/** Where a record of an unrelated project goes: to the one of ours with this id, or one of these. */
export type Target = Id | typeof NEW | typeof LEAVE_OUT;
export const NEW = '+';
export const LEAVE_OUT = '-';

/** What to take from an unrelated project. */
export interface ImportScope {
  readonly documents: readonly Id[];
  readonly withStatements: boolean;
  /** Also the types, entities and highlighters that the chosen statements do not use. */
  readonly wholeCodebook: boolean;
}

/** By the id in the other project. */
export interface Mapping {
  readonly coders: Readonly<Record<Id, Target | undefined>>;
  readonly types: Readonly<Record<Id, Target>>;
  readonly variables: Readonly<Record<Id, Target>>;
}

const isSameName = (a: string, b: string): boolean => fold(a.trim()) === fold(b.trim());

/** The coders and types that the scope cannot do without. */
export function neededBy(
  other: Project,
  { documents, withStatements, wholeCodebook }: ImportScope,
): { coders: Coder[]; types: StatementType[] } {
  const used = new Set<Id | undefined>();
  for (const id of documents) {
    used.add(other.documents.get(id)?.coder);
    for (const { coder, statementType } of withStatements ? statementsIn(other, id) : [])
      used.add(coder).add(statementType);
  }
  return {
    coders: inNumberOrder(other.coders.values()).filter(({ id }) => used.has(id)),
    types: inNumberOrder(other.statementTypes.values()).filter(
      ({ id }) => wholeCodebook || used.has(id),
    ),
  };
}

export function namesakeOf(own: Project, { name }: Coder): Coder | undefined {
  return inNumberOrder(own.coders.values()).find((each) => isSameName(each.name, name));
}

/** Pairs types and variables by name. Whether coders of one name are one person is left open. */
export function proposeMapping(own: Project, other: Project): Mapping {
  const coders = [...other.coders.values()].map((coder) => [
    coder.id,
    namesakeOf(own, coder) ? undefined : NEW,
  ]);
  const types: Record<Id, Target> = {};
  const variables: Record<Id, Target> = {};
  for (const { id, label } of other.statementTypes.values()) {
    const ours = inNumberOrder(own.statementTypes.values());
    types[id] = ours.find((each) => isSameName(each.label, label))?.id ?? NEW;
    Object.assign(variables, proposeVariables(own, other, id, types[id]));
  }
  return { coders: Object.fromEntries(coders), types, variables };
}

export function proposeVariables(
  own: Project,
  other: Project,
  type: Id,
  target: Target,
): Record<Id, Target> {
  const free = variablesOf(own, target);
  const proposals = variablesOf(other, type).map(({ id, name, dataType }) => {
    const index = free.findIndex(
      (each) => each.dataType === dataType && isSameName(each.name, name),
    );
    return [id, index < 0 ? NEW : free.splice(index, 1)[0].id];
  });
  return Object.fromEntries(proposals);
}
