<script lang="ts">
  type Point = readonly [x: number, y: number, radius: number];

  const FOR: readonly Point[] = [
    [46, 52, 9],
    [104, 30, 7],
    [112, 92, 13],
    [40, 122, 7],
    [92, 156, 9],
  ];
  const AGAINST: readonly Point[] = [
    [236, 44, 8],
    [296, 72, 10],
    [230, 112, 12],
    [284, 150, 7],
  ];

  const tiesWithin = (points: readonly Point[]): string =>
    points
      .flatMap(([x, y], index) =>
        points.slice(index + 1, index + 3).map(([a, b]) => `M${x} ${y}L${a} ${b}`),
      )
      .join('');
</script>

<section>
  <div class="stack">
    <h2>Find the coalitions in a debate</h2>
    <p class="muted">
      Mark who says what in your texts, for or against, and see the network of actors and ideas. It
      works offline, and your projects stay on this device.
    </p>
  </div>
  <svg viewBox="0 0 330 180" aria-hidden="true">
    <path class="conflict" d="M112 92 230 112M104 30 236 44M92 156 230 112" />
    {#each [FOR, AGAINST] as points, side (side)}
      <g class={side === 0 ? 'for' : 'against'}>
        <path d={tiesWithin(points)} />
        {#each points as [cx, cy, r] (cx)}<circle {cx} {cy} {r} />{/each}
      </g>
    {/each}
  </svg>
</section>

<style>
  section {
    display: flex;
    gap: var(--space-5);
    align-items: center;
    justify-content: space-between;
    padding-block: clamp(0rem, 5vh, 4rem) var(--space-4);
  }
  h2 {
    font-family: var(--font-reading);
    font-size: clamp(1.75rem, 4vw, 2.375rem);
    font-weight: 600;
    letter-spacing: -0.015em;
    line-height: 1.15;
  }
  p {
    max-width: 32rem;
    font-size: var(--text-large);
  }
  svg {
    flex: 0 0 34%;
    min-width: 0;
  }
  .for {
    color: var(--agree);
  }
  .against {
    color: var(--disagree);
  }
  path {
    fill: none;
    stroke: currentcolor;
    stroke-opacity: 0.45;
    stroke-width: 2;
  }
  .conflict {
    color: var(--border-strong);
    stroke-dasharray: 3 6;
    stroke-linecap: round;
    stroke-opacity: 1;
  }
  circle {
    fill: currentcolor;
    stroke: var(--page);
    stroke-width: 3;
  }
  @media (width < 36rem) {
    svg {
      display: none;
    }
  }
</style>
