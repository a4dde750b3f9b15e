import { groupBy } from '../collections';
import type { Project } from '../project';
import { entityUse, inNumberOrder } from '../queries';
import type { Id } from '../records';
import { twinGroups } from '../text/twins';
import { findingKey, type Finding } from './findings';

export interface Label {
  readonly entity: Id;
  readonly value: string;
  readonly statements: number;
}

export interface Twins extends Finding {
  readonly variable: Id;
  /** The most used first. */
  readonly labels: readonly Label[];
  /** The labels show nothing, so they are twins of the empty value. */
  readonly blank: boolean;
}

const INVISIBLE = /^[\s\p{Cf}]*$/u;

export function findTwins(project: Project): Twins[] {
  const byVariable = groupBy(inNumberOrder(project.entities.values()), (each) => each.variable);
  return [...byVariable].flatMap(([variable, entities]) => {
    const use = entityUse(project, variable);
    const labels = entities
      .map(({ id, value }) => ({ entity: id, value, statements: use.get(id) ?? 0 }))
      .sort((a, b) => b.statements - a.statements);
    const finding = (group: readonly Label[], blank: boolean): Twins => ({
      key: findingKey('twins', ...group.map(({ entity }) => entity).sort()),
      variable,
      labels: [...group].sort((a, b) => b.statements - a.statements),
      blank,
    });
    const blanks = labels.filter(({ value }) => INVISIBLE.test(value));
    const named = labels.filter(({ value }) => !INVISIBLE.test(value));
    return [
      ...(blanks.length > 0 ? [finding(blanks, true)] : []),
      ...twinGroups(named, ({ value }) => value).map((group) => finding(group, false)),
    ];
  });
}
