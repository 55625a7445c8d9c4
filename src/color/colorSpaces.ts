// The ESM build points this import at `culori/fn`, which tree-shakes but has no CommonJS form.
import {
  clampChroma,
  clampRgb,
  formatHex,
  modeA98,
  modeHsl,
  modeHwb,
  modeLab,
  modeLch,
  modeLrgb,
  modeOklab,
  modeOklch,
  modeP3,
  modeProphoto,
  modeRec2020,
  modeRgb,
  modeXyz50,
  modeXyz65,
  parse,
  useMode as register,
  type Color,
  type Oklab,
  type Oklch,
  type Rgb,
} from 'culori';

interface Converter<To> {
  (color: Color): To;
  (css: string): To | undefined;
}

export const toRgb: Converter<Rgb> = register(modeRgb);
export const toOklch: Converter<Oklch> = register(modeOklch);
export const toOklab: Converter<Oklab> = register(modeOklab);
const OTHER_CSS_SPACES = [
  ...[modeHsl, modeHwb, modeLab, modeLch, modeLrgb],
  ...[modeP3, modeA98, modeProphoto, modeRec2020, modeXyz50, modeXyz65],
];
for (const space of OTHER_CSS_SPACES) register(space as never);

/** Any CSS colour, in any case; a hex needs no `#`. */
export function parseColor(text: string): Color | undefined {
  try {
    return parse(text.trim().toLowerCase());
  } catch {
    // culori throws on some malformed colours, and returns undefined for the rest.
    return undefined;
  }
}

/** The colour as an sRGB screen shows it. */
export const shownHex = (color: Color | string): string =>
  formatHex(clampRgb(typeof color === 'string' ? toRgb(color)! : toRgb(color)));

/** Lightness, chroma and hue in OKLCH. */
export interface Tone {
  l: number;
  c: number;
  h: number;
}

export function toneOf(css: string): Tone {
  const { l, c, h = 0 } = toOklch(shownHex(css))!;
  return { l, c, h };
}

/** The nearest hex with this lightness and hue. */
export const toneHex = (tone: Tone): string => formatHex(clampChroma({ mode: 'oklch', ...tone }, 'oklch'));
