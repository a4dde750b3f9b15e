<script lang="ts">
  import type { WallTime } from '$lib/model/records';
  import { formatDate, parseDateTime, SECONDS_PER_DAY } from '$lib/model/time';

  interface Props {
    /** Leave it out inside a `Field`. */
    label?: string;
    value: WallTime | undefined;
    /** Keeps the time of day. Undefined while the date is incomplete. */
    onchange: (value: WallTime | undefined) => void;
  }
  const { label, value, onchange }: Props = $props();
  /** Typing a year passes through 0002, 0020 and 0202. */
  const EARLIEST = '1000-01-01';

  function changed({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    if (input.value === '' ? input.validity.badInput : input.value < EARLIEST) return;
    const day = parseDateTime(input.value);
    const time =
      value === undefined ? 0 : value - Math.floor(value / SECONDS_PER_DAY) * SECONDS_PER_DAY;
    onchange(day === undefined ? undefined : day + time);
  }

  function show(input: HTMLInputElement): void {
    const text = value === undefined ? '' : formatDate(value);
    if (input.value !== text) input.value = text;
  }
</script>

<input
  class="input"
  type="date"
  min={EARLIEST}
  max="9999-12-31"
  aria-label={label}
  onchange={changed}
  onblur={(event) => show(event.currentTarget)}
  {@attach show}
/>
