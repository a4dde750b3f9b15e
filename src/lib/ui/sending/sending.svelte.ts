import type { Contents, OutgoingFile } from '$lib/formats/outgoing-file';
import { randomShare } from '$lib/merge/sending';
import { ADMIN_NUMBER, inNumberOrder } from '$lib/model/queries';
import { seededRandom } from '$lib/model/random';
import type { Coder, Id } from '$lib/model/records';
import { localWallTime } from '$lib/model/time';
import { mergeWorker } from '$lib/workers/clients';
import { Task } from '../kit/task.svelte';
import { showError } from '../kit/toasts.svelte';
import type { Session } from '../session/session.svelte';

/** The choices for a file to send, and the file once it is made. */
export class Sending {
  kind: Contents['kind'];
  chosen: ReadonlySet<Id> = $state.raw(new Set());
  withOthersStatements = $state(false);
  withShare = $state(false);
  /** Of the documents that were not chosen. */
  percent: number | null = $state(10);
  withoutTexts = $state(false);
  zip = $state(false);
  encrypt = $state(false);
  passphrase = $state('');
  readonly making = new Task(showError);

  /** Everyone but the sender. */
  readonly recipients: Coder[];
  readonly shared: Id[];
  readonly contents: Contents;
  /** What is still to be answered, if anything. */
  readonly obstacle: string | undefined;
  /** Gone as soon as a choice or the project changes, so that nobody sends a stale file. */
  file: OutgoingFile | undefined;

  private recipientId: Id | undefined = $state();
  private seed = $state(Math.random() * 2 ** 32);
  private readonly inputs: object;

  constructor(private readonly session: Session) {
    this.recipients = $derived(
      inNumberOrder(session.project.coders.values()).filter(({ id }) => id !== session.coder?.id),
    );
    this.kind = $state(session.coder?.number === ADMIN_NUMBER ? 'assignment' : 'reply');
    this.shared = $derived.by(() => {
      const rest = inNumberOrder(session.project.documents.values())
        .map(({ id }) => id)
        .filter((id) => !this.chosen.has(id));
      const share = this.withShare ? Math.max(0, this.percent ?? 0) / 100 : 0;
      return randomShare(rest, share, seededRandom(this.seed));
    });
    this.contents = $derived(
      this.kind === 'reply'
        ? { kind: 'reply', withTexts: !this.withoutTexts }
        : {
            kind: 'assignment',
            coder: this.recipient ?? '',
            documents: [...this.chosen, ...this.shared],
            withOthersStatements: this.withOthersStatements,
          },
    );
    this.obstacle = $derived.by(() => {
      if (this.contents.kind === 'assignment' && this.contents.documents.length === 0)
        return 'Choose at least one document.';
      return this.encrypt && this.passphrase === '' ? 'Type a passphrase.' : undefined;
    });
    this.inputs = $derived([session.whole, this.contents, this.zip, this.encrypt, this.passphrase]);
    this.file = $derived.by(() => void this.inputs);
  }

  get recipient(): Id | undefined {
    return (this.recipients.find(({ id }) => id === this.recipientId) ?? this.recipients[0])?.id;
  }

  /** Each coder gets a draw of their own. */
  set recipient(id: Id | undefined) {
    this.recipientId = id;
    this.seed = Math.random() * 2 ** 32;
  }

  async make(): Promise<void> {
    const { session, contents, zip, inputs } = this;
    const order = {
      contents,
      zip,
      passphrase: this.encrypt ? this.passphrase : undefined,
      date: localWallTime(),
    };
    await this.making.run(async (signal) => {
      await session.requireStored();
      const file = await mergeWorker().once((api) => api.pack(session.viewpoint, order), signal);
      if (inputs === this.inputs) this.file = file;
    });
  }
}
