import { untrack } from 'svelte';
import { rolesOf } from '$lib/assist/roles';
import { isAssistedIn } from '$lib/assist/switches';
import { coincide, overlapping, sharedLength } from '$lib/assist/text/reading';
import type { Offer, Proposal } from '$lib/assist/values/propose';
import type { Answers } from '$lib/model/edits/statements';
import { statementsIn } from '$lib/model/project';
import { variablesOf } from '$lib/model/queries';
import type { Id, Span, Statement, Variable } from '$lib/model/records';
import { adjustPassage, type Edge } from '$lib/assist/passages/adjust';
import { answerOf } from '$lib/model/values';
import { Preference } from '../kit/preference.svelte';
import { after, whenIdle } from '../kit/schedule';
import { Task } from '../kit/task.svelte';
import { showError, toasts } from '../kit/toasts.svelte';
import type { Session } from '../session/session.svelte';
import { Card } from './card.svelte';
import { useCodingWorker, type Ask } from './coding-worker';
import { subjectOf } from './subject';

/** What proposals need of the Code screen. Every field is reactive. */
export interface CodingHost {
  readonly documentId: Id | undefined;
  readonly text: string;
  readonly selection: Span;
  /** The selection without the white space at its ends. */
  readonly passage: Span | undefined;
  /** The statement in the form. */
  readonly active: Statement | undefined;
  readonly statementType: Id | undefined;
  readonly pinned: Answers;
  select(passage: Span): void;
  /** With `edit`, the new statement opens in the form. */
  add(
    passage: Span,
    answers: Answers,
    proposal: Statement['proposal'],
    edit: boolean,
  ): Promise<void>;
}

/** A selection must rest this long before it gets a proposal, or the card would flicker under a drag. */
const SELECTION_MS = 150;
/** An edit is drawn and stored first. */
const EDIT_MS = 100;
const TAP_MS = 700;

/** Leads a coder through a document's likely passages, and proposes values for whatever is selected. */
export class Proposing {
  readonly showsWhy = new Preference('proposals-why', false);
  readonly isOn: boolean;
  /** The likely passages that are neither coded nor dismissed. */
  readonly marks: readonly Span[];

  private readonly ask: Ask = useCodingWorker();
  /** Nobody asked for this work, so a failure is shown only once they ask for the next mark. */
  private readonly marking = new Task<{ document: Id; text: string; spans: Span[] }>();
  private marked: Promise<unknown> = Promise.resolve();
  private readonly filling = new Task<{ statement: Id; proposal: Proposal }>();
  /** The passage that has a card, and the mark that it began as. */
  private current: { document: Id; passage: Span; mark?: Span; card: Card } | undefined =
    $state.raw();
  /** Taking waits for the worker. The keys that follow it wait their turn. */
  private pending: Promise<void> | undefined = $state.raw();
  private heldUntil = 0;

  /** Create it while a component starts. */
  constructor(
    private readonly session: Session,
    private readonly host: CodingHost,
  ) {
    this.isOn = $derived(
      session.may('addStatements') &&
        !!host.statementType &&
        !!host.documentId &&
        isAssistedIn(session.project, session.coder?.id ?? '', host.documentId),
    );
    const { dismissals } = $derived(session.project);
    const dismissed = $derived(
      [...dismissals.values()].filter(
        ({ document, coder }) => document === host.documentId && coder === session.coder?.id,
      ),
    );
    const coded = $derived(statementsIn(session.project, host.documentId ?? ''));
    this.marks = $derived.by(() => {
      const found = this.marking.value;
      if (!this.isOn || !found || found.document !== host.documentId || found.text !== host.text)
        return [];
      const settled = [
        ...dismissed,
        ...coded.filter(({ statementType }) => statementType === host.statementType),
      ];
      const gone = new Set(
        settled.flatMap((each) =>
          overlapping(found.spans, each).filter((span) => coincide(each, span)),
        ),
      );
      return found.spans.filter((span) => !gone.has(span));
    });

    $effect(() => {
      void [host.text, host.statementType, session.revision, session.coder];
      if (!this.isOn) return;
      const isNew = host.documentId !== untrack(() => this.marking.value?.document);
      return isNew ? whenIdle(() => this.mark()) : after(EDIT_MS, () => this.mark());
    });
    $effect(() => {
      const passage = this.isOn ? host.passage : undefined;
      void [host.documentId, host.statementType];
      const current = untrack(() => this.continued(passage));
      if (!current && (passage || performance.now() > this.heldUntil)) this.current = undefined;
      if (passage && !isSame(current?.passage, passage))
        return after(SELECTION_MS, () => this.follow(passage));
    });
    const inForm = $derived(this.isOn ? host.active : undefined);
    $effect(() => {
      const statement = inForm;
      if (statement) return whenIdle(() => this.fill(statement));
    });
  }

  /** What to show. A passage that was selected by hand has a card only if there is something to propose. */
  get card(): Card | undefined {
    const { card, mark } = this.current ?? {};
    return card?.isReady && (mark || card.hasOffers) ? card : undefined;
  }

  /** On a marked passage, Enter takes the proposal. On any other, it opens an empty form. */
  get takesEnter(): boolean {
    return this.pending !== undefined || this.isMarked;
  }

  get isMarked(): boolean {
    return this.continued(this.host.passage ?? this.current?.passage)?.mark !== undefined;
  }

  get text(): string {
    return this.host.text;
  }

  /** On iOS a tap on a button clears the selection before the click arrives. The card must outlast that. */
  hold(): void {
    this.heldUntil = performance.now() + TAP_MS;
  }

  next(by: 1 | -1 = 1): Promise<void> {
    return this.inTurn(() => this.goOn(by));
  }

  /** Opens the form too if it is asked for, or if the proposal lacks an actor or a concept. */
  take(edit = false): Promise<void> {
    return this.inTurn(() => this.addProposed(edit));
  }

  /** Remembers that the marked passage is no statement, and goes on to the next. */
  dismiss(): Promise<void> {
    return this.inTurn(() => this.dismissMark());
  }

  openAt(position: number): void {
    const mark = this.marks.find(({ start, stop }) => start <= position && position <= stop);
    if (mark) this.open(mark);
  }

  /** Moves one end of the passage by a sentence: outwards with 1, inwards with -1. */
  adjust(edge: Edge, by: 1 | -1): void {
    const passage = this.host.passage ?? this.current?.passage;
    const adjusted = passage && adjustPassage(this.host.text, passage, edge, by);
    if (!adjusted) return;
    this.host.select(adjusted);
    if (this.isOn) this.follow(adjusted);
  }

  /** For the top of a field's list in the form. */
  offersFor(statement: Statement, variable: Variable): readonly Offer[] {
    const found = this.filling.value;
    return (
      (this.isOn && found?.statement === statement.id && found.proposal.offers[variable.id]) || []
    );
  }

  private inTurn(action: () => Promise<void>): Promise<void> {
    const done = (this.pending ? this.pending.then(action) : action())
      .catch(showError)
      .finally(() => {
        if (this.pending === done) this.pending = undefined;
      });
    return (this.pending = done);
  }

  private async goOn(by: 1 | -1): Promise<void> {
    if (!this.isOn) return toasts.show('Proposals are switched off here.');
    if (this.marking.value?.document !== this.host.documentId) {
      if (!this.marking.busy) this.mark();
      // A run that is replaced ends early, so wait for the last.
      while (this.marking.busy) await this.marked;
      if (this.marking.error) return showError(this.marking.error);
    }
    const { start, stop } =
      this.continued(this.host.passage ?? this.current?.passage)?.mark ?? this.host.selection;
    const next =
      by > 0
        ? (this.marks.find((mark) => mark.stop > stop) ?? this.marks.at(0))
        : (this.marks.findLast((mark) => mark.start < start) ?? this.marks.at(-1));
    if (next) this.open(next);
    else toasts.show('There is nothing more to propose in this document.');
  }

  private async addProposed(edit: boolean): Promise<void> {
    const { passage } = this.host;
    if (!this.isOn) return;
    if (passage && !isSame(this.continued(passage)?.passage, passage)) this.follow(passage);
    const { current } = this;
    if (!current) return;
    const { card, mark, document } = current;
    await card.settled();
    if (document !== this.host.documentId || !card.isReady) return;
    const isChanged = card.isChanged || (mark !== undefined && !isSame(mark, current.passage));
    const proposal = mark || card.hasOffers ? (isChanged ? 'changed' : 'taken') : undefined;
    await this.host.add(current.passage, card.answers, proposal, edit || !card.isWhole);
    this.current = undefined;
  }

  private async dismissMark(): Promise<void> {
    const { mark, document } = this.current ?? {};
    if (!mark || !document) return;
    const done = await this.session.edit('Dismiss proposal', (draft) =>
      draft.add('dismissals', { document, coder: draft.coder, start: mark.start, stop: mark.stop }),
    );
    if (!done) return;
    this.current = undefined;
    this.host.select({ start: mark.stop, stop: mark.stop });
    await this.goOn(1);
  }

  /** The current passage, if the given one is that or an adjustment of it. */
  private continued(passage: Span | undefined): Proposing['current'] {
    const { current, host } = this;
    const isHere =
      current &&
      current.document === host.documentId &&
      current.card.statementType === host.statementType;
    return isHere && passage && sharedLength(current.passage, passage) > 0 ? current : undefined;
  }

  private open(mark: Span): void {
    this.current = undefined;
    this.host.select(mark);
    this.follow(mark, mark);
  }

  private follow(passage: Span, mark = this.continued(passage)?.mark): void {
    const { documentId: document, statementType, pinned } = this.host;
    if (!document || !statementType) return;
    const card = this.continued(passage)?.card ?? new Card(this.session, this.ask, statementType);
    this.current = { document, passage, mark, card };
    card.proposeFor({ document, start: passage.start, stop: passage.stop }, { ...pinned });
  }

  private mark(): void {
    const { documentId: document, text, statementType } = this.host;
    if (!document) return;
    this.marked = this.marking.run(async (signal) => {
      const spans = await this.ask(signal, (api) =>
        api.marks(subjectOf(this.session, statementType), document),
      );
      return { document, text, spans };
    });
  }

  private fill(statement: Statement): void {
    const { project } = this.session;
    const { id, document, start, stop, statementType } = statement;
    if (rolesOf(project, statementType).size === 0) return;
    const given = Object.fromEntries(
      variablesOf(project, statementType)
        .filter((variable) => variable.id in statement.values)
        .map((variable) => [variable.id, answerOf(project, statement, variable)]),
    );
    void this.filling.run(async (signal) => {
      const request = { document, start, stop, given, statement: id };
      return {
        statement: id,
        proposal: await this.ask(signal, (api) =>
          api.propose(subjectOf(this.session, statementType), request),
        ),
      };
    });
  }
}

function isSame(a: Span | undefined, b: Span): boolean {
  return a?.start === b.start && a.stop === b.stop;
}
