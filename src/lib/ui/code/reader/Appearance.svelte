<script lang="ts">
  import ALargeSmall from '@lucide/svelte/icons/a-large-small';
  import { Popover } from 'bits-ui';
  import { inNumberOrder } from '$lib/model/queries';
  import type { Colour } from '$lib/model/records';
  import Field from '../../kit/Field.svelte';
  import Segmented from '../../kit/Segmented.svelte';
  import { useSession } from '../../session/session.svelte';
  import { useCoding } from '../coding.svelte';

  const session = useSession();
  const coding = useCoding();
  const legend: { name: string; colour: Colour }[] = $derived(
    coding.colourBy.value === 'coder'
      ? inNumberOrder(session.project.coders.values())
      : coding.types.map(({ label, colour }) => ({ name: label, colour })),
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
          <Segmented
            label="Colour of highlights"
            options={[
              { value: 'type', label: 'By type' },
              { value: 'coder', label: 'By coder' },
            ]}
            bind:value={coding.colourBy.value}
          />
          <ul class="plain-list small">
            {#each legend as { name, colour }, index (index)}
              <li><span class="swatch" style:background={colour}></span> {name}</li>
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
    width: 16rem;
    max-height: var(--bits-popover-content-available-height);
    padding: var(--space-4);
    overflow: auto;
    border-radius: var(--radius);
    background: var(--surface);
    box-shadow: var(--shadow);
  }
  input {
    height: var(--control);
  }
</style>
