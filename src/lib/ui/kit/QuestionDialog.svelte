<script lang="ts">
  import Dialog from './Dialog.svelte';
  import Field from './Field.svelte';
  import { AS_TYPED } from './keys';
  import type { OpenQuestion } from './questions.svelte';

  const { question }: { question: OpenQuestion } = $props();
  let text: string = $derived('label' in question ? (question.value ?? '') : '');
</script>

<Dialog
  title={question.title}
  onclose={() => question.answer()}
  onsubmit={() => question.answer(text.trim())}
>
  {#if question.text}<p>{question.text}</p>{/if}
  {#if 'label' in question}
    <Field label={question.label}>
      <input
        class="input"
        dir="auto"
        {...AS_TYPED}
        required
        pattern=".*\S.*"
        bind:value={text}
        onfocus={(event) => event.currentTarget.select()}
      />
    </Field>
  {/if}
  {#snippet actions()}
    <button type="button" class="button" onclick={() => question.answer()}>Cancel</button>
    {#if question.alternative}<button
        type="button"
        class="button"
        onclick={() => question.answer(question.alternative)}
      >
        {question.alternative}
      </button>{/if}
    <button class={['button', question.danger ? 'danger' : 'primary']}>{question.action}</button>
  {/snippet}
</Dialog>
