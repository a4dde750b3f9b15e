import { proxy } from 'comlink';
import type { ReadOptions, Source } from '$lib/formats/import/read-sources';
import { UserError } from '$lib/model/errors';
import { formatCount } from '$lib/model/text/words';
import { importWorker } from '$lib/workers/import';
import { isCancellation, type OnProgress } from '$lib/workers/worker-client';
import { explain } from '../kit/toasts.svelte';
import type { PickedFile } from './picked-files';

/** The files of one import, and what the worker found in them. */
export class Reading {
  sources: readonly Source[] = $state.raw([]);
  progress: { readonly label: string; readonly fraction?: number } | undefined = $state.raw();
  error: string | undefined = $state();
  private files: readonly PickedFile[] = [];
  private readonly worker = importWorker();

  /** `prepare` runs before the new sources show. */
  async add(
    files: readonly PickedFile[],
    prepare: (sources: readonly Source[]) => Promise<void>,
  ): Promise<void> {
    await this.attempt(async () => {
      const added = await this.read(files, { firstIndex: this.files.length });
      if (added.length === 0) throw new UserError('There are no files in this folder.');
      const sources = [...this.sources, ...added];
      await prepare(sources);
      this.files = [...this.files, ...files];
      this.sources = sources;
    });
  }

  /** Reads a file again. If it cannot have that encoding, it stays as it was. */
  async setEncoding(sources: readonly Source[], encoding: string): Promise<void> {
    await this.attempt(async () => {
      const again = await this.read(this.files, { encoding, only: sources.map(({ id }) => id) });
      const read = new Map(
        again.filter(({ failure }) => !failure).map((source) => [source.id, source]),
      );
      this.sources = this.sources.map((source) => read.get(source.id) ?? source);
      const failed = again.find(({ failure }) => failure);
      if (failed) throw new UserError(`${failed.path}: ${failed.failure}`);
    });
  }

  cancel(): void {
    this.worker.stop();
  }

  private read(files: readonly PickedFile[], options: ReadOptions): Promise<Source[]> {
    const report: OnProgress = (done, total, path) => {
      if (!this.progress) return;
      this.progress =
        total === 1
          ? { label: `Reading ${path}…` }
          : {
              label: `Reading file ${formatCount(done + 1)} of ${formatCount(total)}…`,
              fraction: done / total,
            };
    };
    // A caller may hold the list in `$state`, whose proxies cannot be posted.
    const plain = files.map(({ path, file }) => ({ path, file }));
    return this.worker.call((api) => api.read(plain, options, proxy(report)));
  }

  private async attempt(work: () => Promise<void>): Promise<void> {
    if (this.progress) return;
    this.error = undefined;
    this.progress = { label: 'Reading…' };
    try {
      await work();
    } catch (error) {
      if (!isCancellation(error)) this.error = explain(error);
    } finally {
      this.progress = undefined;
    }
  }
}
