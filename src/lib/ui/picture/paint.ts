import type { Theme } from '$lib/figures/network/theme';
import { LINE_HEIGHT, type Label } from '$lib/figures/network/labels';
import {
  BASELINE,
  HALO_WIDTH,
  SQUARE_SIDE,
  type Line,
  type Mark,
  type Stroke,
  type Size,
} from '$lib/figures/network/scene';
import { LABEL_FONT } from './measure-text';

type Context = CanvasRenderingContext2D;

/** Finer than this costs time and shows nothing more. */
const MAX_PIXEL_RATIO = 2;

/** Empties a canvas, sizes it for the screen, and scales it to CSS pixels. */
export function reset(context: Context, size: Size): void {
  const { canvas } = context;
  const ratio = Math.min(devicePixelRatio, MAX_PIXEL_RATIO);
  const [width, height] = [size.width, size.height].map((side) => Math.ceil(side * ratio) || 1);
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  context.setTransform(ratio, 0, 0, ratio, 0, 0);
  context.clearRect(0, 0, size.width + 1, size.height + 1);
}

export function paintLines(context: Context, lines: readonly Line[]): void {
  let current: Stroke | undefined;
  context.save();
  for (const { stroke, from, to, head } of lines) {
    if (stroke !== current) {
      current = stroke;
      context.strokeStyle = context.fillStyle = stroke.colour;
      context.lineWidth = stroke.width;
      context.globalAlpha = stroke.opacity;
      context.setLineDash([...stroke.dash]);
    }
    context.beginPath();
    context.moveTo(from.x, from.y);
    context.lineTo(to.x, to.y);
    context.stroke();
    if (!head) continue;
    context.beginPath();
    for (const { x, y } of head) context.lineTo(x, y);
    context.fill();
  }
  context.restore();
}

function trace(context: Context, { shape, x, y, radius }: Mark, extra = 0): void {
  const half = radius * SQUARE_SIDE + extra;
  context.beginPath();
  if (shape === 'circle') context.arc(x, y, radius + extra, 0, 2 * Math.PI);
  else context.rect(x - half, y - half, 2 * half, 2 * half);
}

export function paintMarks(context: Context, marks: readonly Mark[]): void {
  context.lineWidth = 1;
  for (const mark of marks) {
    trace(context, mark);
    context.fillStyle = mark.fill;
    context.strokeStyle = mark.outline;
    context.fill();
    context.stroke();
  }
}

export function paintRing(context: Context, mark: Mark, theme: Theme): void {
  trace(context, mark, 2.5);
  context.lineWidth = 2;
  context.strokeStyle = theme.text;
  context.stroke();
}

export function paintPin(context: Context, mark: Mark, theme: Theme): void {
  const head = {
    shape: 'circle',
    radius: 2.5,
    fill: theme.text,
    outline: theme.background,
  } as const;
  paintMarks(context, [{ ...mark, ...head }]);
}

export function paintLabels(
  context: Context,
  labels: readonly Label[],
  marks: readonly Mark[],
  theme: Theme,
): void {
  context.font = LABEL_FONT;
  context.lineJoin = 'round';
  context.fillStyle = theme.text;
  for (const { node, lines, align, offset, leader } of labels) {
    const { x, y } = marks[node];
    if (leader) {
      context.strokeStyle = theme.text;
      context.lineWidth = 0.75;
      context.beginPath();
      for (const end of leader) context.lineTo(x + end.x, y + end.y);
      context.stroke();
    }
    context.textAlign = align === 'middle' ? 'center' : align;
    context.strokeStyle = theme.background;
    context.lineWidth = HALO_WIDTH;
    for (const paint of ['strokeText', 'fillText'] as const) {
      lines.forEach((line, index) =>
        context[paint](line, x + offset.x, y + offset.y + index * LINE_HEIGHT + BASELINE),
      );
    }
  }
}
