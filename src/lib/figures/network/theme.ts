import { colourOf, rgbOf, type Rgb } from '$lib/model/colours';
import type { Colour } from '$lib/model/records';
import type { Firmness } from '$lib/analysis/uncertainty/bootstrap';
import type { TieKind } from '$lib/analysis/picture/ties';

/** The colours of a picture that are not data. */
export interface Theme {
  readonly background: Colour;
  readonly text: Colour;
  readonly muted: Colour;
  readonly agreement: Colour;
  readonly conflict: Colour;
}

/** Figures are made for paper, whatever the screen's theme. */
export const PRINT_THEME: Theme = {
  background: '#ffffff',
  text: '#1c2323',
  muted: '#586060',
  agreement: '#14619e',
  conflict: '#a84300',
};

/** Fonts of equal widths, one of which every system has, so that labels fit wherever a file goes. */
export const FIGURE_FONT = "Helvetica, Arial, 'Liberation Sans', sans-serif";

/** In multiples of the line's width. They tell the kinds apart without colour. */
export const DASHES: Readonly<Record<TieKind, readonly number[]>> = {
  plain: [],
  agreement: [],
  conflict: [4, 2.5],
  mixed: [1, 1.5],
};

export function blend(from: Colour, to: Colour, share: number): Colour {
  const target = rgbOf(to);
  const channels = rgbOf(from).map((value, at) => Math.round(value + (target[at] - value) * share));
  return colourOf(channels as unknown as Rgb);
}

export function tieColour(kind: TieKind, theme: Theme): Colour {
  if (kind === 'agreement') return blend(theme.agreement, theme.muted, 0.45);
  if (kind === 'conflict') return theme.conflict;
  return kind === 'mixed' ? theme.text : theme.muted;
}

/** How much of a node's fill gives way to the background. */
const PALENESS: Readonly<Record<Exclude<Firmness, 'firm'>, number>> = {
  'fairly firm': 0.55,
  unsure: 0.92,
};

/** A node without a colour of its own is grey. The outline keeps any fill visible on any ground. */
export function nodeColours(
  colour: Colour | undefined,
  theme: Theme,
  firmness: Firmness = 'firm',
): { fill: Colour; outline: Colour } {
  const fill = colour ?? blend(theme.muted, theme.background, 0.55);
  if (firmness === 'firm') return { fill, outline: blend(fill, theme.text, 0.5) };
  return { fill: blend(fill, theme.background, PALENESS[firmness]), outline: fill };
}
