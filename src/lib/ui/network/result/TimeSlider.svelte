<script lang="ts">
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import { counted, formatCount } from '$lib/model/text/words';
  import type { Method } from '$lib/network/options/options';
  import type { Timeline } from '$lib/network/results';
  import IconButton from '../../kit/IconButton.svelte';
  import { after } from '../../kit/schedule';
  import { sliceLabel } from '../options/time-modes';

  interface Props {
    timeline: Timeline;
    method: Method;
    index: number;
    /** Playing waits for each slice. */
    busy: boolean;
    onchange: (index: number) => void;
  }
  const { timeline, method, index, busy, onchange }: Props = $props();
  const MOST_BARS = 240;
  let playing = $state(false);
  const length: number = $derived(timeline.times.length);
  const at: number = $derived(Math.min(index, length - 1));
  const label: string = $derived(sliceLabel(timeline, at, method));
  const barCount: number = $derived(Math.min(length, MOST_BARS));

  /** In a long series, a bar stands for the fullest of several slices. */
  const heights: number[] = $derived.by(() => {
    const bars = new Array<number>(barCount).fill(0);
    timeline.counts.forEach(
      (count, slice) => (bars[barOf(slice)] = Math.max(bars[barOf(slice)], count)),
    );
    const most = Math.max(1, ...bars);
    return bars.map((count) => (count === 0 ? 0 : Math.max(0.06, count / most)));
  });

  function barOf(slice: number): number {
    return Math.floor((slice * barCount) / length);
  }

  function barPath(bar: number): string {
    return `M${bar + 0.08} 1v${-heights[bar]}h0.84V1z`;
  }

  function toggle(): void {
    if (!playing && at === length - 1) onchange(0);
    playing = !playing;
  }

  $effect(() => {
    if (!playing || busy) return;
    const next = at + 1;
    if (next >= length) {
      playing = false;
      return;
    }
    // Short series give each slice time to be read; long ones run like a film.
    return after(Math.min(1500, Math.max(350, 20_000 / length)), () => onchange(next));
  });
</script>

<div class="slider" role="group" aria-label="Time" style:--bars={barCount}>
  <IconButton
    icon={playing ? Pause : Play}
    label={playing ? 'Pause' : 'Play'}
    disabled={length < 2}
    onclick={toggle}
  />
  <div class="grow">
    <p class="row small">
      <strong class="grow" data-testid="slice">{label}</strong>
      <span class="muted">
        {counted(timeline.counts[at], 'statement')} · slice {formatCount(at + 1)} of {formatCount(
          length,
        )}
      </span>
    </p>
    <svg
      viewBox="0 0 {barCount} 1"
      preserveAspectRatio="none"
      role="img"
      aria-label="Statements per slice"
    >
      <path d={heights.map((_, bar) => barPath(bar)).join('')} />
      <path class="current" d={barPath(barOf(at))} />
    </svg>
    <input
      type="range"
      min="0"
      max={length - 1}
      aria-label="Slice"
      aria-valuetext="{label}, {counted(timeline.counts[at], 'statement')}"
      bind:value={() => at, onchange}
      onpointerdown={() => (playing = false)}
    />
  </div>
</div>

<style>
  .slider {
    display: flex;
    flex: none;
    gap: var(--space-3);
    align-items: end;
    padding: var(--space-2) var(--space-5) var(--space-1) var(--space-3);
    border-top: 1px solid var(--border);
    background: var(--surface);
  }
  svg {
    display: block;
    width: 100%;
    height: 2rem;
    margin-top: var(--space-1);
    fill: color-mix(in srgb, var(--border-strong) 45%, transparent);
  }
  .current {
    fill: var(--accent);
  }
  /* The thumb stops under the middle of the first and the last bar. */
  input {
    display: block;
    width: calc(100% - 100% / var(--bars) + 1rem);
    height: var(--control);
    margin: 0 calc(50% / var(--bars) - 0.5rem);
    cursor: pointer;
  }
</style>
