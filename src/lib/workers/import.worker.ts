import { expose } from 'comlink';
import { fetchOcrFile } from '$lib/formats/documents/recognition/files';
import { startRecogniser } from '$lib/formats/documents/recognition/recogniser';
import { readSources, type ReadOptions, type Source } from '$lib/formats/import/read-sources';
import { throttled, type OnProgress } from '$lib/model/progress';

export interface WorkerReadOptions extends Omit<ReadOptions, 'onProgress' | 'recogniser'> {
  /** `folder` is the address of the app's `ocr/`. */
  readonly ocr?: { readonly languages: string; readonly folder: string };
}

const api = {
  /** With `ocr`, the progress is that of the pages. */
  async read(
    files: readonly { path: string; file: Blob }[],
    { ocr, ...options }: WorkerReadOptions,
    report: OnProgress,
  ): Promise<Source[]> {
    const inputs = files.map(({ path, file }) => ({
      path,
      size: file.size,
      read: async () => new Uint8Array(await file.arrayBuffer()),
    }));
    const onProgress = throttled(report);
    if (!ocr) return readSources(inputs, { ...options, onProgress });
    const recogniser = await startRecogniser({
      languages: ocr.languages,
      loadFile: (name) => fetchOcrFile(ocr.folder, name),
      keepsPictures: true,
      onProgress,
    });
    return readSources(inputs, { ...options, recogniser });
  },
};
export type ImportApi = typeof api;

expose(api);
