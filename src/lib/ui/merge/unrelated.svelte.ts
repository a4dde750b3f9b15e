import { bringIn } from '$lib/merge/unrelated/bring-in';
import {
  neededBy,
  proposeMapping,
  proposeVariables,
  type Mapping,
  type ImportScope,
  type Target,
} from '$lib/merge/unrelated/mapping';
import { previewOf } from '$lib/merge/review/preview';
import type { Id } from '$lib/model/records';
import { excerpt } from '$lib/model/text/words';
import { snapshotBefore } from '../session/snapshot-before';
import type { Session } from '../session/session.svelte';
import { inbox, type Arrival } from '../opening/inbox.svelte';

export type Scope = 'coded' | 'documents' | 'codebook';

/** The choices for a file from another project. Nothing is written until they are applied. */
export class UnrelatedImport {
  scope: Scope = $state('coded');
  chosen: ReadonlySet<Id>;
  mapping: Mapping;
  busy = $state(false);
  readonly selection: ImportScope;
  readonly needed: ReturnType<typeof neededBy>;
  /** What is still to be answered, if anything. */
  readonly obstacle: string | undefined;

  constructor(
    private readonly session: Session,
    readonly arrival: Arrival,
  ) {
    const other = arrival.project;
    this.chosen = $state.raw(new Set(other.documents.keys()));
    this.mapping = $state.raw(proposeMapping(session.project, other));
    this.selection = $derived({
      documents: this.scope === 'codebook' ? [] : [...this.chosen],
      withStatements: this.scope === 'coded',
      wholeCodebook: this.scope === 'codebook',
    });
    this.needed = $derived(neededBy(other, this.selection));
    this.obstacle = $derived.by(() => {
      if (this.scope !== 'codebook' && this.chosen.size === 0)
        return 'Choose at least one document.';
      const open = this.needed.coders.find(({ id }) => this.mapping.coders[id] === undefined);
      return open && `Say who “${open.name}” is.`;
    });
  }

  map(part: keyof Mapping, id: Id, target: Target): void {
    const variables =
      part === 'types' && proposeVariables(this.session.project, this.arrival.project, id, target);
    const mapping = { ...this.mapping, [part]: { ...this.mapping[part], [id]: target } };
    this.mapping = { ...mapping, variables: { ...mapping.variables, ...variables } };
  }

  async apply(): Promise<void> {
    const { session, arrival, selection, mapping } = this;
    const label = `Take from “${excerpt(arrival.name, 60)}”`;
    this.busy = true;
    const done =
      (await snapshotBefore(session, 'import')) &&
      (await session.edit(
        label,
        (draft) => {
          bringIn(draft, arrival.project, selection, mapping);
          return previewOf(draft.project, draft.toChange(label), draft.coder);
        },
        { importing: true, announce: `Took from ${arrival.name}` },
      ));
    this.busy = false;
    if (done) inbox.finish(arrival, { coder: session.coder?.id, label, preview: done.result });
  }
}
