<script lang="ts">
  import { helpLink } from '../help/help-link';
  import Dialog from '../kit/Dialog.svelte';
  import { FORM_KEYS, SHORTCUTS } from './shortcuts';

  const { onclose }: { onclose: () => void } = $props();
  const groups: (readonly [string, typeof FORM_KEYS])[] = [
    ...Object.entries(SHORTCUTS).map(
      ([title, shortcuts]) =>
        [
          title,
          shortcuts.map(
            ({ keys: [key], shown, does }) =>
              [shown ?? key[0].toUpperCase() + key.slice(1), does] as const,
          ),
        ] as const,
    ),
    ['In the form', FORM_KEYS],
  ];
</script>

<Dialog title="Keyboard shortcuts" wide {onclose}>
  <p><a href={helpLink('coding')}>The manual</a> explains each of these.</p>
  <div class="groups">
    {#each groups as [title, rows] (title)}
      <section class="stack">
        <h3>{title}</h3>
        <dl>
          {#each rows as [keys, does] (keys)}
            <dt class="row">
              {#each keys.split(' ') as key (key)}<kbd>{key}</kbd>{/each}
            </dt>
            <dd>{does}</dd>
          {/each}
        </dl>
      </section>
    {/each}
  </div>
  {#snippet actions()}
    <p class="muted small grow">Shift with the arrow keys selects freely. On a Mac, Ctrl is ⌘.</p>
    <button type="button" class="button" onclick={onclose}>Back to coding</button>
  {/snippet}
</Dialog>

<style>
  .groups {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(22rem, 100%), 1fr));
    gap: var(--space-5);
  }
  dl {
    display: grid;
    grid-template-columns: 7rem 1fr;
    gap: var(--space-2);
    align-items: baseline;
  }
</style>
