<script lang="ts">
  import Field from '../kit/Field.svelte';
  import Progress from '../kit/Progress.svelte';
  import Option from './Option.svelte';
  import FileCard from './FileCard.svelte';
  import type { Sending } from './sending.svelte';

  const { sending }: { sending: Sending } = $props();
</script>

<section class="card stack">
  <h2>The file</h2>
  <Option label="Zip it" bind:checked={sending.zip}>
    Much smaller. DNA Field opens it as it is; for desktop DNA, unpack it first.
  </Option>
  <Option label="Encrypt it with a passphrase" bind:checked={sending.encrypt}>
    Nobody can open it without the passphrase, so pass that on by another way than the file.
    {#snippet details()}
      <div class="passphrase">
        <!-- Shown as it is typed: a slip would lock the reader out, and it must be passed on anyway. -->
        <Field
          label="Passphrase"
          hint="Four or more unrelated words are strong, and easy to pass on."
        >
          <input
            class="input"
            dir="auto"
            autocomplete="off"
            autocapitalize="off"
            spellcheck="false"
            bind:value={sending.passphrase}
          />
        </Field>
      </div>
    {/snippet}
  </Option>

  {#if sending.making.busy}
    <Progress label="Making the file…" oncancel={() => sending.making.cancel()} />
  {:else if sending.file}
    <FileCard file={sending.file} isZipped={sending.zip} />
  {:else}
    <div class="row">
      <button
        class="button primary"
        disabled={sending.obstacle !== undefined}
        onclick={() => sending.make()}
      >
        Make the file
      </button>
      <p class="muted" role="status">{sending.obstacle}</p>
    </div>
  {/if}
</section>

<style>
  .passphrase {
    max-width: 28rem;
  }
</style>
