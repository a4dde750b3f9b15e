<script lang="ts">
  import Dialog from '../kit/Dialog.svelte';
  import Notice from '../kit/Notice.svelte';
  import Progress from '../kit/Progress.svelte';
  import MergeOffer from './MergeOffer.svelte';
  import CodeMappingDialog from '../refi/CodeMappingDialog.svelte';
  import type { OpenFlow, Step } from './open-flow.svelte';
  import PassphraseDialog from './PassphraseDialog.svelte';
  import ReportDialog from './ReportDialog.svelte';
  import ZoneDialog from './ZoneDialog.svelte';

  const { flow, step }: { flow: OpenFlow; step: Step } = $props();
  const onclose = (): void => flow.cancel();
</script>

{#if step.kind === 'zone'}
  <ZoneDialog question={step.question} onanswer={step.answer} {onclose} />
{:else if step.kind === 'passphrase'}
  <PassphraseDialog
    fileName={flow.fileName}
    wasWrong={step.wasWrong}
    onanswer={step.answer}
    {onclose}
  />
{:else if step.kind === 'codes'}
  <CodeMappingDialog survey={step.survey} onanswer={step.answer} oncancel={onclose} />
{:else if step.kind === 'report'}
  <ReportDialog report={step.report} onanswer={step.answer} {onclose} />
{:else if step.kind === 'offer'}
  <MergeOffer
    fileName={flow.fileName}
    copies={step.copies}
    lacksTexts={step.lacksTexts}
    onanswer={step.answer}
    {onclose}
  />
{:else if step.kind === 'failed'}
  {@const goOn = (): void => step.answer(undefined)}
  <Dialog title="This file did not open" onclose={goOn} onsubmit={goOn}>
    <p><strong dir="auto">{flow.fileName}</strong></p>
    <Notice tone="error">{step.message}</Notice>
    {#snippet actions()}<button class="button primary" data-autofocus>Go back</button>{/snippet}
  </Dialog>
{:else}
  <Dialog title="Opening {flow.fileName}" {onclose}>
    <Progress
      label={step.kind === 'storing' ? 'Storing it on this device…' : 'Reading the file…'}
      oncancel={onclose}
    />
  </Dialog>
{/if}
