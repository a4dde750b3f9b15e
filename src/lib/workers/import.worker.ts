import { expose } from 'comlink';
import { readSources, type ReadOptions, type Source } from '$lib/formats/import/read-sources';
import { throttled, type OnProgress } from '$lib/model/progress';

const api = {
  read(
    files: readonly { path: string; file: Blob }[],
    options: Omit<ReadOptions, 'onProgress'>,
    report: OnProgress,
  ): Promise<Source[]> {
    const inputs = files.map(({ path, file }) => ({
      path,
      size: file.size,
      read: async () => new Uint8Array(await file.arrayBuffer()),
    }));
    return readSources(inputs, { ...options, onProgress: throttled(report) });
  },
};
export type ImportApi = typeof api;

expose(api);
