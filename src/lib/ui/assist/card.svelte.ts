import { untrack } from 'svelte';
import type { Passage } from '$lib/assist/precedents';
import { isActor, rolesOf } from '$lib/assist/roles';
import type { Explanation } from '$lib/assist/values/explain';
import type { Offer, Proposal } from '$lib/assist/values/propose';
import type { Answers } from '$lib/model/edits/statements';
import { variablesOf } from '$lib/model/queries';
import type { Id, Value, Variable } from '$lib/model/records';
import { Task } from '../kit/task.svelte';
import { showError } from '../kit/toasts.svelte';
import type { Session } from '../session/session.svelte';
import type { Ask } from './coding-worker';
import { subjectOf } from './subject';

export interface Row {
  readonly variable: Variable;
  readonly options: readonly (Omit<Partial<Offer>, 'value'> & { readonly value: Value })[];
  /** The index of the option that would be taken, or -1. */
  readonly chosen: number;
}

const YES_OR_NO = [{ value: true }, { value: false }];

/** The statement that is proposed for one passage, and the coder's changes to it before they take it. */
export class Card {
  readonly explaining = new Task<Explanation[]>(showError);
  private readonly asking = new Task<Proposal>(showError);
  private asked: Promise<unknown> = Promise.resolve();
  private picked: Answers = $state.raw({});
  /** For each variable that the coder has touched: what was on offer, so that it stays in place, and what was proposed. */
  private readonly touched = new Map<Id, { offers?: readonly Offer[]; answer: Value }>();
  private passage?: Passage;
  private pinned: Answers = $state.raw({});

  readonly answers: Answers;
  readonly rows: readonly Row[];

  constructor(
    private readonly session: Session,
    private readonly ask: Ask,
    readonly statementType: Id,
  ) {
    this.answers = $derived({ ...this.asking.value?.answers, ...this.pinned, ...this.picked });
    this.rows = $derived(
      variablesOf(session.project, statementType).flatMap((variable) => this.rowOf(variable)),
    );
  }

  get isReady(): boolean {
    return this.asking.value !== undefined;
  }

  get hasOffers(): boolean {
    return Object.values(this.asking.value?.offers ?? {}).some(({ length }) => length > 0);
  }

  get isChanged(): boolean {
    return [...this.touched].some(([variable, { answer }]) => this.picked[variable] !== answer);
  }

  /** Whether it names an actor and a concept, as far as its type has them. */
  get isWhole(): boolean {
    const roles = [...rolesOf(this.session.project, this.statementType)];
    const groups = [
      roles.filter(([, role]) => isActor(role)),
      roles.filter(([, role]) => role === 'concept').slice(0, 1),
    ];
    return groups.every((group) => group.length === 0 || group.some(([id]) => this.answers[id]));
  }

  /** Proposes anew for a passage, which may have been adjusted. The coder's choices stay. */
  proposeFor(passage: Passage, pinned: Answers): void {
    this.passage = passage;
    this.pinned = pinned;
    const request = { ...passage, given: { ...pinned, ...untrack(() => this.picked) } };
    this.asked = this.asking.run((signal) =>
      this.ask(signal, (api) => api.propose(subjectOf(this.session, this.statementType), request)),
    );
  }

  /** Waits until the values fit the passage and the choices. */
  async settled(): Promise<void> {
    await this.asked;
  }

  /** Picking the chosen name again leaves the variable empty. */
  pick({ variable, options, chosen }: Row, index: number): void {
    const { id, dataType } = variable;
    if (!this.touched.has(id))
      this.touched.set(id, {
        offers: this.asking.value?.offers[id],
        answer: this.answers[id] ?? '',
      });
    this.picked = {
      ...this.picked,
      [id]: index === chosen && dataType === 'short text' ? '' : options[index].value,
    };
    if (this.passage) this.proposeFor(this.passage, this.pinned);
  }

  /** To the next or the previous option of a row, in a circle. */
  step(place: number, by: 1 | -1): void {
    const row = this.rows.at(place);
    const count = row?.options.length;
    if (row && count) this.pick(row, (Math.max(row.chosen, by < 0 ? 0 : -1) + by + count) % count);
  }

  explain(): void {
    const { passage, answers } = this;
    if (passage)
      void this.explaining.run((signal) =>
        this.ask(signal, (api) =>
          api.explain(subjectOf(this.session, this.statementType), passage, answers),
        ),
      );
  }

  private rowOf(variable: Variable): Row[] {
    const { id, dataType } = variable;
    const answer = this.answers[id];
    const offers = this.touched.get(id)?.offers ?? this.asking.value?.offers[id];
    let options: Row['options'] | undefined = dataType === 'boolean' ? YES_OR_NO : offers;
    if (!options) return [];
    const pinned = this.pinned[id];
    if (pinned && dataType === 'short text')
      options = [
        { value: pinned, note: 'pinned' },
        ...options.filter(({ value }) => value !== pinned),
      ].slice(0, 3);
    return [{ variable, options, chosen: options.findIndex(({ value }) => value === answer) }];
  }
}
