<script lang="ts">
  import type { Coder } from '$lib/model/records';
  import { passwordWorker } from '$lib/workers/clients';
  import Dialog from '../kit/Dialog.svelte';
  import Field from '../kit/Field.svelte';
  import { explain } from '../kit/toasts.svelte';
  import { useSession } from '../session/session.svelte';
  import { unlocked } from '../session/unlocked.svelte';

  const { coder, onclose }: { coder: Coder; onclose: () => void } = $props();
  const session = useSession();
  let password = $state('');
  let error: string | undefined = $state();
  let checking = $state(false);
  let field: HTMLInputElement | undefined = $state();

  async function check(): Promise<void> {
    if (checking) return;
    const asked = coder;
    checking = true;
    error = undefined;
    try {
      const right = await passwordWorker().once((api) =>
        api.verifyPassword(password, asked.password ?? ''),
      );
      // The prompt was cancelled while the check ran.
      if (!field) return;
      if (right) {
        unlocked.remember(asked);
        session.chooseCoder(asked.id);
      } else {
        error = 'That is not the password. Try again, or ask the administrator to set a new one.';
        field.select();
      }
    } catch (failure) {
      error = explain(failure);
    } finally {
      checking = false;
    }
  }
</script>

<Dialog title="Sign in as {coder.name}" {onclose} onsubmit={check}>
  <Field label="Password" hint="It is asked once on this device." {error}>
    <input
      class="input"
      type="password"
      autocomplete="current-password"
      bind:value={password}
      bind:this={field}
    />
  </Field>
  {#snippet actions()}
    <button type="button" class="button" onclick={onclose}>Cancel</button>
    <button class="button primary" aria-busy={checking}>
      {checking ? 'Checking…' : 'Sign in'}
    </button>
  {/snippet}
</Dialog>
