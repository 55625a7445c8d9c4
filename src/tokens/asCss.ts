import { parseColor, toRgb } from '../color/colorSpaces';
import type { Mode } from './Token';

const NUMBER = String.raw`-?[\d.]+`;
const BARE_HSL = new RegExp(String.raw`^${NUMBER}(deg)?[ ,]+${NUMBER}%[ ,]+${NUMBER}%( ?/ ?${NUMBER}%?)?$`);
const BARE_RGB = /^\d{1,3}[ ,]+\d{1,3}[ ,]+\d{1,3}$/;
const BARE_OKLCH = new RegExp(String.raw`^(0?\.\d+|[01]|[\d.]+%) (0?\.\d+|0) ${NUMBER}$`);

/** Spells out the short forms of a colour that token files use. */
export function asCss(text: string, mode: Mode): string {
  if (BARE_HSL.test(text)) return `hsl(${text.replace(/[ ,]+/g, ' ')})`;
  if (BARE_RGB.test(text)) return `rgb(${text.replace(/[ ,]+/g, ' ')})`;
  if (BARE_OKLCH.test(text)) return `oklch(${text})`;
  const [, light, dark] = /^light-dark\(((?:[^(),]|\([^()]*\))+),(.+)\)$/.exec(text) ?? [];
  if (light) return mode === 'dark' ? dark! : light;
  // Tokens Studio and Sass write rgba(#rrggbb, 0.5).
  const [, base = '', alpha] = /^rgba\(\s*(#\w+|[a-z]+)\s*,\s*([\d.]+%?)\s*\)$/i.exec(text) ?? [];
  const color = parseColor(base);
  if (!color) return text;
  const { r, g, b } = toRgb(color);
  return `color(srgb ${r} ${g} ${b} / ${alpha})`;
}
