export type Triple = [number, number, number];

const NUMBER = String.raw`([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?(?:%|deg)?|none)`;
// Whole-string patterns: a colour that passes is also safe to write into a style sheet.
const FUNCTION = new RegExp(
  String.raw`^(rgb|hsl|oklab|oklch)a?\( *${NUMBER}[ ,]+${NUMBER}[ ,]+${NUMBER} *(?:[,/] *(?:1|100%) *)?\)$`,
);
const HEX = /^#(?:([\da-f]{3})f?|([\da-f]{6})(?:ff)?)$/;

const clip = (value: number): number => Math.min(1, Math.max(0, value));
const linear = (value: number): number => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
const read = (text: string, whole: number): number => (parseFloat(text) || 0) * (text.endsWith('%') ? whole / 100 : 1);

function fromHsl(hue: number, saturation: number, lightness: number): number[] {
  return [0, 8, 4].map((offset) => {
    const sector = (((offset + hue / 30) % 12) + 12) % 12;
    const swing = Math.max(-1, Math.min(sector - 3, 9 - sector, 1));
    return linear(lightness - saturation * Math.min(lightness, 1 - lightness) * swing);
  });
}

// Five decimals are far finer than a channel's 8 bits.
function fromOklab(lightness: number, a: number, b: number): number[] {
  const l = (lightness + 0.39634 * a + 0.2158 * b) ** 3;
  const m = (lightness - 0.10556 * a - 0.06385 * b) ** 3;
  const s = (lightness - 0.08948 * a - 1.29149 * b) ** 3;
  return [
    4.07674 * l - 3.30771 * m + 0.23097 * s,
    -1.26844 * l + 2.60976 * m - 0.34132 * s,
    -0.0042 * l - 0.70342 * m + 1.70761 * s,
  ];
}

function linearChannels(css: string): number[] | undefined {
  const hex = HEX.exec(css === 'white' ? '#fff' : css === 'black' ? '#000' : css);
  if (hex) return (hex[2] ?? hex[1]!.replace(/./g, '$&$&')).match(/../g)!.map((c) => linear(parseInt(c, 16) / 255));

  const [, space, x = '', y = '', z = ''] = FUNCTION.exec(css) ?? [];
  if (!space) return undefined;
  if (space === 'rgb') return [x, y, z].map((channel) => linear(read(channel, 255) / 255));
  if (space === 'hsl') return fromHsl(read(x, 1), clip(read(y, 100) / 100), clip(read(z, 100) / 100));
  const [lightness, second] = [clip(read(x, 1)), read(y, 0.4)];
  if (space === 'oklab') return fromOklab(lightness, second, read(z, 0.4));
  const hue = (read(z, 1) * Math.PI) / 180;
  return fromOklab(lightness, second * Math.cos(hue), second * Math.sin(hue));
}

/** The linear sRGB channels of an opaque palette colour, clipped; `undefined` for anything else. */
export const channelsOf = (css: string): Triple | undefined =>
  linearChannels(css.toLowerCase())?.map(clip) as Triple | undefined;

/** The WCAG luminance of such a colour. */
export function luminance(css: string): number | undefined {
  const channels = channelsOf(css);
  return channels && 0.2126 * channels[0] + 0.7152 * channels[1] + 0.0722 * channels[2];
}

/** The hex that lies `share` of the way from one colour to another, in linear light. */
export function mix(from: string, to: string, share: number): string {
  const end = channelsOf(to)!;
  const bytes = channelsOf(from)!.map((start, at) => {
    const value = start + (end[at]! - start) * share;
    const byte = Math.round(255 * (value <= 0.0031308 ? value * 12.92 : 1.055 * value ** (1 / 2.4) - 0.055));
    return byte.toString(16).padStart(2, '0');
  });
  return `#${bytes.join('')}`;
}

/** A colour mixed with white or black until it has this luminance. */
export function withLuminance(css: string, wanted: number): string {
  const now = luminance(css)!;
  return wanted > now
    ? mix(css, 'white', clip((wanted - now) / (1 - now)))
    : mix(css, 'black', clip(1 - wanted / now || 0));
}
