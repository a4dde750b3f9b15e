<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import type { TextChoice } from '$lib/formats/publish/rewrite-text';
  import { inNumberOrder } from '$lib/model/queries';
  import { isPartialCopy } from '$lib/model/team/assignments';
  import Notice from '../kit/Notice.svelte';
  import TaskStatus from '../kit/TaskStatus.svelte';
  import { useSession } from '../session/session.svelte';
  import PreviewCard from './PreviewCard.svelte';
  import type { Publishing } from './publishing.svelte';

  interface Props {
    publishing: Publishing;
    /** A heading and a few words, above the choices. */
    children?: Snippet;
  }
  const { publishing, children }: Props = $props();
  const session = useSession();

  const TEXTS: Readonly<Record<TextChoice, string>> = {
    all: 'Whole texts',
    passages: 'Only the coded passages',
    none: 'No words of the texts',
  };
  const variables: string[] = $derived.by(() => {
    const inUse = new Set([...session.project.entities.values()].map(({ variable }) => variable));
    const used = inNumberOrder(session.project.variables.values()).filter(({ id }) =>
      inUse.has(id),
    );
    return [...new Set(used.map(({ name }) => name))];
  });

  $effect(() => {
    void [publishing.options, session.project];
    untrack(() => void publishing.preview());
  });
</script>

<section class="card stack">
  {@render children?.()}
  {#if isPartialCopy(session.whole) || session.project !== session.whole}
    <Notice tone="warning">
      You see only a part of the project here, and the copy holds no more than that.
    </Notice>
  {/if}
  <div class="choices">
    <fieldset>
      <legend><h3>Texts</h3></legend>
      {#each Object.entries(TEXTS) as [value, label] (value)}
        <label class="choice">
          <input type="radio" name="texts" {value} bind:group={publishing.texts} />{label}
        </label>
      {/each}
    </fieldset>
    <fieldset>
      <legend><h3>Give pseudonyms to</h3></legend>
      {#each variables as name (name)}
        <label class="choice">
          <input type="checkbox" value={name} bind:group={publishing.variables} /><bdi>{name}</bdi>
        </label>
      {/each}
      <label class="choice">
        <input type="checkbox" bind:checked={publishing.pseudonymizeCoders} />the coders
      </label>
    </fieldset>
  </div>
  <p class="small muted">
    Names and aliases are replaced in texts, titles, notes, attributes and other variables too.
    Dates, roles and what someone said can still give them away, so read the copy before you publish
    it.
  </p>
</section>

<TaskStatus
  task={publishing.previewing}
  label="Making the preview…"
  onretry={() => publishing.preview()}
/>
{#if publishing.previewing.value}<PreviewCard
    {publishing}
    preview={publishing.previewing.value}
  />{/if}

<style>
  .choices {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(15rem, 100%), 1fr));
    gap: var(--space-3);
  }
  legend {
    padding: 0 0 var(--space-1);
  }
</style>
