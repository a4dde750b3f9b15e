import { fileStamp } from '$lib/formats/file-names';
import type { OutgoingFile } from '$lib/formats/outgoing-file';
import type { Contents } from '$lib/merge/sending';
import { sendingWorker } from '$lib/workers/clients';
import { Task } from '../kit/task.svelte';
import { showError } from '../kit/toasts.svelte';
import type { Session } from '../session/session.svelte';

/** How files for others are to be made, and the files once they are. */
export class OutgoingFiles {
  zip = $state(false);
  /** Undefined for no encryption. */
  passphrase: string | undefined = $state();
  withOtherVersions = $state(false);
  readonly making = new Task(showError);

  /** What is still to be answered, if anything. */
  readonly obstacle: string | undefined = $derived(
    this.passphrase === '' ? 'Type a passphrase.' : undefined,
  );
  private made: { readonly from: unknown[]; readonly files: OutgoingFile[] } | undefined =
    $state.raw();

  /** `contents` has one entry for each file. */
  constructor(
    private readonly session: Session,
    readonly contents: () => readonly Contents[],
  ) {}

  /** Gone as soon as a choice or the work changes, so that nobody sends a stale file. */
  get files(): readonly OutgoingFile[] | undefined {
    const inputs = this.inputs();
    return this.made?.from.every((each, index) => each === inputs[index])
      ? this.made.files
      : undefined;
  }

  async make(): Promise<void> {
    const { session, zip, passphrase, withOtherVersions } = this;
    const from = this.inputs();
    const shared = { zip, passphrase, withOtherVersions, stamp: fileStamp() };
    const requests = this.contents().map((contents) => ({ ...shared, contents }));
    await this.making.run(async (signal, report) => {
      await session.requireStored();
      const files = await sendingWorker().once(
        (api) => api.makeFiles(session.viewpoint, requests, report),
        signal,
      );
      this.made = { from, files };
    });
  }

  private inputs(): unknown[] {
    // Noting that one file went out changes the assignments, and leaves the other files good.
    const { assignments, lastNumber, ...work } = this.session.whole;
    const choices = [this.zip, this.passphrase, this.withOtherVersions];
    return [JSON.stringify(this.contents()), ...choices, ...Object.values(work)];
  }
}
