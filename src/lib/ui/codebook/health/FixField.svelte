<script lang="ts">
  import DateInput from '../../kit/DateInput.svelte';
  import { AS_TYPED } from '../../kit/keys';

  /** A proposed correction that can be changed before it is applied. */
  interface Props {
    type: 'text' | 'date';
    label: string;
    action: string;
    proposal: string;
    onfix: (text: string) => void;
  }
  const { type, label, action, proposal, onfix }: Props = $props();
  let typed: string | undefined = $state();
  const text: string = $derived(typed ?? proposal);

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    onfix(text);
  }
</script>

<form class="row" onsubmit={submit}>
  <div class="field">
    {#if type === 'date'}
      <DateInput aria-label={label} bind:value={() => text, (next) => (typed = next)} />
    {:else}
      <input
        class="input"
        dir="auto"
        aria-label={label}
        {...AS_TYPED}
        bind:value={() => text, (next) => (typed = next)}
      />
    {/if}
  </div>
  <button class="button" disabled={text === '' || text.includes('\ufffd')}>{action}</button>
</form>

<style>
  .field {
    width: 11rem;
  }
</style>
