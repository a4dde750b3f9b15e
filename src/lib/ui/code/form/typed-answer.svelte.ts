import { after, type Cancel } from '../../kit/schedule';
import type { Session } from '../../session/session.svelte';

const PAUSE_MS = 600;

/** Text that is stored at each pause in typing. Until then the header does not say "Stored". */
export class TypedAnswer {
  /** Undefined while the field shows what is stored. */
  text: string | undefined = $state();
  private waiting?: {
    readonly cancel: Cancel;
    readonly store: () => Promise<void>;
    readonly release: () => void;
  };

  /** Create it while a component starts; what is still waiting is stored when that component goes. */
  constructor(private readonly session: Session) {
    $effect(() => () => void this.finish());
  }

  type(text: string, store: () => Promise<void>): void {
    this.waiting?.cancel();
    this.text = text;
    this.waiting = {
      cancel: after(PAUSE_MS, () => void this.finish()),
      store,
      release: this.waiting?.release ?? this.session.holdUnsaved(),
    };
  }

  async finish(): Promise<void> {
    const { waiting } = this;
    if (!waiting) return;
    waiting.cancel();
    this.waiting = undefined;
    // State must not change in the middle of the update that removes the field.
    await Promise.resolve();
    await waiting.store();
    waiting.release();
    if (!this.waiting) this.text = undefined;
  }
}
