// From our own copy of Tailwind 4, since an app may have 3.4 or none.
import colors from 'tailwindcss4/colors';
import type { AnyTheme, Palette, Shade } from '../themes/Theme';
import { cssInName } from './colorNames';
import { luminanceTable } from './luminanceTable';
import { splitColorName, type ColorName } from './steps';

export const isShade = (name: string): name is Shade => Object.hasOwn(luminanceTable, name);

export const tailwindPalette = (shade: Shade): Palette => colors[shade];

export const paletteOf = (theme: AnyTheme, shade: string): Palette =>
  isShade(shade) ? tailwindPalette(shade) : theme.palettes![shade]!;

/** The CSS value behind a name such as `blue-600`. */
export function colorValue(theme: AnyTheme, color: ColorName): string {
  const [shade, step] = splitColorName(color);
  return step ? paletteOf(theme, shade)[step] : cssInName(color);
}
