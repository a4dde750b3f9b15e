import { expose } from 'comlink';
import { Database } from '$lib/db/database';
import { ProjectReader, type Viewpoint } from '$lib/db/project-reader';
import { blobOf } from '$lib/formats/blob';
import { exportNetwork, type ExportOptions } from '$lib/formats/networks/export';
import type { ExportFormat } from '$lib/formats/networks/formats';
import { computeNetworks } from '$lib/network/compute';
import type { NetworkOptions } from '$lib/network/options';

export interface ExportRequest extends ExportOptions {
  readonly viewpoint: Viewpoint;
  readonly options: NetworkOptions;
  readonly format: ExportFormat;
}

const api = {
  async write(
    { viewpoint, options, format, ...settings }: ExportRequest,
    onBytes: (bytes: number) => void,
  ): Promise<{ blob: Blob; extension: string }> {
    const withoutTexts = options.networkType !== 'eventlist';
    const project = await new ProjectReader(new Database(), { withoutTexts }).read(viewpoint);
    const file = exportNetwork(project, computeNetworks(project, options), format, settings);
    return { blob: await blobOf(file.chunks, file.mediaType, onBytes), extension: file.extension };
  },
};

export type ExportApi = typeof api;
expose(api);
