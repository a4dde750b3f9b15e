<script lang="ts">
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
  <input
    class="input"
    {type}
    max={type === 'date' ? '9999-12-31' : undefined}
    aria-label={label}
    bind:value={() => text, (next) => (typed = next)}
  />
  <button class="button" disabled={text === '' || text.includes('\ufffd')}>{action}</button>
</form>

<style>
  .input {
    width: 11rem;
  }
</style>
