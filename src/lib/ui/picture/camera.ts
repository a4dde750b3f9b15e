import { select, type Selection } from 'd3-selection';
import { zoom, zoomIdentity, type D3ZoomEvent, type ZoomBehavior } from 'd3-zoom';
import { SPACING, type Point } from '$lib/analysis/layout/frame';
import { fitView, type Size, type Viewport } from '$lib/figures/network/scene';
import type { Stage } from './stage';

const SCALE_RANGE: [number, number] = [0.02, 8];
const STEP = 60;
export const ZOOM_STEP = 1.5;
/** Nodes this many pixels apart can be told apart and picked up. */
const ROOMY = 28;
/** Added to the margin below, where the zoom buttons and the selected node's bar would hide nodes. */
const CONTROLS = 28;

/** Pans and zooms by wheel, drag, pinch and keys. It keeps the picture fitted until the user moves. */
export class Camera {
  private readonly behaviour: ZoomBehavior<HTMLElement, unknown>;
  private readonly surface: Selection<HTMLElement, unknown, null, undefined>;
  private framed: readonly Point[] = [];
  private moved = false;

  constructor(
    element: HTMLElement,
    private readonly stage: Stage,
    mayPan: () => boolean,
  ) {
    this.behaviour = zoom<HTMLElement, unknown>()
      .scaleExtent(SCALE_RANGE)
      .touchable(true)
      .filter((event: MouseEvent) => event.type === 'wheel' || (!event.button && mayPan()))
      .on('zoom', ({ transform }: D3ZoomEvent<HTMLElement, unknown>) => {
        this.moved = true;
        stage.look(transform);
      });
    this.surface = select(element).call(this.behaviour).on('dblclick.zoom', null);
  }

  get roomy(): boolean {
    return this.stage.view.k * SPACING >= ROOMY;
  }

  /** Sets what fitting shows. */
  frame(points: readonly Point[]): void {
    this.framed = points;
    if (!this.moved) this.fit();
  }

  /** From now on the view stays as it is. */
  hold(): void {
    this.moved = true;
  }

  fit(): void {
    const { width, height } = this.stage.size;
    this.set(fitView(this.framed, { width, height: Math.max(0, height - CONTROLS) }));
    this.moved = false;
  }

  resize(size: Size): void {
    const { view, size: before } = this.stage;
    this.stage.look(view, size);
    if (!this.moved) this.fit();
    else this.pan((size.width - before.width) / 2, (size.height - before.height) / 2);
  }

  zoomBy(factor: number): void {
    this.behaviour.scaleBy(this.surface, factor);
  }

  /** Brings a point to the middle, unless it is already in clear view. */
  reveal({ x, y }: Point): void {
    if (!this.moved && this.roomy) return;
    const { width, height } = this.stage.size;
    const k = Math.max(this.stage.view.k, (2 * ROOMY) / SPACING);
    this.set({ k, x: width / 2 - x * k, y: height / 2 - y * k });
  }

  /** Says whether the key had a meaning. */
  press(key: string): boolean {
    const actions: Partial<Record<string, () => void>> = {
      ArrowLeft: () => this.pan(STEP, 0),
      ArrowRight: () => this.pan(-STEP, 0),
      ArrowUp: () => this.pan(0, STEP),
      ArrowDown: () => this.pan(0, -STEP),
      '+': () => this.zoomBy(ZOOM_STEP),
      '=': () => this.zoomBy(ZOOM_STEP),
      '-': () => this.zoomBy(1 / ZOOM_STEP),
      '0': () => this.fit(),
    };
    actions[key]?.();
    return key in actions;
  }

  private pan(across: number, down: number): void {
    const { k, x, y } = this.stage.view;
    this.set({ k, x: x + across, y: y + down });
  }

  private set({ k, x, y }: Viewport): void {
    this.behaviour.transform(this.surface, zoomIdentity.translate(x, y).scale(k));
  }
}
