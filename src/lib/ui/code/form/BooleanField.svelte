<script lang="ts">
  import { westernDigits } from '$lib/model/text/words';
  import { keyOf } from '../../kit/keys';
  import Segmented from '../../kit/Segmented.svelte';
  import type { FieldProps } from './field';

  const { variable, value, disabled, onanswer, onnext }: FieldProps<boolean> = $props();
  const KEYS: Readonly<Record<string, boolean>> = {
    y: true,
    '+': true,
    1: true,
    n: false,
    '-': false,
    0: false,
  };

  function onkeydown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const answer = KEYS[westernDigits(keyOf(event)).toLowerCase()];
    if (answer === undefined && event.key !== 'Enter') return;
    event.preventDefault();
    event.stopPropagation();
    if (answer === undefined) onnext();
    else void onanswer(answer);
  }
</script>

<div class="stack" role="presentation" {onkeydown}>
  <Segmented
    label={variable.name}
    options={[
      { value: true, label: 'Yes' },
      { value: false, label: 'No' },
    ]}
    {value}
    {disabled}
    onchange={onanswer}
  />
</div>
