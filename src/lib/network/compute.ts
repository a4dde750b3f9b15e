import type { Project } from '$lib/model/project';
import type { Statement } from '$lib/model/records';
import { attenuation } from './time/attenuation';
import { statementsOfTarget } from './tie-statements';
import { sparseCountsOf, difference } from './matrices/sparse-counts';
import type { ColumnCache } from './statements/columns';
import { checkCombinedLevels, checkMatrixSize, checkSeriesSize } from './limits';
import { NodeSource, type NodeRule, type Nodes } from './matrices/nodes';
import { oneMode } from './matrices/one-mode';
import type { NetworkOptions } from './options/options';
import { parseOptions } from './options/parse-options';
import { rangeOfSlice, type StatementRange } from './time/ranges';
import type { Axis, Network, StatementGroup, Summary, Target, Timeline } from './results';
import { selectStatements, type StatementSelection } from './statements/selection';
import { timelineOf } from './time/timeline';
import { twoMode } from './matrices/two-mode';

type Matrix = Pick<Network, 'values' | 'legend' | 'codes'>;
/** The nodes of both variables. A one-mode matrix is over the rows alone. */
interface MatrixNodes {
  readonly rows: Nodes;
  readonly columns: Nodes;
}

/** Checks the options and selects the statements. Pass the same cache again to skip reading them. */
export function computeNetworks(
  project: Project,
  options: Partial<NetworkOptions>,
  cache?: ColumnCache,
): NetworkResult {
  const checked = parseOptions(options);
  return new NetworkResult(checked, selectStatements(project, checked, cache));
}

/** One network, a series or an event list. A matrix is computed when asked for, and not kept. */
export class NetworkResult {
  readonly summary: Summary;
  readonly isSeries: boolean;
  /** The number of networks: none in an event list, and none in a series whose window never fits. */
  readonly length: number;
  private readonly timeline: Timeline | null;
  private readonly rows: NodeSource;
  private readonly columns: NodeSource;
  private readonly whole: StatementRange;
  private readonly isOneMode: boolean;

  constructor(
    readonly options: NetworkOptions,
    readonly selection: StatementSelection,
  ) {
    const { table, filter, kept, qualifier, warnings } = selection;
    this.isOneMode = options.networkType === 'onemode';
    this.rows = new NodeSource(table.project, selection.rows);
    this.columns = new NodeSource(table.project, selection.columns);
    this.whole = { from: 0, to: kept.length };
    this.timeline = timelineOf(selection, options);
    const series = options.temporal === 'no' ? this.timeline : null;
    this.isSeries = series !== null;
    this.length = series?.times.length ?? (options.networkType === 'eventlist' ? 0 : 1);
    this.summary = { counts: filter.counts(), timeline: series, warnings };

    if (this.length === 0) return;
    if (options.qualifierAggregation === 'combine') checkCombinedLevels(qualifier.levels.length);
    for (const shape of this.shapes()) checkMatrixSize(...shape);
    if (options.temporal === 'sum') checkSeriesSize(cellCount(this.ownShapes()));
  }

  network(index = 0): Network {
    if (!Number.isInteger(index) || index < 0 || index >= this.length)
      throw new RangeError(`There is no network ${index} among ${this.length}.`);
    const { selection, options } = this;
    const range = this.isSeries ? this.range(index) : this.whole;
    const nodes = this.nodes(range, this.nodeRule());
    let matrix: Matrix;
    if (options.temporal === 'attenuation')
      matrix = { values: attenuation(selection, nodes.rows, options) };
    else if (options.temporal === 'sum') matrix = { values: this.summed(nodes) };
    else matrix = this.matrix(range, nodes);
    return {
      mode: this.isOneMode ? 'onemode' : 'twomode',
      directed: options.temporal === 'attenuation',
      ...(this.isSeries && { time: this.timeline?.times[index] }),
      ...this.axesOf(nodes),
      ...matrix,
    };
  }

  /** All networks, one at a time. Refuses at once if that is too much. */
  networks(): Iterable<Network> {
    checkSeriesSize(cellCount(this.shapes()));
    return { [Symbol.iterator]: () => this.each() };
  }

  /** Every node that any of the networks can have, with its count over all kept statements. */
  axes(): { rows: Axis; columns: Axis } {
    return this.axesOf(this.nodes(this.whole, this.options.isolates ? 'scope' : 'kept'));
  }

  /** The kept statements in the order of time: the event list. */
  statements(): Statement[] {
    const { kept, table } = this.selection;
    return Array.from(kept, (position) => table.statements[position]);
  }

  /** The statements that make up a cell or node of one network, or that were dropped. */
  statementsFor(target: Target, index = 0): StatementGroup[] {
    let ranges = [this.whole];
    if (this.options.temporal === 'sum') ranges = this.ranges();
    else if (this.isSeries) ranges = index < this.length ? [this.range(index)] : [];
    return statementsOfTarget(this.selection, this.options, ranges, target);
  }

  private *each(): Generator<Network> {
    for (let index = 0; index < this.length; index++) yield this.network(index);
  }

  private range(slice: number): StatementRange {
    return this.timeline
      ? rangeOfSlice(this.selection.times, this.timeline, slice, this.options)
      : this.whole;
  }

  private ranges(): StatementRange[] {
    return Array.from(this.timeline?.times ?? [], (_, slice) => this.range(slice));
  }

  private nodeRule(): NodeRule {
    if (this.options.isolates) return 'scope';
    return this.isSeries && this.options.kernel === 'no' ? 'own' : 'kept';
  }

  private nodes(range: StatementRange, rule: NodeRule): MatrixNodes {
    return { rows: this.rows.nodes(range, rule), columns: this.columns.nodes(range, rule) };
  }

  private axesOf(nodes: MatrixNodes): { rows: Axis; columns: Axis } {
    const rows = this.rows.axis(nodes.rows);
    return { rows, columns: this.isOneMode ? rows : this.columns.axis(nodes.columns) };
  }

  private matrix(range: StatementRange, nodes: MatrixNodes): Matrix {
    const { selection, options } = this;
    const counts = sparseCountsOf(selection, range, nodes.rows, nodes.columns);
    return this.isOneMode
      ? { values: oneMode(counts, selection.qualifier, options) }
      : twoMode(counts, selection.qualifier, options);
  }

  private summed(total: MatrixNodes): Float64Array {
    const across = this.isOneMode ? 'rows' : 'columns';
    const width = total[across].members.length;
    const sums = new Float64Array(total.rows.members.length * width);
    for (const range of this.ranges()) {
      const nodes = this.nodes(range, this.options.isolates ? 'scope' : 'own');
      const { values } = this.matrix(range, nodes);
      const columns = nodes[across].members.map((code) => total[across].indexOf[code]);
      nodes.rows.members.forEach((code, row) => {
        const offset = total.rows.indexOf[code] * width;
        for (let column = 0; column < columns.length; column++) {
          const value = values[row * columns.length + column];
          const cell = offset + columns[column];
          if (value !== 0) sums[cell] = difference(sums[cell], -value);
        }
      });
    }
    return sums;
  }

  /** The height and width of each network, without computing any. */
  private shapes(): Shape[] {
    const rule = this.nodeRule();
    if (rule === 'own') return this.ownShapes();
    const { rows, columns } = this.nodes(this.whole, rule);
    const shape: Shape = [rows.members.length, (this.isOneMode ? rows : columns).members.length];
    return new Array<Shape>(this.length).fill(shape);
  }

  private ownShapes(): Shape[] {
    const ranges = this.ranges();
    const heights = this.rows.ownNodeCounts(ranges);
    const widths = this.isOneMode ? heights : this.columns.ownNodeCounts(ranges);
    return heights.map((height, slice) => [height, widths[slice]]);
  }
}

type Shape = readonly [height: number, width: number];

function cellCount(shapes: readonly Shape[]): number {
  return shapes.reduce((sum, [height, width]) => sum + height * width, 0);
}
