<script lang="ts">
  import type { StatementGroup, Target } from '$lib/network/results';
  import type { Slice } from '$lib/network/slice';
  import { placeOf, titleOf, valueText } from '../result/matrix-cells';
  import { droppedTitle } from './quotes';
  import QuotesPanel from './QuotesPanel.svelte';
  import { sliceLabel } from '../options/time-modes';

  interface Props {
    slice: Slice;
    target: Target;
    groups: StatementGroup[] | undefined;
    onclose: () => void;
  }
  const { slice, target, groups, onclose }: Props = $props();

  const title: string = $derived.by(() => {
    if (target.kind === 'dropped') return droppedTitle(slice.options, target.reason);
    return titleOf(slice.network ?? { mode: 'onemode', directed: false }, target);
  });
  const note: string = $derived.by(() => {
    const { network, summary, index, options } = slice;
    if (!network || target.kind === 'dropped') return '';
    const place = target.kind === 'cell' && placeOf(network, target);
    return [
      place && `weight ${valueText(network, place)}`,
      summary.timeline && sliceLabel(summary.timeline, index, options),
    ]
      .filter(Boolean)
      .join(' · ');
  });
</script>

<QuotesPanel {title} {note} {groups} filters={slice.options} {onclose} />
