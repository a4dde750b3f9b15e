import { axisOf, catalogueOf, type Catalogue } from './catalogue';
import type { NetworkResult } from './compute';
import type { Axis, Network } from './results';
import { sliceOf, type Slice } from './slice';

/** Copying hundreds of small objects to another thread takes longer than computing their matrix. */
interface PackedAxis {
  /** As JSON, which is copied at once and seldom differs from the last. */
  readonly catalogue: string;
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

const texts = new WeakMap<Catalogue, string>();

export function packSlice(result: NetworkResult, wanted?: number): PackedSlice {
  const { network, ...slice } = sliceOf(result, wanted);
  if (!network) return slice;
  const { selection } = result;
  const pack = (side: 'rows' | 'columns'): PackedAxis =>
    packAxis(network[side], catalogueOf(selection.table.project, selection[side]));
  const columns = network.columns === network.rows ? undefined : pack('columns');
  return { ...slice, network: { ...network, rows: pack('rows'), columns } };
}

function packAxis({ labels, counts }: Axis, catalogue: Catalogue): PackedAxis {
  const text = texts.get(catalogue) ?? JSON.stringify(catalogue);
  texts.set(catalogue, text);
  let code = -1;
  const members = labels.map((label) => (code = catalogue.labels.indexOf(label, code + 1)));
  return { catalogue: text, members, counts };
}

/** The large arrays, which belong to this slice alone and can be handed to another thread. */
export function buffersOf({ network, events }: PackedSlice): ArrayBufferLike[] {
  return [...new Set([network?.values, network?.codes, events])].flatMap((array) =>
    array ? [array.buffer] : [],
  );
}

/** Reads a catalogue only when it differs from the one before. */
export class SliceUnpacker {
  private readonly last = new Map<string, { text: string; catalogue: Catalogue }>();

  unpack({ network, ...slice }: PackedSlice): Slice {
    if (!network) return slice;
    const rows = this.axis('rows', network.rows);
    const columns = network.columns ? this.axis('columns', network.columns) : rows;
    return { ...slice, network: { ...network, rows, columns } };
  }

  private axis(side: string, { catalogue: text, members, counts }: PackedAxis): Axis {
    const known = this.last.get(side);
    const catalogue: Catalogue = known?.text === text ? known.catalogue : JSON.parse(text);
    this.last.set(side, { text, catalogue });
    return axisOf(catalogue, members, counts);
  }
}
