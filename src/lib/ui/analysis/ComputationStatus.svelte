<script lang="ts">
  import { isUserError } from '$lib/model/errors';
  import EmptyState from '../kit/EmptyState.svelte';
  import Notice from '../kit/Notice.svelte';
  import Progress from '../kit/Progress.svelte';
  import { explain } from '../kit/toasts.svelte';
  import type { Computation } from './computation.svelte';

  /** Shows nothing while all is well and done, nor for work that is over in a moment. */
  interface Props {
    computation: Computation<unknown>;
    label: string;
    oncancel: () => void;
    onretry: () => void;
  }
  const { computation, label, oncancel, onretry }: Props = $props();
  const MOMENT_MS = 400;
  const status: Computation<unknown>['status'] = $derived(computation.status);
  let isSlow = $state(false);

  $effect(() => {
    isSlow = false;
    if (status !== 'busy') return;
    const timer = setTimeout(() => (isSlow = true), MOMENT_MS);
    return () => clearTimeout(timer);
  });
</script>

{#snippet retry()}
  <button type="button" class="button" onclick={onretry}>Compute again</button>
{/snippet}

{#if status === 'failed'}
  <!-- Options that were refused would only be refused again. -->
  <Notice tone="error" actions={isUserError(computation.error) ? undefined : retry}>
    {explain(computation.error)}
  </Notice>
{:else if status === 'cancelled'}
  <EmptyState title="Cancelled" text="Nothing was changed.">
    {@render retry()}
  </EmptyState>
{:else if status === 'busy' && isSlow}
  <Progress {label} fraction={computation.fraction} {oncancel} />
{/if}
