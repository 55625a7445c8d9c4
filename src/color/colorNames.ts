// A colour that is no step of a shade has Tailwind's form for an arbitrary value as its name: `[#faf7f2]`.
import { luminance } from './luminance';
import type { ColorName } from './steps';

export const isStep = (color: string): boolean => /^[a-z][a-z\d-]*-(50|[1-9]00|950)$/.test(color);

/** Whether a value has the form of a theme's `Color`. Such a text is safe in a class and in a style sheet. */
export const isColor = (value: unknown): value is string =>
  typeof value === 'string' && (isStep(value) || luminance(value) !== undefined);

export function nameOfColor(color: string): ColorName {
  if (isStep(color) || /^(white|black)$/i.test(color)) return color.toLowerCase();
  // Tailwind 3.4 cannot tell that `oklch()` is a colour.
  return `[${color.startsWith('#') ? '' : 'color:'}${color.toLowerCase().replaceAll(' ', '_')}]`;
}

/** The CSS in a name that is not a step's. */
export const cssInName = (name: ColorName): string => name.replace(/^\[(color:)?|\]$/g, '').replaceAll('_', ' ');

export const isLiteral = (name: ColorName): boolean => name.startsWith('[');
