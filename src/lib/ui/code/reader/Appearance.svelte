<script lang="ts">
  import ALargeSmall from '@lucide/svelte/icons/a-large-small';
  import { Popover } from 'bits-ui';
  import { variablesOf } from '$lib/model/queries';
  import { compareLabels } from '$lib/model/text/label-order';
  import Field from '../../kit/Field.svelte';
  import { useSession } from '../../session/session.svelte';
  import { useCoding } from '../coding.svelte';
  import type { Shade } from './colouring';

  const session = useSession();
  const coding = useCoding();
  /** The colours that this document shows. */
  const legend: Shade[] = $derived(
    [
      ...new Map(
        coding.statements.map(coding.shadeOf).map((shade) => [shade.name, shade]),
      ).values(),
    ].sort((a, b) => compareLabels(a.name, b.name)),
  );
</script>

<Popover.Root>
  <Popover.Trigger
    class="button quiet icon"
    aria-label="Text size and colours"
    title="Text size and colours"
  >
    <ALargeSmall />
  </Popover.Trigger>
  <Popover.Content align="end" sideOffset={4} collisionPadding={8} strategy="fixed">
    {#snippet child({ wrapperProps, props })}
      <div {...wrapperProps}>
        <div {...props} class="appearance stack" aria-label="Text size and colours">
          <Field label="Text size">
            <input type="range" min="13" max="32" bind:value={coding.textSize.value} />
          </Field>
          <label class="choice">
            <input type="checkbox" bind:checked={coding.showsLabels.value} />Labels beside passages
          </label>
          <Field label="Colour passages by">
            <select class="input" bind:value={coding.colourBy.value}>
              <option value="type">Statement type</option>
              <option value="coder">Coder</option>
              {#each coding.types as type (type.id)}
                {@const variables = variablesOf(session.project, type.id).filter(
                  ({ dataType }) => dataType !== 'long text',
                )}
                {#if variables.length > 0}
                  <optgroup label={type.label}>
                    {#each variables as { id, name } (id)}<option value={id}>{name}</option>{/each}
                  </optgroup>
                {/if}
              {/each}
            </select>
          </Field>
          <ul class="plain-list small" aria-label="Colours in this document">
            {#each legend as { name, colour } (name)}
              <li><span class="swatch" style:background={colour}></span><bdi>{name}</bdi></li>
            {/each}
          </ul>
        </div>
      </div>
    {/snippet}
  </Popover.Content>
</Popover.Root>

<style>
  .appearance {
    z-index: 50;
    gap: var(--space-2);
    width: 18rem;
    max-height: var(--bits-popover-content-available-height);
    padding: var(--space-4);
    overflow: auto;
    border-radius: var(--radius);
    background: var(--surface);
    box-shadow: var(--shadow);
  }
  input[type='range'] {
    height: var(--control);
  }
  li {
    display: flex;
    gap: var(--space-2);
    align-items: baseline;
  }
</style>
