import { untrack } from 'svelte';
import { entityUse } from '$lib/model/queries';
import type { Id, Variable } from '$lib/model/records';
import {
  cleanName,
  valueListOf,
  type ProposedValue,
  type ValueRow,
  type ValueRows,
} from '$lib/model/value-list';
import type { Session } from '../session/session.svelte';

export interface PickerField {
  readonly variable: Variable;
  /** The stored name, or `''`. */
  readonly value: string;
  /** What heads the list. It is asked for only while the list is open. */
  readonly propose?: () => readonly ProposedValue[];
  readonly allowNew?: boolean;
}

const CLOSED: ValueRows = { rows: [], marked: -1 };

/** What is typed in a short-text field, the list under it, and the row that is marked. */
export class ValuePicker {
  open = $state(false);
  /** Undefined until the coder types: the field then shows the stored value. */
  typed: string | undefined = $state();
  /** The row reached by the arrow keys, by its name, since late proposals may reorder the list. */
  private reached: string | undefined = $state();

  readonly uses: ReadonlyMap<Id, number>;
  readonly rows: readonly ValueRow[];
  /** The index of the row that Enter takes, or -1. */
  readonly marked: number;

  constructor(session: Session, field: PickerField) {
    const { entities, attributes } = $derived(session.project);
    const variable = $derived(field.variable.id);
    // Counted as the list opens, so that its order holds still while it is in use.
    this.uses = $derived(
      this.open
        ? entityUse(
            untrack(() => session.project),
            variable,
          )
        : new Map(),
    );
    const proposals = $derived(field.propose?.() ?? []);
    const listed = $derived(
      this.open
        ? valueListOf({ entities, attributes }, variable).rowsFor({
            typed: this.typed,
            stored: field.value,
            proposals,
            uses: this.uses,
            allowNew: field.allowNew ?? true,
          })
        : CLOSED,
    );
    this.rows = $derived(listed.rows);
    this.marked = $derived(
      this.reached === undefined
        ? listed.marked
        : this.rows.findIndex(({ value }) => value === this.reached),
    );
  }

  /** The typed text as it would be stored. */
  get name(): string {
    return cleanName(this.typed ?? '');
  }

  /** Whether the coder has typed or moved through the list since it opened. */
  get isTouched(): boolean {
    return this.typed !== undefined || this.reached !== undefined;
  }

  /** Whether the typed text can be stored without a choice: it is empty, known, or like nothing else. */
  get isUnambiguous(): boolean {
    const [first, second] = this.rows;
    return this.name === '' || (first?.value === this.name && (first.kind !== 'new' || !second));
  }

  type(text: string): void {
    this.typed = text;
    this.reached = undefined;
    this.open = true;
  }

  move(by: 1 | -1): void {
    this.open = true;
    const { rows, marked } = this;
    this.reached = rows.at(marked < 0 && by < 0 ? -1 : (marked + by) % rows.length)?.value;
  }

  close(): void {
    this.open = false;
    this.typed = undefined;
    this.reached = undefined;
  }
}
