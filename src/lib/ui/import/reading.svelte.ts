import type { Source } from '$lib/formats/import/read-sources';
import { proxy } from 'comlink';
import { UserError } from '$lib/model/errors';
import { partOf, type OnProgress } from '$lib/model/progress';
import type { WorkerReadOptions } from '$lib/workers/import.worker';
import { importWorker } from '$lib/workers/clients';
import { Task } from '../kit/task.svelte';
import { explain } from '../kit/toasts.svelte';
import type { PickedFile } from './picked-files';
import { ocrFolder } from './recognition/ocr-languages.svelte';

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

  /** One file after another, so that cancelling keeps those that are done. */
  async recognise(sources: readonly Source[], languages: string): Promise<void> {
    if (this.task.busy) return;
    await this.task.run(async (signal, report) => {
      const failures: string[] = [];
      for (const [at, { id, path }] of sources.entries()) {
        const label = `Recognising ${path}${sources.length > 1 ? ` (${at + 1} of ${sources.length})` : ''}`;
        const part = partOf(report, at, sources.length);
        part(0, `${label}…`);
        const options = { only: [id], ocr: { languages, folder: ocrFolder() } };
        const onPage: OnProgress = (fraction, page) =>
          part(fraction, `${label}${page ? `, ${page}` : ''}…`);
        const [read] = await this.read(this.files, options, proxy(onPage));
        signal.throwIfAborted();
        if (read.failure) failures.push(`${path}: ${read.failure}`);
        else this.sources = this.sources.map((source) => (source.id === id ? read : source));
      }
      if (failures.length > 0) throw new UserError(failures.join(' '));
    });
  }

  cancel(): void {
    this.task.cancel();
    this.worker.stop();
  }

  private read(
    files: readonly PickedFile[],
    options: WorkerReadOptions,
    report: OnProgress,
  ): Promise<Source[]> {
    // A caller may hold the list in `$state`, whose proxies cannot be posted.
    const plain = files.map(({ path, file }) => ({ path, file }));
    return this.worker.call((api) => api.read(plain, options, report));
  }
}
