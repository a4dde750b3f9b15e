import { statementsByOthers, type CoderCount, type Contents } from '$lib/merge/sending';
import { assign, markSent, type Terms } from '$lib/model/edits/assignments';
import { seededRandom } from '$lib/model/random';
import type { Assignment, Id } from '$lib/model/records';
import { documentsOf } from '$lib/model/team/assignments';
import { splitDocuments, type Share } from '$lib/model/team/split';
import { inNumberOrder } from '$lib/model/queries';
import { counted } from '$lib/model/text/words';
import { localWallTime } from '$lib/model/time';
import { OutgoingFiles } from '../sending/outgoing-files.svelte';
import type { Session } from '../session/session.svelte';

/** Handing out work: first the choices and the split that they give, then the assignments' files. */
export class HandOut {
  coders: Id[] = $state([]);
  chosen: ReadonlySet<Id> = $state.raw(new Set());
  percent: number | null = $state(0);
  terms: Terms = $state({ brief: '', due: null, assistance: 'own' });
  withOthersStatements = $state(false);
  /** Undefined until the assignments have been made. */
  assigned: readonly Assignment[] | undefined;

  readonly shares: readonly Share[];
  /** Whoever hands out work to themselves needs no file. */
  readonly sharesWithFile: readonly Share[];
  /** The coders who could read statements of others in their files. */
  readonly unblinded: readonly CoderCount[];
  /** What is still to be answered, if anything. */
  readonly obstacle: string | undefined;
  readonly outgoing: OutgoingFiles;
  private seed = $state(Math.random() * 2 ** 32);

  /** With `existing` assignments, only their files are made. */
  constructor(
    private readonly session: Session,
    existing?: readonly Assignment[],
  ) {
    this.assigned = $state.raw(existing);
    this.shares = $derived.by(() => {
      const { project } = session;
      if (this.assigned)
        return this.assigned.map((each) => ({ ...each, documents: documentsOf(project, each) }));
      const coders = inNumberOrder(project.coders.values())
        .map(({ id }) => id)
        .filter((id) => this.coders.includes(id));
      const share = (this.percent ?? 0) / 100;
      return splitDocuments(project, this.chosen, coders, share, seededRandom(this.seed));
    });
    this.sharesWithFile = $derived(this.shares.filter(({ coder }) => coder !== session.coder?.id));
    this.unblinded = $derived(
      statementsByOthers(session.project, ({ id }) =>
        this.withOthersStatements
          ? (this.sharesWithFile.find(({ coder }) => coder === id)?.documents ?? [])
          : [],
      ),
    );
    this.outgoing = new OutgoingFiles(session, (): Contents[] =>
      this.sharesWithFile.map(({ coder, documents }) => ({
        kind: 'assignment',
        coder,
        documents,
        withOthersStatements: this.withOthersStatements,
      })),
    );
    this.obstacle = $derived.by(() => {
      if (this.assigned) return this.outgoing.obstacle;
      if (this.shares.length === 0) return 'Choose at least one coder.';
      const empty = this.shares.filter(({ documents }) => documents.length === 0);
      if (empty.length === this.shares.length) return 'Choose at least one document.';
      if (empty.length > 0) return `${counted(empty.length, 'coder')} would get no document.`;
      return this.outgoing.obstacle;
    });
  }

  drawAgain(): void {
    this.seed = Math.random() * 2 ** 32;
  }

  async makeFiles(): Promise<void> {
    if (this.obstacle) return;
    if (!this.assigned) {
      const { shares } = this;
      const terms = $state.snapshot(this.terms);
      const made = await this.session.edit(
        `Hand out work to ${counted(shares.length, 'coder')}`,
        (draft) => assign(draft, shares, terms, localWallTime()),
      );
      this.assigned = made?.result;
    }
    if (this.assigned && this.sharesWithFile.length > 0) await this.outgoing.make();
  }

  async noteSent(coders: readonly Id[]): Promise<void> {
    const ids = (this.assigned ?? []).flatMap(({ id, coder }) =>
      coders.includes(coder) ? id : [],
    );
    await this.session.edit('Note that an assignment went out', (draft) =>
      markSent(draft, ids, localWallTime()),
    );
  }
}
