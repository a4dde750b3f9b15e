<script lang="ts">
  import Lightbulb from '@lucide/svelte/icons/lightbulb';
  import ThumbsUp from '@lucide/svelte/icons/thumbs-up';
  import Users from '@lucide/svelte/icons/users';
  import { QUESTIONS, type Question } from './questions';

  const { current, onask }: { current?: Question; onask: (question: Question) => void } = $props();
  const ICONS = [Users, ThumbsUp, Lightbulb];
  const name = $props.id();
</script>

<div role="radiogroup" aria-label="Question">
  {#each QUESTIONS as question, at (question.title)}
    {@const Icon = ICONS[at]}
    <label>
      <input type="radio" {name} checked={question === current} onchange={() => onask(question)} />
      <Icon />
      <span class="grow">
        <strong>{question.title}</strong>
        <span class="small muted">{question.hint}</span>
      </span>
    </label>
  {/each}
</div>

<style>
  div {
    display: grid;
    gap: var(--space-2);
    margin-bottom: var(--space-4);
  }
  label {
    position: relative;
    display: flex;
    gap: var(--space-3);
    align-items: center;
    padding: var(--space-2) var(--space-3);
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
    color: var(--muted);
  }
  label:hover {
    background: var(--hover);
  }
  label:has(:checked) {
    border-color: var(--accent);
    background: var(--accent-soft);
    color: var(--accent);
    box-shadow: inset 0 0 0 1px var(--accent);
  }
  label:has(:focus-visible) {
    outline: 2px solid var(--accent);
    outline-offset: 2px;
  }
  strong {
    display: block;
    color: var(--text);
    font-weight: 600;
  }
  .small {
    display: block;
  }
  label > input[type='radio'] {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    opacity: 0;
    cursor: pointer;
  }
</style>
