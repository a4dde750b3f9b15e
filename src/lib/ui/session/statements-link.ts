import type { Entity, Id } from '$lib/model/records';
import {
  filterToQuery,
  NO_FILTER,
  type ColumnKey,
  type Condition,
} from '$lib/model/statement-table/filter';
import { screenLink } from './links';

/** Hosts refuse an address of more than about 8,000 characters. */
const LONGEST_QUERY = 4000;

/** Which statements a link shows. All that is given must hold. */
export interface StatementsWanted {
  readonly type?: Id;
  readonly coder?: Id;
  readonly document?: Id;
  /** Of several entities of one variable, any. */
  readonly entities?: readonly Pick<Entity, 'id' | 'variable'>[];
  /** Like `entities`, with every entity below them. */
  readonly groups?: readonly Pick<Entity, 'id' | 'variable'>[];
  /** Variable ids or document columns, of which at least one is empty. */
  readonly missing?: readonly ColumnKey[];
  /** Row numbers. */
  readonly numbers?: readonly number[];
  readonly conditions?: readonly Condition[];
}

export function statementsLink(project: Id, wanted: StatementsWanted = {}): string {
  const { entities = [], groups = [], missing = [], numbers = [] } = wanted;
  const is = (column: ColumnKey, value: string | undefined): Condition[] =>
    value === undefined ? [] : [{ column, test: 'is', value }];
  const conditions = [
    ...is('type', wanted.type),
    ...is('coder', wanted.coder),
    ...is('document', wanted.document),
    ...entities.flatMap(({ variable, id }) => is(variable, id)),
    ...groups.map(({ variable, id }): Condition => ({
      column: variable,
      test: 'within',
      value: id,
    })),
    ...numbers.flatMap((number) => is('number', String(number))),
    ...(wanted.conditions ?? []),
  ];
  return addressWith(project, filterToQuery({ ...NO_FILTER, conditions, missing }));
}

/** Opens an entity's entry in the Codebook. */
export function entityLink(project: Id, { id, variable }: Pick<Entity, 'id' | 'variable'>): string {
  return screenLink('codebook', project, { variable, entity: id });
}

/** A long filter goes into the fragment, which a reload does not send to the host. */
export function addressWith(project: Id, parameters: URLSearchParams): string {
  const query = String(parameters);
  const separator = query.length > LONGEST_QUERY ? '#' : '&';
  return screenLink('statements', project) + (query && separator + query);
}

export function parametersIn({ search, hash }: URL): URLSearchParams {
  return new URLSearchParams(`${search}&${hash.slice(1)}`);
}
