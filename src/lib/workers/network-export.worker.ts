import { expose } from 'comlink';
import { Database } from '$lib/db/database';
import { ProjectReader, type Viewpoint } from '$lib/db/project-reader';
import { blobOf } from '$lib/formats/blob';
import { exportNetwork, type ExportOptions } from '$lib/formats/networks/export';
import type { ExportFormat } from '$lib/formats/networks/formats';
import { computeNetworks } from '$lib/network/compute';
import type { NetworkOptions } from '$lib/network/options/options';

export interface ExportRequest extends Omit<ExportOptions, 'onSlice'> {
  readonly viewpoint: Viewpoint;
  readonly options: NetworkOptions;
  readonly format: ExportFormat;
}

export interface ExportProgress {
  readonly bytes?: number;
  /** Of the slices of a series, in whole percent. */
  readonly percent?: number;
}

const api = {
  async write(
    { viewpoint, options, format, ...settings }: ExportRequest,
    report: (progress: ExportProgress) => void,
  ): Promise<{ blob: Blob; extension: string }> {
    const withoutTexts = options.networkType !== 'eventlist';
    const project = await new ProjectReader(new Database(), { withoutTexts }).read(viewpoint);
    let percent = 0;
    const onSlice = (share: number): void => {
      if (Math.floor(share * 100) > percent)
        report({ percent: (percent = Math.floor(share * 100)) });
    };
    const result = computeNetworks(project, options);
    const file = exportNetwork(project, result, format, { ...settings, onSlice });
    const blob = await blobOf(file.chunks, file.mediaType, (bytes) => report({ bytes }));
    return { blob, extension: file.extension };
  },
};

export type ExportApi = typeof api;
expose(api);
