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

/** Steps of this many degrees keep successive hues far apart, however many there are. */
const GOLDEN_ANGLE = 137.508;
const LIGHTNESSES = [0.42, 0.56, 0.34];
const SATURATION = 0.62;

const AUTOMATIC: readonly Colour[] = Array.from({ length: 360 }, (_, index) =>
  colourOfHue(205 + index * GOLDEN_ANGLE, LIGHTNESSES[index % LIGHTNESSES.length]),
);
const UNCHOSEN: ReadonlySet<Colour> = new Set([BLACK, ...AUTOMATIC]);

/** The colour of a variable's new entity, by how many it has already. */
export function automaticColour(index: number): Colour {
  return AUTOMATIC[index % AUTOMATIC.length];
}

/** False for the desktop's black and for automatic colours, which give way to any that a person picked. */
export function isChosenColour(colour: Colour): boolean {
  return !UNCHOSEN.has(colour);
}

/** HSL to RGB, as in CSS Color 4. */
function colourOfHue(degrees: number, lightness: number): Colour {
  const range = SATURATION * Math.min(lightness, 1 - lightness);
  const channel = (offset: number): number => {
    const sector = (offset + degrees / 30) % 12;
    return Math.round(
      255 * (lightness - range * Math.max(-1, Math.min(sector - 3, 9 - sector, 1))),
    );
  };
  return colourOf([channel(0), channel(8), channel(4)]);
}
