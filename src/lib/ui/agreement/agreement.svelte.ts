import { onDestroy, untrack } from 'svelte';
import {
  comparedVariables,
  type Agreement,
  type AgreementOptions,
} from '$lib/analysis/agreement/agreement';
import type { Comparison } from '$lib/analysis/agreement/compare';
import type { DisagreementKind, Listing } from '$lib/analysis/agreement/listing';
import { inNumberOrder } from '$lib/model/queries';
import type { Id, StatementType, Variable } from '$lib/model/records';
import { startingFilters } from '$lib/network/options/choices';
import { findStatementType } from '$lib/network/options/variables';
import { agreementWorker } from '$lib/workers/clients';
import { Preference } from '../kit/preference.svelte';
import { Task } from '../kit/task.svelte';
import type { Session } from '../session/session.svelte';

interface Choices {
  readonly statementType?: Id;
  readonly position?: readonly Id[];
  readonly onlyDone?: boolean;
  /** A pair; none for all coders together. */
  readonly coders?: readonly Id[];
}

const PAGE = 20;

/** Make it while a component is set up: it follows the project until that is destroyed. */
export class AgreementState {
  readonly measures = new Task<Agreement>();
  readonly listing = new Task<Listing>();
  kind: DisagreementKind | undefined = $state();
  private limit = $state(PAGE);
  private attempts = $state(0);
  private readonly choices: Preference<Choices>;
  private readonly worker = agreementWorker();

  readonly types: StatementType[] = $derived.by(() =>
    inNumberOrder(this.session.project.statementTypes.values()),
  );
  readonly type: StatementType | undefined = $derived.by(() => {
    const { project } = this.session;
    const chosen = project.statementTypes.get(this.choices.value.statementType ?? '');
    return chosen ?? findStatementType(project, startingFilters(project).statementType);
  });
  readonly variables: Variable[] = $derived.by(() =>
    comparedVariables(this.session.project, this.type?.id ?? ''),
  );
  /** By default the variables that the Network screen starts with. */
  readonly position: Variable[] = $derived.by(() => {
    const chosen = this.variables.filter(({ id }) => this.choices.value.position?.includes(id));
    if (chosen.length > 0) return chosen;
    const { variable1, variable2, qualifier } = startingFilters(this.session.project);
    const usual = this.variables.filter(({ name }) =>
      [variable1, variable2, qualifier].includes(name),
    );
    return usual.length > 1 ? usual : this.variables;
  });
  readonly onlyDone: boolean = $derived.by(() => this.choices.value.onlyDone ?? false);
  /** All coders together come first, where that is more than a pair. */
  readonly comparisons: readonly Comparison[] = $derived.by(() => {
    const { pairs = [], overall } = this.measures.value ?? {};
    return overall && overall.coders.length > 2 ? [overall, ...pairs] : pairs;
  });
  readonly chosen: Comparison | undefined = $derived.by(
    () =>
      this.comparisons.find(({ coders }) => coders.join() === this.choices.value.coders?.join()) ??
      this.comparisons.find(({ documents }) => documents > 0),
  );
  /** Whose disagreements are listed: the chosen pair, or else the first that shares a document. */
  private readonly pairKey: string | undefined = $derived.by(() =>
    [this.chosen, ...this.comparisons]
      .find((each) => each?.coders.length === 2 && (each === this.chosen || each.documents > 0))
      ?.coders.join(),
  );

  constructor(private readonly session: Session) {
    this.choices = new Preference<Choices>(`agreement:${session.id}`, {});
    const statementType = $derived(this.type?.id ?? '');
    const position = $derived(this.position.map(({ id }) => id).join());
    // The worker reads what is stored, so this follows the revision and not the project.
    const options = $derived.by((): AgreementOptions => {
      void [session.revision, this.attempts];
      const { texts } = untrack(() => session.project);
      return {
        statementType,
        position: position.split(','),
        onlyDone: this.onlyDone,
        textLengths: new Map([...texts].map(([id, { text }]) => [id, text.length])),
      };
    });
    // The list goes first: it is what changes when a disagreement is settled.
    $effect(() => {
      const [{ viewpoint }, pair, { kind, limit }] = [session, this.pairKey?.split(','), this];
      const given = options;
      if (!pair) return;
      void this.listing.run((signal) =>
        this.worker.call((api) => api.list(viewpoint, given, { pair, kind, limit }), signal),
      );
    });
    $effect(() => {
      const [{ viewpoint }, given] = [session, options];
      void this.measures.run((signal) =>
        this.worker.call((api) => api.measure(viewpoint, given), signal),
      );
    });
    onDestroy(() => this.worker.stop());
  }

  choose(patch: Choices): void {
    this.choices.value = { ...this.choices.value, ...patch };
    this.show(undefined);
  }

  show(kind: DisagreementKind | undefined): void {
    this.kind = kind;
    this.limit = PAGE;
  }

  showMore(): void {
    this.limit += PAGE;
  }

  retry(): void {
    this.attempts++;
  }
}
