import type { Tie } from '$lib/analysis/picture/ties';
import type { Drawing } from '$lib/formats/figures/drawing';
import type { Target } from '$lib/network/results';
import type { Part } from './stage';

/** The chosen node or tie. It is held by name, so that it lasts from one slice to the next. */
export class Selection {
  private keys: readonly string[] = $state.raw([]);

  readonly part: Part | undefined = $derived.by(() => {
    const drawing = this.drawing();
    const [first, second] = this.keys.map((key) =>
      drawing?.nodes.findIndex((node) => node.key === key),
    );
    if (second === undefined) return first === -1 ? undefined : first;
    return drawing?.ties.find(({ source, target }: Tie) => source === first && target === second);
  });

  constructor(
    private readonly drawing: () => Drawing | undefined,
    private readonly announce: (target: Target | undefined) => void,
  ) {}

  choose(part: Part | undefined): void {
    const nodes = this.drawing()?.nodes ?? [];
    const ends =
      part === undefined ? [] : typeof part === 'number' ? [part] : [part.source, part.target];
    const [first, second] = ends.map((node) => nodes[node]);
    this.keys = ends.map((node) => nodes[node].key);
    if (second) this.announce({ kind: 'cell', row: first.name, column: second.name });
    else this.announce(first && { kind: 'node', axis: first.axis, label: first.name });
  }
}
