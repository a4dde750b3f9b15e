import { expose } from 'comlink';
import { readSources, type ReadOptions, type Source } from '$lib/formats/import/read-sources';
import type { OnProgress } from './worker-client';

const PROGRESS_EVERY_MS = 100;

const api = {
  read(
    files: readonly { path: string; file: Blob }[],
    options: Omit<ReadOptions, 'onProgress'>,
    report: OnProgress,
  ): Promise<Source[]> {
    let reported = -Infinity;
    const onProgress: OnProgress = (done, total, path) => {
      if (performance.now() - reported < PROGRESS_EVERY_MS) return;
      reported = performance.now();
      report(done, total, path);
    };
    const inputs = files.map(({ path, file }) => ({
      path,
      size: file.size,
      read: async () => new Uint8Array(await file.arrayBuffer()),
    }));
    return readSources(inputs, { ...options, onProgress });
  },
};
export type ImportApi = typeof api;

expose(api);
