import { required } from '$lib/model/errors';
import { FIGURE_FONT } from '$lib/figures/network/theme';
import { LABEL_SIZE } from '$lib/figures/network/labels';

export const LABEL_FONT = `${LABEL_SIZE}px ${FIGURE_FONT}`;

let ruler: CanvasRenderingContext2D | undefined;

export function contextOf(
  canvas: HTMLCanvasElement,
  settings?: CanvasRenderingContext2DSettings,
): CanvasRenderingContext2D {
  return required(canvas.getContext('2d', settings), 'canvas');
}

/** In pixels, in the font of figures. */
export function measureText(text: string): number {
  ruler ??= Object.assign(contextOf(document.createElement('canvas')), { font: LABEL_FONT });
  return ruler.measureText(text).width;
}
