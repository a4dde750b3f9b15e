import { groupBy } from '../collections';
import type { Project } from '../project';
import { inNumberOrder } from '../queries';
import type { Statement } from '../records';
import { findingKey, type Finding } from './findings';

export interface Duplicates extends Finding {
  readonly original: Statement;
  readonly copies: readonly Statement[];
}

/** Equal in passage, type, values and coder. The same coding by two coders is double coding, and stays. */
export function findDuplicates(project: Pick<Project, 'statements'>): Duplicates[] {
  return [...project.statements.values()].flatMap((statements) =>
    [...groupBy(statements, ({ start, stop }) => `${start}:${stop}`).values()]
      .filter((stack) => stack.length > 1)
      .flatMap((stack) => [...groupBy(stack, contentOf).values()])
      .filter((group) => group.length > 1)
      .map((group) => {
        const [original, ...copies] = inNumberOrder(group);
        return { key: findingKey('duplicates', original.id, copies.length), original, copies };
      }),
  );
}

/** Two coders' readings of one passage. Where they differ, that is for Agreement to settle and no slip. */
export function isDoubleCoding(a: Statement, b: Statement): boolean {
  return a.coder !== b.coder && a.document === b.document && a.start < b.stop && b.start < a.stop;
}

function contentOf({ statementType, coder, values }: Statement): string {
  return JSON.stringify([statementType, coder, Object.entries(values).sort()]);
}
