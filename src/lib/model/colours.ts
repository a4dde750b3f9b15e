import type { Colour } from './records';

export type Rgb = readonly [red: number, green: number, blue: number];

/** The colour that the desktop gives to a new entity. */
export const BLACK: Colour = '#000000';

/** Begins with Okabe and Ito's set, which colour-blind readers can tell apart. */
export const PALETTE: readonly Colour[] = [
  '#0072b2',
  '#e69f00',
  '#009e73',
  '#cc79a7',
  '#56b4e9',
  '#d55e00',
  '#7b5ea7',
  '#b5a800',
  '#8c564b',
  '#17a2a8',
  '#a61c5c',
  '#6b7280',
];

export function paletteColour(index: number): Colour {
  return PALETTE[index % PALETTE.length];
}

export function isColour(text: string): boolean {
  return /^#[0-9a-f]{6}$/.test(text);
}

export function colourOf(rgb: Rgb): Colour {
  return `#${rgb.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}

export function rgbOf(colour: Colour): Rgb {
  const bits = parseInt(colour.slice(1), 16);
  return [bits >> 16, (bits >> 8) & 255, bits & 255];
}
