import { required } from '$lib/model/errors';
import type { Id } from '$lib/model/records';
import { axisOf, catalogueOf, type Catalogue } from './matrices/catalogue';
import type { NetworkResult } from './compute';
import type { Axis, Network } from './results';
import { sliceOf, type Slice } from './slice';

/** Copying hundreds of small objects to another thread takes longer than computing their matrix. */
interface PackedAxis {
  /** Only its id, if the receiver has it. */
  readonly catalogue: Catalogue | Id;
  readonly members: readonly number[];
  readonly counts: Uint32Array;
}

/** A slice on its way from a worker. */
export interface PackedSlice extends Omit<Slice, 'network'> {
  readonly network?: Omit<Network, 'rows' | 'columns'> & {
    readonly rows: PackedAxis;
    /** Absent where they are the rows. */
    readonly columns?: PackedAxis;
  };
}

/** What the receiver has: the ids of catalogues, and memory for the matrix. */
export interface AtHand {
  readonly catalogues: readonly Id[];
  readonly spare?: ArrayBuffer;
}

export function packSlice(result: NetworkResult, index: number, atHand: AtHand): PackedSlice {
  const { network, ...slice } = sliceOf(result, index, atHand.spare);
  if (!network) return slice;
  const pack = (side: 'rows' | 'columns'): PackedAxis => {
    const { labels, counts } = network[side];
    const catalogue = catalogueOf(result.selection.table.project, result.selection[side]);
    let code = -1;
    return {
      catalogue: atHand.catalogues.includes(catalogue.id) ? catalogue.id : catalogue,
      members: labels.map((label) => (code = catalogue.labels.indexOf(label, code + 1))),
      counts,
    };
  };
  const columns = network.columns === network.rows ? undefined : pack('columns');
  return { ...slice, network: { ...network, rows: pack('rows'), columns } };
}

/** The large arrays, which belong to this slice alone and can be handed to another thread. */
export function buffersOf({ network, events }: PackedSlice): ArrayBufferLike[] {
  return [...new Set([network?.values, network?.codes, events])].flatMap((array) =>
    array ? [array.buffer] : [],
  );
}

/** `known` are the catalogues whose ids were at hand. Also gives those of this slice, for next time. */
export function unpackSlice(
  { network, ...slice }: PackedSlice,
  known: readonly Catalogue[],
): { slice: Slice; catalogues: readonly Catalogue[] } {
  if (!network) return { slice, catalogues: known };
  const catalogues: Catalogue[] = [];
  const unpack = ({ catalogue: given, members, counts }: PackedAxis): Axis => {
    const catalogue =
      typeof given === 'string'
        ? required(
            known.find(({ id }) => id === given),
            'catalogue',
          )
        : given;
    catalogues.push(catalogue);
    return axisOf(catalogue, members, counts);
  };
  const rows = unpack(network.rows);
  const columns = network.columns ? unpack(network.columns) : rows;
  return { slice: { ...slice, network: { ...network, rows, columns } }, catalogues };
}
