<script lang="ts">
  import type { Id } from '$lib/model/records';
  import Field from './Field.svelte';
  import { AS_TYPED } from './keys';
  import Notice from './Notice.svelte';
  import { Preference } from './preference.svelte';

  interface Props {
    /** The choice to encrypt is remembered for this project. The passphrase is not. */
    project: Id;
    /** Undefined for no encryption, and empty while one is still to be typed: make no file then. */
    passphrase: string | undefined;
  }
  let { project, passphrase = $bindable() }: Props = $props();
  const encrypts: Preference<boolean> = $derived(new Preference(`encrypt:${project}`, false));

  $effect.pre(() => {
    passphrase = encrypts.value ? (passphrase ?? '') : undefined;
  });
</script>

<div class="stack">
  <label class="choice">
    <input type="checkbox" bind:checked={encrypts.value} />Encrypt it with a passphrase
  </label>
  {#if encrypts.value}
    <!-- Shown as it is typed: a slip would lock everyone out. -->
    <Field
      label="Passphrase"
      hint="Four or more unrelated words are strong. Nobody can open the file without them, so keep them, and pass them on by another way than the file."
    >
      <input class="input" dir="auto" {...AS_TYPED} bind:value={passphrase} />
    </Field>
    <!-- While words are typed, the text often ends with a space: the notice keeps its room. -->
    <div style:visibility={passphrase === passphrase?.trim() ? 'hidden' : undefined}>
      <Notice tone="warning">
        It begins or ends with a space, which nobody will see.
        {#snippet actions()}
          <button type="button" class="button" onclick={() => (passphrase = passphrase?.trim())}>
            Remove the space
          </button>
        {/snippet}
      </Notice>
    </div>
  {/if}
</div>
