// A theme's corners and fonts, where it gives values and not the names of classes.
import type { AnyTheme } from '../themes/Theme';
import { fontFamilies, isFontClass } from '../validation/fonts';
import { shortHash } from './shortHash';

export type Shape = 'control' | 'small' | 'item' | 'box' | 'panel';

/** The corners that follow from a control's. Large shapes grow less, so that a pill's length leaves a card a card. */
export function ownRadii({ radius }: AnyTheme): Record<Shape, string> | undefined {
  const [, amount, unit] = /^(\d*\.?\d+)(px|r?em)$/.exec(radius ?? '') ?? [];
  if (!amount) return undefined;
  const scaled = (factor: number, mostPixels: number): string =>
    `${+Math.min(+amount * factor, mostPixels / (unit === 'px' ? 1 : 16)).toFixed(4)}${unit}`;
  return {
    control: radius!,
    small: scaled(0.6, 6),
    item: scaled(0.7, 12),
    box: scaled(1.2, 16),
    panel: scaled(1.5, 24),
  };
}

/** The class for a font. A list of families gets a hashed one, so that no name of the user's is ever part of a class. */
export const fontClass = (font: string): string => (isFontClass(font) ? font : `font-rw-${shortHash(font)}`);

/** The `font-family` of each class that stands for a list. */
export const ownFonts = ({ fonts = {} }: AnyTheme): Record<string, string> =>
  Object.fromEntries(
    Object.values(fonts).flatMap((font) =>
      typeof font === 'string' && !isFontClass(font) ? [[fontClass(font), fontFamilies(font)]] : [],
    ),
  );
