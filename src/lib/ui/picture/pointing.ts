import type { Point } from '$lib/analysis/layout/frame';
import type { Part, Stage } from './stage';

export interface PointerActions {
  mayDrag(node: number): boolean;
  drag(node: number, to: Point): void;
  choose(part: Part | undefined): void;
}

interface Press {
  readonly at: Point;
  /** The node under the pointer, and the way from the pointer to its centre. */
  readonly held?: Point & { readonly node: number };
  moved: boolean;
}

/** In pixels: how near counts as a hit, and how far a press may stray and still be a tap. */
const REACH = { mouse: 4, finger: 12 };

/** Hovering, tapping and dragging nodes. A press that holds no node is left to the camera. */
export class Pointing {
  private press?: Press;

  constructor(
    private readonly element: HTMLElement,
    private readonly stage: Stage,
    private readonly actions: PointerActions,
  ) {
    element.addEventListener('pointerdown', (event) => this.down(event));
    element.addEventListener('pointermove', (event) => this.move(event));
    element.addEventListener('pointerup', (event) => this.up(event));
    element.addEventListener('pointercancel', () => (this.press = undefined));
    element.addEventListener('pointerleave', () => stage.hover(undefined));
  }

  get holdsNode(): boolean {
    return this.press?.held !== undefined;
  }

  private down(event: PointerEvent): void {
    // A second finger makes it a pinch.
    this.press = undefined;
    if (!event.isPrimary || event.button !== 0) return;
    const at = this.pointOf(event);
    const mark = this.stage.nodeAt(at, reachOf(event));
    const held =
      mark && this.actions.mayDrag(mark.node)
        ? { node: mark.node, x: mark.x - at.x, y: mark.y - at.y }
        : undefined;
    this.press = { at, held, moved: false };
    this.element.setPointerCapture(event.pointerId);
  }

  private move(event: PointerEvent): void {
    const { press, stage } = this;
    const at = this.pointOf(event);
    if (!press) {
      if (event.pointerType === 'mouse') this.hover(at);
      return;
    }
    press.moved ||= Math.hypot(at.x - press.at.x, at.y - press.at.y) > reachOf(event);
    if (!press.moved || !press.held) return;
    const { k, x, y } = stage.view;
    const { held } = press;
    this.actions.drag(held.node, { x: (at.x + held.x - x) / k, y: (at.y + held.y - y) / k });
  }

  private up(event: PointerEvent): void {
    const { press, stage } = this;
    this.press = undefined;
    if (!press || press.moved) return;
    const reach = reachOf(event);
    this.actions.choose(stage.nodeAt(press.at, reach)?.node ?? stage.tieAt(press.at, reach));
  }

  private hover(at: Point): void {
    const node = this.stage.nodeAt(at, REACH.mouse)?.node;
    this.stage.hover(node);
    this.element.style.cursor = node === undefined ? '' : 'pointer';
  }

  private pointOf({ clientX, clientY }: PointerEvent): Point {
    const { left, top } = this.element.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }
}

function reachOf({ pointerType }: PointerEvent): number {
  return pointerType === 'mouse' ? REACH.mouse : REACH.finger;
}
