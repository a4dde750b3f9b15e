<script lang="ts">
  import Calendar from '@lucide/svelte/icons/calendar';
  import type { HTMLInputAttributes } from 'svelte/elements';
  import { findDate, readDate } from '$lib/formats/text/dates';
  import { westernDigits } from '$lib/model/text/words';
  import { formatDate } from '$lib/model/time';
  import { AS_TYPED } from './keys';

  /** A date that is typed in any digits, or picked. The browser's own date field takes 0 to 9 only. */
  interface Props extends Omit<HTMLInputAttributes, 'value'> {
    /** `2021-03-04`, or `''` while the field holds no clear date. */
    value: string;
  }
  let { value = $bindable(), ...rest }: Props = $props();
  const UNCLEAR = 'Write the date as year-month-day, such as 2021-03-04.';
  /** Undefined while the field shows `value`. */
  let typed: string | undefined = $state();
  let isLeft = $state(false);
  const isUnclear: boolean = $derived(Boolean(typed?.trim()) && value === '');

  function type(text: string): void {
    const plain = westernDigits(text).replace(/\p{Cf}/gu, '');
    const date = findDate(plain) && readDate(plain);
    typed = text;
    isLeft = false;
    value = date === undefined ? '' : formatDate(date);
  }

  function pick(date: string): void {
    typed = undefined;
    value = date;
  }

  function onblur(): void {
    isLeft = true;
    if (!isUnclear) typed = undefined;
  }
</script>

<div class="date">
  <input
    class="input"
    dir="ltr"
    placeholder="YYYY-MM-DD"
    {...AS_TYPED}
    {...rest}
    value={typed ?? value}
    oninput={({ currentTarget }) => type(currentTarget.value)}
    {onblur}
    {@attach (input) => input.setCustomValidity(isUnclear ? UNCLEAR : '')}
  />
  <span class="calendar" title="Pick from a calendar">
    <Calendar />
    <input
      type="date"
      tabindex="-1"
      aria-hidden="true"
      max="9999-12-31"
      disabled={rest.disabled}
      {value}
      onclick={({ currentTarget }) => currentTarget.showPicker?.()}
      onchange={({ currentTarget }) => pick(currentTarget.value)}
    />
  </span>
  {#if isUnclear && isLeft}
    <p class="small error" role="alert">{UNCLEAR}</p>
  {:else if typed && value && typed !== value}
    <p class="small muted">Read as {value}</p>
  {/if}
</div>

<style>
  .date {
    position: relative;
    min-width: 0;
  }
  .input {
    padding-right: var(--control);
  }
  .calendar {
    position: absolute;
    inset: 0 0 auto auto;
    display: grid;
    place-items: center;
    width: var(--control);
    height: var(--control);
    color: var(--muted);
  }
  .calendar input {
    position: absolute;
    inset: 0;
    width: 100%;
    min-width: 0;
    opacity: 0;
    cursor: pointer;
  }
  .error {
    color: var(--danger);
  }
</style>
