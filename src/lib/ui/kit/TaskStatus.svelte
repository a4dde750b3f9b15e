<script lang="ts">
  import { isUserError } from '$lib/model/errors';
  import EmptyState from './EmptyState.svelte';
  import Notice from './Notice.svelte';
  import Progress from './Progress.svelte';
  import { after } from './schedule';
  import { explain } from './toasts.svelte';
  import type { Task } from './task.svelte';

  /** Shows nothing while all is well and done, nor for work that is over in a moment. */
  interface Props {
    task: Task<unknown>;
    label: string;
    onretry: () => void;
  }
  const { task, label, onretry }: Props = $props();
  const MOMENT_MS = 400;
  const status: Task<unknown>['status'] = $derived(task.status);
  let isSlow = $state(false);

  $effect(() => {
    isSlow = false;
    if (status === 'busy') return after(MOMENT_MS, () => (isSlow = true));
  });
</script>

{#snippet retry()}
  <button type="button" class="button" onclick={onretry}>Compute again</button>
{/snippet}

{#if status === 'failed'}
  <!-- Options that were refused would only be refused again. -->
  <Notice tone="error" actions={isUserError(task.error) ? undefined : retry}>
    {explain(task.error)}
  </Notice>
{:else if status === 'cancelled'}
  <EmptyState title="Cancelled" text="Nothing was changed.">
    {@render retry()}
  </EmptyState>
{:else if status === 'busy' && isSlow}
  <Progress label={task.label ?? label} fraction={task.fraction} oncancel={() => task.cancel()} />
{/if}
