<script lang="ts">
  import Dialog from '../kit/Dialog.svelte';
  import Field from '../kit/Field.svelte';
  import { AS_TYPED } from '../kit/keys';

  interface Props {
    fileName: string;
    wasWrong: boolean;
    onanswer: (passphrase: string) => void;
    onclose: () => void;
  }
  const { fileName, wasWrong, onanswer, onclose }: Props = $props();
  let passphrase = $state('');
  let isShown = $state(false);
</script>

<Dialog title="This file is encrypted" {onclose} onsubmit={() => onanswer(passphrase)}>
  <p><strong dir="auto">{fileName}</strong> opens with the passphrase that its sender chose.</p>
  <Field label="Passphrase" error={wasWrong ? 'That passphrase is wrong. Try again.' : undefined}>
    <input
      class="input"
      type={isShown ? 'text' : 'password'}
      {...AS_TYPED}
      required
      bind:value={passphrase}
    />
  </Field>
  <label class="choice"><input type="checkbox" bind:checked={isShown} />Show what I type</label>
  {#snippet actions()}
    <button type="button" class="button" onclick={onclose}>Cancel</button>
    <button class="button primary">Unlock</button>
  {/snippet}
</Dialog>
