<script lang="ts">
  import type { Coder } from '$lib/model/records';
  import { passwordWorker } from '$lib/workers/clients';
  import Dialog from '../kit/Dialog.svelte';
  import Field from '../kit/Field.svelte';
  import { toasts } from '../kit/toasts.svelte';
  import { useSession } from '../session/session.svelte';
  import { unlocked } from '../session/unlocked.svelte';

  const { coder, onclose }: { coder: Coder; onclose: () => void } = $props();
  const session = useSession();
  let password = $state('');
  let repeated = $state('');
  let error: string | undefined = $state();
  let busy = $state(false);

  async function save(): Promise<void> {
    error = password === repeated ? undefined : 'The two passwords differ.';
    if (error || busy) return;
    const { id, name } = coder;
    busy = true;
    try {
      const hash = await passwordWorker().once((api) => api.hashPassword(password));
      if (id === session.coder?.id) unlocked.remember({ id, password: hash });
      const done = await session.edit(
        `Set the password of ${name}`,
        (draft) => draft.update('coders', { id }, { password: hash }),
        { announce: `${name} has a new password.` },
      );
      if (done) onclose();
    } catch (failure) {
      toasts.showError(failure);
    } finally {
      busy = false;
    }
  }
</script>

<Dialog title="Password for {coder.name}" {onclose} onsubmit={save}>
  <p class="muted">
    A password keeps people from coding under the wrong name. It does not encrypt the project.
  </p>
  <Field label="New password">
    <input
      class="input"
      type="password"
      autocomplete="new-password"
      required
      bind:value={password}
    />
  </Field>
  <Field label="Once more" {error}>
    <input
      class="input"
      type="password"
      autocomplete="new-password"
      required
      bind:value={repeated}
    />
  </Field>
  {#snippet actions()}
    <button type="button" class="button" onclick={onclose}>Cancel</button>
    <button class="button primary" aria-busy={busy}>Set password</button>
  {/snippet}
</Dialog>
