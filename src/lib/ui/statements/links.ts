import type { Entity, Id } from '$lib/model/records';
import {
  filterToQuery,
  NO_FILTER,
  type ColumnKey,
  type Condition,
} from '$lib/model/statement-filter';
import { screenLink } from '../shell/links';

/** Which statements a link shows. All that is given must hold. */
export interface StatementsWanted {
  readonly type?: Id;
  readonly coder?: Id;
  readonly document?: Id;
  /** Of several entities of one variable, any. */
  readonly entities?: readonly Pick<Entity, 'id' | 'variable'>[];
  /** Variable ids or document columns, of which at least one is empty. */
  readonly missing?: readonly ColumnKey[];
  /** Row numbers: for a short list only. */
  readonly numbers?: readonly number[];
  readonly conditions?: readonly Condition[];
}

export function statementsLink(project: Id, wanted: StatementsWanted = {}): string {
  const { entities = [], missing = [], numbers = [] } = wanted;
  const is = (column: ColumnKey, value: string | undefined): Condition[] =>
    value === undefined ? [] : [{ column, test: 'is', value }];
  const conditions = [
    ...is('type', wanted.type),
    ...is('coder', wanted.coder),
    ...is('document', wanted.document),
    ...entities.flatMap(({ variable, id }) => is(variable, id)),
    ...numbers.flatMap((number) => is('number', String(number))),
    ...(wanted.conditions ?? []),
  ];
  const query = String(filterToQuery({ ...NO_FILTER, conditions, missing }));
  return screenLink('statements', project) + (query && `&${query}`);
}
