import { proxy } from 'comlink';
import { goto } from '$app/navigation';
import type { ZoneQuestion } from '$lib/formats/dna/read';
import type { FileReport } from '$lib/formats/open-any-file';
import { inFilesWorker } from '$lib/workers/files';
import type { OpenQuestions } from '$lib/workers/files.worker';
import { isCancellation } from '$lib/workers/worker-client';
import { explain } from '../kit/toasts.svelte';
import { screenLink } from '../shell/links';

interface Asking<T> {
  readonly answer: (value: T) => void;
}

export type Step =
  | { readonly kind: 'reading' | 'storing' }
  | ({ readonly kind: 'zone'; readonly question: ZoneQuestion } & Asking<string>)
  | ({ readonly kind: 'passphrase'; readonly wasWrong: boolean } & Asking<string>)
  | ({ readonly kind: 'report'; readonly report: FileReport } & Asking<true>)
  | { readonly kind: 'failed'; readonly message: string };

/** Takes files from a picker, a drop or the system, and does the obvious thing with each. */
export class OpenFlow {
  step: Step | undefined = $state.raw();
  fileName = $state('');
  private work = new AbortController();

  async open(files: readonly File[]): Promise<void> {
    this.cancel();
    const { signal } = (this.work = new AbortController());
    try {
      for (const file of files) await this.openOne(file, signal);
      this.step = undefined;
    } catch (error) {
      if (!isCancellation(error)) this.step = { kind: 'failed', message: explain(error) };
    }
  }

  cancel(): void {
    this.work.abort();
    this.step = undefined;
  }

  private async openOne(file: File, signal: AbortSignal): Promise<void> {
    this.fileName = file.name;
    this.step = { kind: 'reading' };
    const questions: OpenQuestions = {
      zone: (question) => this.ask((answer) => ({ kind: 'zone', question, answer })),
      passphrase: (wasWrong) => this.ask((answer) => ({ kind: 'passphrase', wasWrong, answer })),
    };
    const id = await inFilesWorker(async (api) => {
      const report = await api.open(file, proxy(questions));
      if (report.kind !== 'project') return undefined;
      if (report.repairs.length > 0)
        await this.ask<true>((answer) => ({ kind: 'report', report, answer }));
      this.step = { kind: 'storing' };
      return api.store();
    }, signal);
    if (id) await goto(screenLink('code', id));
  }

  private ask<T>(stepOf: (answer: (value: T) => void) => Step): Promise<T> {
    return new Promise((resolve) => {
      this.step = stepOf((value) => {
        this.step = { kind: 'reading' };
        resolve(value);
      });
    });
  }
}
