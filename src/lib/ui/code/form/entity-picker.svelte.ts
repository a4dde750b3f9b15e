import type { Offer, Reason } from '$lib/analysis/suggestions/vocabulary';
import type { Statement, Variable } from '$lib/model/records';
import { counted, excerpt } from '$lib/model/text/words';
import type { Suggestions } from './suggestions.svelte';

export interface Choice {
  /** The answer that it gives. */
  readonly value: string;
  readonly label: string;
  readonly kind: 'known' | 'proposed' | 'new' | 'twin' | 'clear';
  readonly note?: string;
  readonly definition?: string;
}

const SHOWN = 30;
/** The way to add a value stays within reach however many others match. */
const PLACE_OF_NEW = 5;

const REASONS: Readonly<Record<Reason, string>> = {
  usual: 'usual for this person',
  inPassage: 'named in the passage',
  beforePassage: 'named just before',
  previous: 'as in the previous statement',
  resembles: 'coded on similar passages',
  twin: 'spelled almost the same',
};

/** The list under a short-text field. */
export class EntityPicker {
  open = $state(false);
  /** Undefined until the coder types: the field then shows the stored value. */
  typed: string | undefined = $state();
  private moved: number | undefined = $state();

  private readonly browsed: readonly Offer[];
  readonly choices: readonly Choice[];
  /** The choice that Enter takes, or -1. */
  readonly marked: number;

  constructor(
    private readonly suggestions: Suggestions,
    private readonly field: {
      readonly variable: Variable;
      readonly statement: Statement;
      readonly value: string;
    },
  ) {
    this.browsed = $derived(this.open ? suggestions.browse(field.variable, field.statement) : []);
    this.choices = $derived(this.name ? this.matching(this.name) : this.browsing());
    // Of the proposals, only the usual organization is sure enough to be taken by a bare Enter.
    const isSure = $derived(
      this.typed === undefined
        ? field.value === '' && this.browsed[0]?.reason === 'usual'
        : this.name !== '' || field.value !== '',
    );
    this.marked = $derived(this.moved ?? (isSure ? 0 : -1));
  }

  /** The typed text as it would be stored. */
  get name(): string {
    return this.typed?.replace(/\s*[\r\n]\s*/g, ' ').trim() ?? '';
  }

  /** Whether the typed text can be stored without a choice: it is empty, known, or like nothing else. */
  get isPlain(): boolean {
    return this.name === '' || this.choices[0]?.value === this.name;
  }

  type(text: string): void {
    this.typed = text;
    this.moved = undefined;
    this.open = true;
  }

  move(by: 1 | -1): void {
    this.open = true;
    const { length } = this.choices;
    if (length > 0)
      this.moved = this.marked < 0 && by < 0 ? length - 1 : (this.marked + by + length) % length;
  }

  close(): void {
    this.open = false;
    this.typed = undefined;
    this.moved = undefined;
  }

  private browsing(): Choice[] {
    const known = this.browsed.slice(0, SHOWN).map((offer) => this.choiceOf(offer));
    if (this.field.value === '') return known;
    const clear: Choice = { value: '', label: 'No value', kind: 'clear' };
    return this.typed === undefined ? [...known, clear] : [clear, ...known];
  }

  private matching(name: string): Choice[] {
    const vocabulary = this.suggestions.vocabularyOf(this.field.variable);
    const choices = vocabulary
      .search(name, this.browsed)
      .slice(0, SHOWN)
      .map((offer) => this.choiceOf(offer));
    if (choices[0]?.value === name) return choices;
    const [twin] = vocabulary.twinsOf(name);
    const addition: Choice = twin
      ? {
          value: name,
          label: `Add “${name}” anyway`,
          kind: 'twin',
          note: `Almost the same as “${excerpt(twin.value, 60)}”`,
        }
      : { value: name, label: `Add “${name}”`, kind: 'new' };
    return choices.toSpliced(PLACE_OF_NEW, 0, addition);
  }

  private choiceOf({ entity, reason }: Offer): Choice {
    return {
      value: entity.value,
      label: entity.value,
      kind: reason ? 'proposed' : 'known',
      note: reason ? REASONS[reason] : counted(this.suggestions.usesOf(entity.id), 'use'),
      definition: this.suggestions.vocabularyOf(this.field.variable).definitionOf(entity),
    };
  }
}
