<script lang="ts">
  import type { ZoneQuestion } from '$lib/formats/dna/read/read';
  import { clockOf, sampleOf, timeZones } from '$lib/formats/dna/read/time-zones';
  import { formatDateTime } from '$lib/model/time';
  import { compareText } from '$lib/model/text/words';
  import Dialog from '../kit/Dialog.svelte';
  import Field from '../kit/Field.svelte';

  interface Props {
    question: ZoneQuestion;
    onanswer: (zone: string) => void;
    onclose: () => void;
  }
  const { question, onanswer, onclose }: Props = $props();

  const SHOWN_DATES = 5;
  let zone: string = $derived(question.proposal);
  const zones: string[] = $derived(timeZones(question.proposal).sort(compareText));
  const clock: (instant: number) => number = $derived(clockOf(zone));
  const hint: string = $derived(
    question.standsOut
      ? `In ${question.proposal.replaceAll('_', ' ')} the most dates fall on midnight, so that is probably right.`
      : 'The dates point to no zone, so this device’s is proposed.',
  );
</script>

<Dialog title="Where were the dates entered?" {onclose} onsubmit={() => onanswer(zone)}>
  <p>
    This file is from version 2 of desktop DNA, whose dates depend on a time zone. In the wrong one
    they can be a day off.
  </p>
  <Field label="Time zone" {hint}>
    <select class="input" bind:value={zone}>
      {#each zones as each (each)}<option value={each}>{each.replaceAll('_', ' ')}</option>{/each}
    </select>
  </Field>
  <table class="table fixed small">
    <thead><tr><th>Document</th><th class="number">Date as it will be</th></tr></thead>
    <tbody>
      {#each sampleOf(question.dates, SHOWN_DATES) as { title, instant }, index (index)}
        <tr>
          <td class="truncate" dir="auto">{title}</td>
          <td class="number">{formatDateTime(clock(instant)).slice(0, -3).replace('T', ' ')}</td>
        </tr>
      {/each}
    </tbody>
  </table>
  {#snippet actions()}
    <button type="button" class="button" onclick={onclose}>Cancel</button>
    <button class="button primary" data-autofocus>Use this zone</button>
  {/snippet}
</Dialog>

<style>
  th.number {
    width: 10rem;
  }
</style>
