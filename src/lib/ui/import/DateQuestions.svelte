<script lang="ts">
  import type { DateOrder, WrittenDate } from '$lib/formats/text/dates';
  import { formatDate, localWallTime, parseDateTime } from '$lib/model/time';
  import { formatCount } from '$lib/model/text/words';
  import Notice from '../kit/Notice.svelte';
  import Segmented from '../kit/Segmented.svelte';
  import DocumentDate from './DocumentDate.svelte';
  import type { ImportState } from './import-state.svelte';

  const { work }: { work: ImportState } = $props();
  const { ambiguous, undated } = $derived(work.plan);
  const inWords = new Intl.DateTimeFormat('en-GB', { dateStyle: 'long', timeZone: 'UTC' });

  function readings(date: WrittenDate): { value: DateOrder | ''; label: string }[] {
    return (['dmy', 'mdy'] as const).map((value) => ({
      value,
      label: inWords.format((date[value] ?? 0) * 1000),
    }));
  }
</script>

{#if ambiguous}
  <Notice tone={ambiguous.order ? 'info' : 'warning'}>
    {#if ambiguous.order}
      Dates such as <strong>{ambiguous.date.text}</strong> are read with the
      {ambiguous.order === 'dmy' ? 'day' : 'month'} first.
    {:else}
      Which day is <strong>{ambiguous.date.text}</strong>? Your answer holds for all such dates.
    {/if}
    {#snippet actions()}
      <Segmented
        label="Order of day and month"
        options={readings(ambiguous.date)}
        value={ambiguous.order ?? ''}
        onchange={(order) => (work.dateOrder = order || undefined)}
      />
    {/snippet}
  </Notice>
{/if}
{#if undated > 0 || work.fallbackDate !== undefined}
  <Notice tone={undated > 0 ? 'warning' : 'info'}>
    {#if undated > 0}
      <strong>{formatCount(undated)} {undated === 1 ? 'date is' : 'dates are'} missing.</strong>
      Give one for all here{work.plan.rows.length > 0 ? ', or one for each below' : ''}.
    {:else}
      Whatever has no date of its own gets this one.
    {/if}
    {#snippet actions()}
      <div>
        <DocumentDate
          label="Date for all that have none"
          value={work.fallbackDate}
          onchange={(date) => (work.fallbackDate = date)}
        />
      </div>
      <button
        type="button"
        class="button"
        onclick={() => (work.fallbackDate = parseDateTime(formatDate(localWallTime())))}
      >
        Use today
      </button>
    {/snippet}
  </Notice>
{/if}
