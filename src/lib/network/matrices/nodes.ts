import { BLACK } from '$lib/model/colours';
import type { Project } from '$lib/model/project';
import { attributesOf, entitiesOf } from '$lib/model/queries';
import { weightAt, type StatementRange } from '../time/ranges';
import type { Axis, NodeDetail } from '../results';
import type { Dimension } from '../statements/selection';

/** The values of a dimension that are nodes of one matrix. */
export interface Nodes {
  /** Indexes into the dimension's labels, ascending. */
  readonly members: readonly number[];
  /** The other way round: for each label of the dimension, its row or column. */
  readonly indexOf: Int32Array;
  readonly counts: Uint32Array;
}

/** Whose values are nodes: the statements of the range itself, all kept ones, or all in scope. */
export type NodeRule = 'own' | 'kept' | 'scope';

/** Chooses the nodes of one dimension. */
export class NodeSource {
  private readonly keptCounts: Uint32Array;
  private everyValue?: Omit<Axis, 'counts'>;

  constructor(
    private readonly project: Project,
    private readonly dimension: Dimension,
  ) {
    this.keptCounts = this.tally({ from: 0, to: dimension.codes.length });
  }

  nodes(range: StatementRange, rule: NodeRule): Nodes {
    const { labels, inScope } = this.dimension;
    const own = this.tally(range);
    const present = { own, kept: this.keptCounts, scope: inScope }[rule];
    const members: number[] = [];
    const indexOf = new Int32Array(labels.length);
    for (let code = 0; code < labels.length; code++)
      if (present[code] > 0 && labels[code] !== '') indexOf[code] = members.push(code) - 1;
    return { members, indexOf, counts: new Uint32Array(members.map((code) => own[code])) };
  }

  /** How many nodes of their own the ranges have. They must move forward in time. */
  ownNodeCounts(ranges: readonly StatementRange[]): number[] {
    const { labels, codes } = this.dimension;
    const inside = new Uint32Array(labels.length);
    let [left, right, distinct] = [0, 0, 0];
    return ranges.map(({ from, to }) => {
      for (; right < to; right++) if (inside[codes[right]]++ === 0) distinct++;
      for (; left < from; left++) if (--inside[codes[left]] === 0) distinct--;
      return distinct;
    });
  }

  axis({ members, counts }: Nodes): Axis {
    const all = (this.everyValue ??= describeValues(this.project, this.dimension));
    return {
      ...all,
      labels: members.map((code) => all.labels[code]),
      counts,
      details: members.map((code) => all.details[code]),
    };
  }

  private tally(range: StatementRange): Uint32Array {
    const { labels, codes } = this.dimension;
    const counts = new Uint32Array(labels.length);
    for (let at = range.from; at < range.to; at++) if (weightAt(range, at) > 0) counts[codes[at]]++;
    return counts;
  }
}

function describeValues(project: Project, { source, labels }: Dimension): Omit<Axis, 'counts'> {
  const variable = typeof source === 'object' ? source?.id : undefined;
  const attributes = variable ? attributesOf(project, variable) : [];
  const entities = variable ? entitiesOf(project, variable) : [];
  const byLabel = new Map(entities.map((entity) => [entity.value, entity]));
  return {
    variable: typeof source === 'string' ? source : (source?.name ?? ''),
    fromDocument: typeof source === 'string',
    labels,
    attributeNames: attributes.map(({ name }) => name),
    details: labels.map((label): NodeDetail => {
      const entity = byLabel.get(label);
      return {
        entity: entity?.id ?? null,
        colour: entity?.colour ?? BLACK,
        attributes: attributes.map(({ id }) => entity?.attributes[id] ?? ''),
      };
    }),
  };
}
