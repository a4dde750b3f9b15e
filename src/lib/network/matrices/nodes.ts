import type { Project } from '$lib/model/project';
import { axisOf, catalogueOf } from './catalogue';
import { weightAt, type StatementRange } from '../time/ranges';
import type { Axis } from '../results';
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
    return axisOf(catalogueOf(this.project, this.dimension), members, counts);
  }

  private tally(range: StatementRange): Uint32Array {
    const { labels, codes } = this.dimension;
    const counts = new Uint32Array(labels.length);
    for (let at = range.from; at < range.to; at++) if (weightAt(range, at) > 0) counts[codes[at]]++;
    return counts;
  }
}
