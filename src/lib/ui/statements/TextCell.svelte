<script lang="ts">
  import { onDestroy } from 'svelte';
  import { AS_TYPED } from '../kit/keys';
  import { useSession } from '../session/session.svelte';

  /** A text that is edited in place, and that grows to show all of it. */
  interface Props {
    label: string;
    value: string;
    readonly: boolean;
    placeholder?: string;
    /** Enter starts a new line, and the text is stored when the field is left. */
    multiline?: boolean;
    /** It looks like a field, as it should outside a table. */
    framed?: boolean;
    onsave: (text: string) => Promise<unknown>;
  }
  const {
    label,
    value,
    readonly,
    placeholder,
    multiline = false,
    framed = false,
    onsave,
  }: Props = $props();
  const session = useSession();
  let typed: string | undefined = $state();
  const isTyped: boolean = $derived(typed !== undefined);
  /** Held from the first keystroke, since a row that scrolls away has no props left to read. */
  let pending: (() => Promise<unknown>) | undefined;

  $effect(() => (isTyped ? session.holdUnsaved() : undefined));

  function type(text: string): void {
    const save = onsave;
    typed = text;
    pending = () => save(text);
  }

  async function commit(): Promise<void> {
    const save = pending;
    pending = undefined;
    await save?.();
    if (save && !pending) typed = undefined;
  }

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
    if (event.key === 'Escape' && isTyped) {
      // It drops the typing only, and does not close a dialog around the cell.
      event.preventDefault();
      [typed, pending] = [undefined, undefined];
    }
    if (event.key !== 'Enter' || multiline) return;
    event.preventDefault();
    neighbour(event.currentTarget, event.shiftKey ? -1 : 1)?.focus();
    void commit();
  }

  /** The cell below or above, as in a spreadsheet. */
  function neighbour(field: HTMLElement, step: number): HTMLElement | undefined {
    const row = field.closest('[role=row]');
    const index = Number(row?.getAttribute('aria-rowindex')) + step;
    const next = field.closest('[role=table]')?.querySelector(`[aria-rowindex="${index}"]`);
    const fieldsIn = (line?: Element | null): HTMLElement[] => [
      ...(line?.querySelectorAll<HTMLElement>('.sizer textarea') ?? []),
    ];
    return fieldsIn(next).at(fieldsIn(row).indexOf(field));
  }

  onDestroy(() => void commit());
</script>

<div class="sizer" class:framed data-text={typed ?? value}>
  <textarea
    rows="1"
    dir="auto"
    {placeholder}
    {...multiline ? {} : AS_TYPED}
    aria-label={label}
    {readonly}
    bind:value={() => typed ?? value, type}
    onblur={commit}
    {onkeydown}></textarea>
</div>

<style>
  .sizer {
    display: grid;
    flex: 1;
    grid-template-columns: minmax(0, 1fr);
    min-width: 0;
    margin-inline: calc(-1 * var(--space-1));
  }
  /* An unseen copy of the text gives the field its height. */
  .sizer::after {
    content: attr(data-text) ' ';
    visibility: hidden;
  }
  .sizer::after,
  textarea {
    grid-area: 1 / 1;
    padding: calc((var(--control) - 1.45em) / 2 - 1px) var(--space-1);
    border: 1px solid transparent;
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }
  textarea {
    width: 100%;
    margin: 0;
    overflow: hidden;
    border-radius: var(--radius);
    background: none;
    resize: none;
  }
  .framed {
    margin-inline: 0;
  }
  .framed::after,
  .framed textarea {
    padding-inline: var(--space-2);
  }
  textarea::placeholder {
    color: var(--muted);
  }
  .framed textarea:read-write,
  textarea:read-write:hover {
    border-color: var(--border-strong);
  }
  textarea:focus-visible {
    outline-offset: -1px;
    background: var(--surface);
  }
</style>
