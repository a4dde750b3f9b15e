<script lang="ts">
  import type { WallTime } from '$lib/model/records';
  import { formatDate, parseDateTime, SECONDS_PER_DAY } from '$lib/model/time';
  import DateInput from '../kit/DateInput.svelte';

  interface Props {
    /** Leave it out inside a `Field`. */
    label?: string;
    value: WallTime | undefined;
    /** Called for whole dates only. The time of day is kept. */
    onchange: (value: WallTime) => void;
  }
  const { label, value, onchange }: Props = $props();
  let day: string = $derived(value === undefined ? '' : formatDate(value));

  function change(typed: string): void {
    day = typed;
    const midnight = parseDateTime(typed);
    const time =
      value === undefined ? 0 : value - Math.floor(value / SECONDS_PER_DAY) * SECONDS_PER_DAY;
    if (midnight !== undefined) onchange(midnight + time);
  }
</script>

<DateInput aria-label={label} bind:value={() => day, change} />
