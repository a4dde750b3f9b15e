<script lang="ts">
  import type { Value } from '$lib/model/records';
  import { formatAnswer } from '$lib/model/values';
  import { formatCount } from '$lib/model/text/words';

  /** A value of the qualifier, and how often it occurs if that is given. */
  const { answer, count }: { answer: Value; count?: number } = $props();
  const sign: number = $derived(
    typeof answer === 'string' ? 0 : answer === false ? -1 : Math.sign(Number(answer)),
  );
</script>

<span class={['badge', { agree: sign > 0, disagree: sign < 0 }]} dir="auto">
  {#if count !== undefined}{formatCount(count)}{typeof answer === 'boolean' ? '' : ' ×'}{/if}
  {formatAnswer(answer) || '(empty)'}
</span>

<style>
  .badge {
    max-width: 100%;
    font-weight: 550;
  }
  .agree {
    background: var(--agree-soft);
    color: var(--agree);
  }
  .disagree {
    background: var(--disagree-soft);
    color: var(--disagree);
  }
</style>
