import type { Line, Size, Viewport } from '$lib/figures/network/scene';
import { nextFrame, type Cancel } from '../kit/schedule';
import { contextOf } from './measure-text';
import { paintLines, reset } from './paint';

const LINES_AT_A_TIME = 50;
const FRAME_BUDGET_MS = 8;

/**
 * The canvas under the nodes. Thousands of ties take many frames to paint, so they are painted out
 * of sight, a few at a time, while the last finished image moves with the view.
 */
export class TieLayer {
  private readonly front: CanvasRenderingContext2D;
  private back?: CanvasRenderingContext2D;
  private paintedAt?: Viewport;
  private cancelPaint?: Cancel;

  constructor(private readonly canvas: HTMLCanvasElement) {
    this.front = contextOf(canvas);
  }

  paintNow(lines: readonly Line[], view: Viewport, size: Size): void {
    this.begin(view, size);
    paintLines(this.front, lines);
  }

  paintGradually(lines: readonly Line[], view: Viewport, size: Size): void {
    this.stop();
    const back = (this.back ??= contextOf(document.createElement('canvas'), {
      willReadFrequently: true,
    }));
    reset(back, size);
    let done = 0;
    const step = (): void => {
      const deadline = performance.now() + FRAME_BUDGET_MS;
      while (done < lines.length && performance.now() < deadline) {
        paintLines(back, lines.slice(done, (done += LINES_AT_A_TIME)));
        // Reading makes the browser paint now, and not everything in one stall at the end.
        back.getImageData(0, 0, 1, 1);
      }
      if (done < lines.length) this.cancelPaint = nextFrame(step);
      else {
        this.begin(view, size);
        this.front.drawImage(back.canvas, 0, 0, size.width, size.height);
      }
    };
    this.cancelPaint = nextFrame(step);
  }

  /** Stops painting, and moves the last image to where the view now is. */
  follow(view: Viewport): void {
    this.stop();
    this.canvas.dataset.painted = 'false';
    if (!this.paintedAt) return;
    const scale = view.k / this.paintedAt.k;
    const [x, y] = [view.x - this.paintedAt.x * scale, view.y - this.paintedAt.y * scale];
    this.canvas.style.transform = `translate(${x}px, ${y}px) scale(${scale})`;
  }

  dim(dimmed: boolean): void {
    this.canvas.style.opacity = dimmed ? '0.2' : '';
  }

  stop(): void {
    this.cancelPaint?.();
  }

  private begin(view: Viewport, size: Size): void {
    this.stop();
    reset(this.front, size);
    this.paintedAt = view;
    this.canvas.dataset.painted = 'true';
    const box = { width: `${size.width}px`, height: `${size.height}px`, transform: '' };
    Object.assign(this.canvas.style, box);
  }
}
