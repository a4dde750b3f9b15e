<script lang="ts">
  import type { Tie } from '$lib/analysis/picture/ties';
  import { formatWeight } from '$lib/model/text/words';

  interface Props {
    ties: readonly Tie[];
    threshold: number;
  }
  let { ties, threshold = $bindable() }: Props = $props();
  const STEPS = 100;

  /** Weights are very uneven, so the slider steps through those that occur. */
  const stops: number[] = $derived.by(() => {
    const weights = [...new Set(ties.map(({ strength }) => strength))].reverse();
    if (weights.length <= STEPS) return weights;
    const last = weights.length - 1;
    return Array.from(
      { length: STEPS + 1 },
      (_, step) => weights[Math.round((step * last) / STEPS)],
    );
  });
  const step: number = $derived(stops.filter((stop) => stop < threshold).length);
  const text: string = $derived(threshold > 0 ? `≥ ${formatWeight(threshold)}` : 'all');
</script>

<label class="threshold">
  <span class="small muted">Ties</span>
  <input
    type="range"
    aria-label="Ties: least weight shown"
    aria-valuetext={text}
    max={Math.max(1, stops.length - 1)}
    value={step}
    disabled={stops.length < 2 && threshold === 0}
    oninput={({ currentTarget: { valueAsNumber: at } }) => (threshold = at && (stops[at] ?? 0))}
  />
  <span class="value small">{text}</span>
</label>

<style>
  .threshold {
    display: flex;
    flex: 1 1 9.5rem;
    gap: var(--space-1);
    align-items: center;
  }
  input {
    flex: 1;
    width: 4rem;
    max-width: 12rem;
    height: var(--control);
    margin: 0;
  }
  .value {
    min-width: 3.25rem;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
</style>
