import { expose } from 'comlink';
import { Database } from '$lib/db/database';
import { ProjectReader, type Viewpoint } from '$lib/db/project-reader';
import { blobOf } from '$lib/formats/blob';
import { exportNetwork, type ExportOptions } from '$lib/formats/networks/export';
import type { ExportFormat } from '$lib/formats/networks/formats';
import { throttled, type OnProgress } from '$lib/model/progress';
import { formatCount } from '$lib/model/text/words';
import { computeNetworks } from '$lib/network/compute';
import type { NetworkOptions } from '$lib/network/options/options';

export interface ExportRequest extends Omit<ExportOptions, 'onSlice'> {
  readonly viewpoint: Viewpoint;
  readonly options: NetworkOptions;
  readonly format: ExportFormat;
}

const api = {
  async write(
    { viewpoint, options, format, ...settings }: ExportRequest,
    report: OnProgress,
  ): Promise<{ blob: Blob; extension: string; warning?: string }> {
    const withoutTexts = options.networkType !== 'eventlist';
    const project = await new ProjectReader(new Database(), { withoutTexts }).read(viewpoint);
    const tell = throttled(report);
    let share: number | undefined;
    const onSlice = (done: number): void => tell((share = done));
    const result = computeNetworks(project, options);
    const file = exportNetwork(project, result, format, { ...settings, onSlice });
    const blob = await blobOf(file.chunks, file.mediaType, (bytes) =>
      tell(share, bytes < 1e6 ? undefined : `${formatCount(Math.round(bytes / 1e6))} MB written…`),
    );
    return { blob, extension: file.extension, warning: file.warning };
  },
};

export type ExportApi = typeof api;
expose(api);
