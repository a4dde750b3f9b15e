import { fileStamp, safeFileName } from '$lib/formats/file-names';
import type { OutgoingFile } from '$lib/formats/outgoing-file';
import { keyCsv, type PublishPreview } from '$lib/formats/publish/preview';
import type { PublishOptions } from '$lib/formats/publish/publish';
import type { TextChoice } from '$lib/formats/publish/rewrite-text';
import type { Project } from '$lib/model/project';
import { sendingWorker } from '$lib/workers/clients';
import { download } from '../kit/download';
import { Task } from '../kit/task.svelte';
import { showError } from '../kit/toasts.svelte';
import type { Session } from '../session/session.svelte';

/** The choices for a published copy, their preview, and the file once it is made. */
export class Publishing {
  texts: TextChoice = $state('passages');
  variables: string[] = $state([]);
  pseudonymizeCoders = $state(false);
  /** For words about which the user has decided: whether they are replaced. */
  decided: ReadonlyMap<string, boolean> = $state.raw(new Map());
  readonly previewing = new Task<PublishPreview>();
  readonly making = new Task(showError);

  readonly options: PublishOptions = $derived({
    texts: this.texts,
    pseudonymize: [...this.variables],
    pseudonymizeCoders: this.pseudonymizeCoders,
    also: [...this.decided].flatMap(([words, replaced]) => (replaced ? words : [])),
    keep: [...this.decided].flatMap(([words, replaced]) => (replaced ? [] : words)),
  });
  private made: { file: OutgoingFile; options: PublishOptions; project: Project } | undefined =
    $state.raw();
  private readonly worker = sendingWorker();

  constructor(private readonly session: Session) {}

  /** Gone as soon as a choice or the project changes, so that the file is the one previewed. */
  get file(): OutgoingFile | undefined {
    const { made } = this;
    return made?.options === this.options && made.project === this.session.project
      ? made.file
      : undefined;
  }

  decide(words: string, replaced: boolean): void {
    this.decided = new Map([...this.decided, [words, replaced]]);
  }

  async preview(): Promise<void> {
    const { session, options } = this;
    await this.previewing.run(async (signal) => {
      await session.requireStored();
      return this.worker.call((api) => api.previewPublished(session.viewpoint, options), signal);
    });
  }

  async make(): Promise<void> {
    const { session, options } = this;
    const { project } = session;
    await this.making.run(async (signal) => {
      await session.requireStored();
      const stamp = fileStamp();
      const file = await this.worker.call(
        (api) => api.publish(session.viewpoint, options, stamp),
        signal,
      );
      this.made = { file, options, project };
    });
  }

  async saveKey({ name, key }: PublishPreview): Promise<void> {
    await download(
      keyCsv(key),
      safeFileName(`PRIVATE key - ${name} - ${fileStamp()}`, 'csv'),
      'text/csv',
    );
  }

  stop(): void {
    this.worker.stop();
  }
}
