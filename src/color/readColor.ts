import { parseColor, shownHex, toOklch, toRgb } from './colorSpaces';

/** A colour as a palette stores it, or why the text is none. `problem` follows the quoted text in a sentence. */
export type ColorReading = { color: string; problem?: undefined } | { color?: undefined; problem: string };

export const NOT_A_COLOR = 'which is not a colour';

// A channel this far outside sRGB still rounds to the same 8 bits.
const ROUNDING = 0.5 / 255;

const round = (value: number, digits: number): number => +value.toFixed(digits);

/** Reads an opaque CSS colour. It becomes hex, unless it lies outside sRGB and hex would dull it. */
export function readColor(text: string): ColorReading {
  const parsed = parseColor(text);
  // culori leaves out a channel that is `none`, which CSS counts as zero.
  const { r = 0, g = 0, b = 0 } = parsed ? toRgb(parsed) : {};
  if (!parsed || !Number.isFinite(r + g + b)) return { problem: NOT_A_COLOR };
  if ((parsed.alpha ?? 1) < 1) {
    const opacity = Math.floor(parsed.alpha! * 100);
    return { problem: `which is see-through (${opacity}% opaque), so its contrast depends on what lies behind it` };
  }

  const isSrgb = ['rgb', 'hsl', 'hwb'].includes(parsed.mode);
  if (isSrgb || [r, g, b].every((channel) => channel > -ROUNDING && channel < 1 + ROUNDING)) {
    return { color: shownHex({ mode: 'rgb', r, g, b }) };
  }
  const { l, c, h = 0 } = toOklch({ mode: 'rgb', r, g, b });
  return { color: `oklch(${round(Math.min(1, Math.max(0, l)), 5)} ${round(c, 5)} ${round(h, 3)})` };
}
