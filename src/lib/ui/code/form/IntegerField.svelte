<script lang="ts">
  import Minus from '@lucide/svelte/icons/minus';
  import Plus from '@lucide/svelte/icons/plus';
  import { westernDigits } from '$lib/model/text/words';
  import IconButton from '../../kit/IconButton.svelte';
  import type { FieldProps } from './field';

  const { id, variable, value, disabled, onanswer, onnext }: FieldProps<number> = $props();
  /** Text that is not a whole number, such as a lone minus sign. */
  let unfinished: string | undefined = $state();

  function type(text: string): void {
    const digits = westernDigits(text).trim().replace(/^[−–]/, '-');
    const isWhole = /^[+-]?\d{1,9}$/.test(digits);
    unfinished = isWhole ? undefined : text;
    if (isWhole) void onanswer(Number(digits) || 0);
  }

  function onkeydown(event: KeyboardEvent): void {
    const step = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (!step && event.key !== 'Enter') return;
    event.preventDefault();
    if (step) void onanswer(value + step);
    else if (unfinished === undefined) onnext();
  }
</script>

<div class="row">
  <input
    {id}
    class="input grow"
    autocomplete="off"
    enterkeyhint="next"
    aria-invalid={unfinished !== undefined}
    {disabled}
    value={unfinished ?? value}
    oninput={({ currentTarget }) => type(currentTarget.value)}
    onclick={({ currentTarget }) => currentTarget.select()}
    onfocus={({ currentTarget }) => currentTarget.select()}
    onblur={() => (unfinished = undefined)}
    {onkeydown}
  />
  <IconButton
    icon={Minus}
    label="Lower {variable.name}"
    tabindex={-1}
    {disabled}
    onclick={() => onanswer(value - 1)}
  />
  <IconButton
    icon={Plus}
    label="Raise {variable.name}"
    tabindex={-1}
    {disabled}
    onclick={() => onanswer(value + 1)}
  />
</div>
{#if unfinished !== undefined && !/^[+−–-]?$/.test(unfinished)}
  <p class="small" role="alert">Enter a whole number. The value is still {value}.</p>
{/if}

<style>
  p {
    color: var(--danger);
  }
</style>
