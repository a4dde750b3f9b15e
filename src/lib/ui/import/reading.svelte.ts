import type { ReadOptions, Source } from '$lib/formats/import/read-sources';
import { UserError } from '$lib/model/errors';
import type { OnProgress } from '$lib/model/progress';
import { importWorker } from '$lib/workers/clients';
import { Task } from '../kit/task.svelte';
import { explain } from '../kit/toasts.svelte';
import type { PickedFile } from './picked-files';

/** The files of one import, and what the worker found in them. */
export class Reading {
  sources: readonly Source[] = $state.raw([]);
  private readonly task = new Task();
  readonly progress: { readonly label: string; readonly fraction?: number } | undefined = $derived(
    this.task.busy
      ? { label: this.task.label ?? 'Reading…', fraction: this.task.fraction }
      : undefined,
  );
  readonly error: string | undefined = $derived(
    this.task.error ? explain(this.task.error) : undefined,
  );
  private files: readonly PickedFile[] = [];
  private readonly worker = importWorker();

  /** `prepare` runs before the new sources show. */
  async add(
    files: readonly PickedFile[],
    prepare: (sources: readonly Source[]) => Promise<void>,
  ): Promise<void> {
    if (this.task.busy) return;
    await this.task.run(async (signal, report) => {
      const added = await this.read(files, { firstIndex: this.files.length }, report);
      if (added.length === 0) throw new UserError('There are no files in this folder.');
      const sources = [...this.sources, ...added];
      await prepare(sources);
      signal.throwIfAborted();
      this.files = [...this.files, ...files];
      this.sources = sources;
    });
  }

  /** Reads a file again. If it cannot have that encoding, it stays as it was. */
  async setEncoding(sources: readonly Source[], encoding: string): Promise<void> {
    if (this.task.busy) return;
    await this.task.run(async (signal, report) => {
      const again = await this.read(
        this.files,
        { encoding, only: sources.map(({ id }) => id) },
        report,
      );
      signal.throwIfAborted();
      const read = new Map(
        again.filter(({ failure }) => !failure).map((source) => [source.id, source]),
      );
      this.sources = this.sources.map((source) => read.get(source.id) ?? source);
      const failed = again.find(({ failure }) => failure);
      if (failed) throw new UserError(`${failed.path}: ${failed.failure}`);
    });
  }

  cancel(): void {
    this.task.cancel();
    this.worker.stop();
  }

  private read(
    files: readonly PickedFile[],
    options: ReadOptions,
    report: OnProgress,
  ): Promise<Source[]> {
    // A caller may hold the list in `$state`, whose proxies cannot be posted.
    const plain = files.map(({ path, file }) => ({ path, file }));
    return this.worker.call((api) => api.read(plain, options, report));
  }
}
