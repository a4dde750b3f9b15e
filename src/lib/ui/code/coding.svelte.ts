import { createContext, tick, untrack } from 'svelte';
import { rolesOf } from '$lib/assist/roles';
import { citedQuote } from '$lib/model/citation';
import { setDone } from '$lib/model/edits/documents';
import {
  addStatement,
  deleteStatements,
  duplicateStatement,
  moveStatement,
  type NewStatement,
} from '$lib/model/edits/statements';
import type { Edit } from '$lib/model/changes/draft';
import { UserError } from '$lib/model/errors';
import { newId } from '$lib/model/ids';
import { mainTypeOf } from '$lib/model/main-type';
import { statementsIn } from '$lib/model/project';
import { inNumberOrder, isDone, textOf } from '$lib/model/queries';
import type { DocumentRecord, Id, Span, Statement, StatementType } from '$lib/model/records';
import { takePassage, trimSpan, type PassageUnit } from '$lib/model/text/passages';
import {
  speakerTurns,
  withoutSpeaker,
  withSpeaker,
  type SpeakerTurn,
} from '$lib/model/text/speaker-turns';
import { Preference } from '../kit/preference.svelte';
import { toasts } from '../kit/toasts.svelte';
import type { Session } from '../session/session.svelte';
import { DocumentOrder } from './documents/document-order.svelte';
import { Pins } from './form/pins';
import { Panels } from './panels.svelte';
import { colouring, type ColourBy, type Shade } from './reader/colouring';
import type { TextView } from './reader/text-view';
import { screenStateOf, type ScreenState } from './screen-state.svelte';

export type CodeDialog = 'addDocument' | 'editDocument' | 'import' | 'highlighters' | 'shortcuts';

const PHONE_WIDTH = 500;

/** Where the coder is in the project, and what they can do from there. */
export class Coding {
  documentId: Id | undefined = $state();
  /** The statement in the form. */
  activeId: Id | undefined = $state();
  /** What is selected in the text; empty at the caret. */
  selection: Span = $state.raw({ start: 0, stop: 0 });
  onScreen: Span = $state.raw({ start: 0, stop: 0 });
  /** Set until the form has taken the keyboard focus. Its edits then join `undoGroup`, if there is one. */
  formRequest: { readonly undoGroup?: string } | undefined = $state.raw();
  /** Set until the memos of the open statement, or else of the document, have opened their editor. */
  memoRequest: 'memo' | 'question' | undefined = $state();
  dialog: CodeDialog | undefined = $state();
  view: TextView | undefined = $state.raw();
  /** Told just before another document is opened. */
  onleave?: (next: Id) => void;

  readonly state: ScreenState;
  readonly panels: Panels;
  readonly pins: Pins;
  readonly order: DocumentOrder;
  readonly textSize = new Preference('text-size', innerWidth < PHONE_WIDTH ? 16 : 18);
  readonly showsLabels = new Preference('labels', true);
  readonly colourBy: Preference<ColourBy>;

  readonly document: DocumentRecord | undefined;
  readonly text: string;
  readonly turns: readonly SpeakerTurn[];
  readonly statements: readonly Statement[];
  readonly active: Statement | undefined;
  /** The selection as it would be coded. */
  readonly passage: Span | undefined;
  readonly types: readonly StatementType[];
  readonly mainType: StatementType | undefined;
  readonly shadeOf: (statement: Statement) => Shade;

  /** Create it while a component starts. */
  constructor(private readonly session: Session) {
    const { statementTypes, variables, entities, coders } = $derived(session.project);
    this.state = screenStateOf(session);
    this.panels = new Panels(this.state);
    this.pins = new Pins(session, this.state);
    this.order = new DocumentOrder(session, this.state.documents);
    this.colourBy = new Preference<ColourBy>(`colour-by:${session.id}`, 'type');
    this.document = $derived(session.project.documents.get(this.documentId ?? ''));
    this.text = $derived(textOf(session.project, this.documentId ?? ''));
    this.turns = $derived(speakerTurns(this.text));
    this.statements = $derived(statementsIn(session.project, this.documentId ?? ''));
    this.active = $derived(this.statements.find(({ id }) => id === this.activeId));
    this.passage = $derived(trimSpan(this.text, this.selection));
    this.types = $derived(inNumberOrder(statementTypes.values()));
    // What Enter codes must not change under the coder's hands, so new statements do not count.
    this.mainType = $derived(
      mainTypeOf({
        statementTypes,
        variables,
        statements: untrack(() => session.project.statements),
      }),
    );
    this.shadeOf = $derived(
      colouring({ statementTypes, variables, entities, coders }, this.colourBy.value),
    );
  }

  /** The type that Enter and the Code button give. */
  get currentType(): StatementType | undefined {
    return this.types.find(({ id }) => id === this.state.pinnedType) ?? this.mainType;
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

  isOnScreen({ start, stop }: Span): boolean {
    return start <= this.onScreen.stop && stop >= this.onScreen.start;
  }

  /** The innermost and, of a stack, the first. */
  statementAt(position: number): Statement | undefined {
    const covering = this.statements.filter(
      ({ start, stop }) => start <= position && position <= stop,
    );
    return covering.sort((a, b) => a.stop - a.start - (b.stop - b.start))[0];
  }

  /** Selects the sentence or paragraph at the caret, or at the top of the screen if that is out of sight. */
  selectNext(unit: PassageUnit, extend = false): void {
    const { view, selection, text, turns } = this;
    if (!view) return;
    const { start, stop } = view.onScreen();
    const isInSight = selection.start <= stop && selection.stop >= start;
    const from = isInSight ? withSpeaker(text, turns, selection) : { start, stop: start };
    const span = takePassage(text, from, unit, extend);
    if (span) view.select(withoutSpeaker(text, turns, span));
  }

  /** Adds a statement with the pinned values, and opens it in the form. */
  async code(type = this.currentType, passage = this.passage): Promise<void> {
    if (!passage) return;
    if (!type) return toasts.show('Add a statement type in the Codebook first.');
    await this.add({ ...passage, statementType: type.id, answers: this.pins.answersFor(type.id) });
  }

  async add(wanted: Omit<NewStatement, 'document'>, opensForm = true): Promise<void> {
    const document = this.documentId;
    if (!document) return;
    await this.create(
      'Add statement',
      (draft) => addStatement(draft, { ...wanted, document }),
      opensForm,
    );
  }

  /** Shows a statement in the form and its passage in the text. */
  show(statement: Statement): void {
    this.showInForm(statement.id);
    this.view?.goTo(statement);
  }

  showInForm(statement: Id | undefined): void {
    this.activeId = statement;
    this.panels.sheetOpen = false;
  }

  edit(statement: Statement, undoGroup?: string): void {
    this.show(statement);
    this.formRequest = { undoGroup };
  }

  closeForm(): void {
    this.view?.focus();
    this.showInForm(undefined);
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
      moveStatement(draft, active, passage),
    );
    if (moved) this.show(moved.result);
  }

  async duplicate(): Promise<void> {
    const { active } = this;
    if (active)
      await this.create('Duplicate statement', (draft) => duplicateStatement(draft, active));
  }

  async remove(): Promise<void> {
    const { active } = this;
    if (!active) return;
    this.view?.focus();
    await this.session.edit('Delete statement', (draft) => deleteStatements(draft, [active]), {
      announce: `Statement ${active.number} is deleted.`,
    });
  }

  async copyQuote(passage = this.passage ?? this.active): Promise<void> {
    const document = this.documentId;
    if (!passage || !document) return toasts.show('Select a passage or open a statement first.');
    try {
      await navigator.clipboard.writeText(
        citedQuote(this.session.project, { ...passage, document }),
      );
      toasts.show('The quote is copied, with its source and date.');
    } catch {
      toasts.showError(new UserError('The browser did not allow copying. Nothing was copied.'));
    }
  }

  beginMemo(kind: 'memo' | 'question'): void {
    if (this.active) this.panels.sheetOpen = false;
    else this.panels.showInSheet('memos');
    this.memoRequest = kind;
  }

  /** Shows the codebook, at the entry of the open statement's concept if it has one. */
  lookUp(): void {
    const { active, session, state } = this;
    const roles = active ? [...rolesOf(session.project, active.statementType)] : [];
    const [concept] = roles.find(([, role]) => role === 'concept') ?? [];
    const entity = session.project.entities.get(String(active?.values[concept ?? '']));
    if (entity) Object.assign(state.codebook, { variable: entity.variable, entity: entity.id });
    this.panels.showCodebook();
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
    this.panels.drawerOpen = false;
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

  /** Making a statement and filling it in is one undo step. */
  private async create(label: string, edit: Edit<Statement>, opensForm = true): Promise<void> {
    const undoGroup = newId();
    const added = await this.session.edit(label, edit, { undoGroup });
    if (!added) return;
    if (opensForm) return this.edit(added.result, undoGroup);
    this.activeId = undefined;
    this.view?.goTo(added.result);
  }
}

export const [useCoding, provideCoding] = createContext<Coding>();
