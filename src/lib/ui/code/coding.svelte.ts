import { createContext, tick } from 'svelte';
import { BLACK } from '$lib/model/colours';
import { setDone } from '$lib/model/edits/documents';
import { addStatement, deleteStatements, duplicateStatement } from '$lib/model/edits/statements';
import { takePassage, trimSpan, type PassageUnit } from '$lib/model/text/passages';
import { statementsIn } from '$lib/model/project';
import { inNumberOrder, isDone, textOf } from '$lib/model/queries';
import type {
  Colour,
  DocumentRecord,
  Id,
  Span,
  Statement,
  StatementType,
} from '$lib/model/records';
import { Preference } from '../kit/preference.svelte';
import { toasts } from '../kit/toasts.svelte';
import type { Session } from '../session/session.svelte';
import { DocumentOrder } from './documents/document-order.svelte';
import type { TextView } from './reader/text-view';

export type CodeDialog = 'addDocument' | 'editDocument' | 'import' | 'highlighters' | 'shortcuts';

/** Where the coder is in the project, and what they can do from there. */
export class Coding {
  documentId: Id | undefined = $state();
  /** The statement in the form. */
  activeId: Id | undefined = $state();
  /** What is selected in the text; empty at the caret. */
  selection: Span = $state.raw({ start: 0, stop: 0 });
  /** Set while the form is to take the keyboard focus as soon as it shows. */
  formWantsFocus = $state(false);
  /** On narrow screens: whether the documents and this document's statements are in view. */
  drawerOpen = $state(false);
  sheetOpen = $state(false);
  dialog: CodeDialog | undefined = $state();
  view: TextView | undefined = $state.raw();
  /** Told just before another document is opened. */
  onleave?: (next: Id) => void;

  readonly order: DocumentOrder;
  readonly textSize = new Preference('text-size', 18);
  readonly colourBy = new Preference<'type' | 'coder'>('colour-by', 'type');
  private readonly lastType: Preference<Id | undefined>;

  readonly document: DocumentRecord | undefined;
  readonly text: string;
  readonly statements: readonly Statement[];
  readonly active: Statement | undefined;
  readonly types: readonly StatementType[];
  /** The selection as it would be coded. */
  readonly passage: Span | undefined;

  constructor(private readonly session: Session) {
    const statementTypes = $derived(session.project.statementTypes);
    this.order = new DocumentOrder(session);
    this.lastType = new Preference<Id | undefined>(`type:${session.id}`, undefined);
    this.document = $derived(session.project.documents.get(this.documentId ?? ''));
    this.text = $derived(textOf(session.project, this.documentId ?? ''));
    this.statements = $derived(statementsIn(session.project, this.documentId ?? ''));
    this.active = $derived(this.statements.find(({ id }) => id === this.activeId));
    this.types = $derived(inNumberOrder(statementTypes.values()));
    this.passage = $derived(trimSpan(this.text, this.selection));
  }

  /** The type that Enter and the Code button give. */
  get currentType(): StatementType | undefined {
    return this.types.find(({ id }) => id === this.lastType.value) ?? this.types[0];
  }

  get isDone(): boolean {
    return isDone(this.session.project, this.documentId ?? '', this.session.coder?.id ?? '');
  }

  mayChange(statement: Statement, action: 'edit' | 'delete' = 'edit'): boolean {
    return (
      this.session.may(`${action}Statements`) &&
      this.session.mayWithWorkOf('editStatements', statement.coder)
    );
  }

  colourOf({ coder, statementType }: Statement): Colour {
    const { coders, statementTypes } = this.session.project;
    return (
      (this.colourBy.value === 'coder' ? coders.get(coder) : statementTypes.get(statementType))
        ?.colour ?? BLACK
    );
  }

  /** The innermost and, of a stack, the first. */
  statementAt(position: number): Statement | undefined {
    const covering = this.statements.filter(
      ({ start, stop }) => start <= position && position <= stop,
    );
    return covering.sort((a, b) => a.stop - a.start - (b.stop - b.start))[0];
  }

  select(unit: PassageUnit, extend = false): void {
    const from = this.view?.isInView(this.selection) ? this.selection : this.view?.startOfView();
    const span = from && takePassage(this.text, from, unit, extend);
    if (span) this.view?.select(span);
  }

  async code(type = this.currentType, passage = this.passage): Promise<void> {
    const document = this.documentId;
    if (!passage || !document) return;
    if (!type) return toasts.show('Add a statement type in the Codebook first.');
    this.lastType.value = type.id;
    const added = await this.session.edit('Add statement', (draft) =>
      addStatement(draft, { document, statementType: type.id, ...passage }),
    );
    if (added) this.edit(added.result);
  }

  /** Shows a statement in the form and its passage in the text. */
  show(statement: Statement): void {
    this.activeId = statement.id;
    this.view?.goTo(statement);
  }

  edit(statement: Statement): void {
    this.show(statement);
    this.formWantsFocus = true;
  }

  closeForm(): void {
    this.view?.focus();
    this.activeId = undefined;
    this.sheetOpen = false;
  }

  /** To the next or previous statement, from the open one or else from the caret. */
  step(by: 1 | -1): void {
    const { statements, active, selection } = this;
    const fromCaret =
      by > 0
        ? statements.find(({ stop }) => stop > selection.start)
        : statements.findLast(({ start }) => start < selection.start);
    const next = active ? statements[statements.indexOf(active) + by] : fromCaret;
    if (next) this.show(next);
    else toasts.show(`There is no ${by > 0 ? 'later' : 'earlier'} statement in this document.`);
  }

  async moveToSelection(passage = this.passage): Promise<void> {
    const { active } = this;
    if (!active || !passage) return;
    const moved = await this.session.edit('Change passage', (draft) =>
      draft.update('statements', active, passage),
    );
    if (moved) this.show(moved.result);
  }

  async duplicate(): Promise<void> {
    const { active } = this;
    const copy =
      active &&
      (await this.session.edit('Duplicate statement', (draft) =>
        duplicateStatement(draft, active),
      ));
    if (copy) this.edit(copy.result);
  }

  async remove(): Promise<void> {
    const { active } = this;
    if (!active) return;
    this.view?.focus();
    await this.session.edit('Delete statement', (draft) => deleteStatements(draft, [active]), {
      announce: `Statement ${active.number} is deleted.`,
    });
  }

  async toggleDone(): Promise<void> {
    const { documentId, isDone } = this;
    if (documentId)
      await this.session.edit(isDone ? 'Mark as not done' : 'Mark as done', (draft) =>
        setDone(draft, documentId, !isDone),
      );
  }

  async open(document: Id, passage?: Span): Promise<void> {
    if (this.document && document !== this.documentId) this.onleave?.(document);
    this.documentId = document;
    this.activeId = undefined;
    this.drawerOpen = false;
    await tick();
    if (passage) this.view?.select(passage, { keepFocus: true });
  }

  async openNeighbour(by: 1 | -1): Promise<void> {
    const next = this.order.neighbour(this.documentId, by);
    if (next) await this.open(next.id);
  }

  async openNextToDo(): Promise<void> {
    const next = this.order.nextToDo(this.documentId);
    if (next) await this.open(next.id);
    else toasts.show('You have marked every other document in the list as done.');
  }
}

export const [useCoding, provideCoding] = createContext<Coding>();
