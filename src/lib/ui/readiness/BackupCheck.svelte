<script lang="ts">
  import Notice from '../kit/Notice.svelte';
  import Setting from '../kit/Setting.svelte';
  import { explain } from '../kit/toasts.svelte';
  import { dayInWords } from '../kit/words';
  import { OpenFlow } from '../opening/open-flow.svelte';
  import OpenDialogs from '../opening/OpenDialogs.svelte';
  import type { TestBackup } from './test-backup.svelte';

  const { test }: { test: TestBackup } = $props();
  const flow = new OpenFlow();
  const passedAt: number | undefined = $derived(test.passedAt.value);
  let input: HTMLInputElement;

  async function picked(): Promise<void> {
    const files = [...(input.files ?? [])];
    input.value = '';
    const [read] = await flow.read(files);
    if (read) await test.check(read.project);
  }
</script>

<Setting
  title="Test backup"
  status={passedAt ? `Passed ${dayInWords(passedAt)}` : 'Not done yet'}
  tone={passedAt ? 'good' : 'warning'}
>
  {#if passedAt}
    A file was saved from this device and opened again. You can delete it.
  {:else if test.saved.value}
    Now find the file that begins with “{test.saved.value.name}”, and open it here.
  {:else}
    Save a small invented project, then open its file. That shows that backups work on this device,
    and where they go.
  {/if}
  {#snippet actions()}
    <button class="button" disabled={test.task.busy} onclick={() => test.save()}>
      Save a test file
    </button>
    {#if test.saved.value}
      <button class="button primary" onclick={() => input.click()}>Open the test file</button>
    {/if}
  {/snippet}
</Setting>
{#if test.task.error}<Notice tone="error">{explain(test.task.error)}</Notice>{/if}
<input bind:this={input} type="file" hidden data-testid="test-file" onchange={picked} />
{#if flow.step}<OpenDialogs {flow} step={flow.step} />{/if}
