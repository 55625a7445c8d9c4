// Judges the colours behind a paint's classes with colorjs.io, which shares nothing with our own measures.
import Color from 'colorjs.io';
import fc from 'fast-check';
import { colorValue } from '../../src/color/tailwindColors';

export const anyHex = fc.integer({ min: 0, max: 0xffffff }).map((value) => `#${value.toString(16).padStart(6, '0')}`);

const shown = (css: string) => new Color(css).to('srgb').toGamut({ method: 'clip' });

/** The colour that a class string gives one utility, such as `hover:bg`. */
export const colorIn = (theme, classes: string, utility: string) =>
  colorValue(
    theme,
    classes
      .split(' ')
      .find((name) => name.startsWith(`${utility}-`))!
      .slice(utility.length + 1),
  );

export const wcag = (a: string, b: string) => shown(a).contrastWCAG21(shown(b));

export const apca = (text: string, fill: string) => Math.abs(shown(fill).contrastAPCA(shown(text)));

export const distance = (a: string, b: string) => shown(a).distance(shown(b), 'oklab');
