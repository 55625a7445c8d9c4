import type { AnyTheme, Shade } from '../themes/Theme';
import { luminance } from './luminance';
import { luminanceTable } from './luminanceTable';
import { INTENSITIES, splitColorName, type ColorName } from './steps';

/**
 * A level is luminance on a log scale, from 0 (black) to 1295 (white), so that a contrast ratio is a distance.
 * `doubt` covers the table's rounding and the browser's rounding to 8 bits.
 */
type Levels = [tailwind4: number, tailwind3: number, doubt: number];

const WHITE = 1295;
const DOUBT = 1.7;

const levelOf = (value: number): number => (Math.log(value * 20 + 1) / Math.log(21)) * WHITE;

function measure(theme: AnyTheme, color: ColorName): Levels {
  const [shade, intensity] = splitColorName(color);
  const css = intensity ? theme.palettes?.[shade]?.[intensity] : color;
  const own = css && luminance(css);
  if (typeof own === 'number') {
    return [levelOf(own), levelOf(own), css!.includes('(') ? 2 * DOUBT : 0];
  }

  const row = luminanceTable[shade as Shade];
  const at = INTENSITIES.indexOf(intensity!) * 2;
  if (!row || at < 0)
    throw new Error(`Rolewind: theme "${theme.name}" has no colour ${color}. Check it with defineTheme().`);
  return [parseInt(row.slice(at, at + 2), 36), parseInt(row.slice(at + 22, at + 24), 36), DOUBT];
}

/** Whether `css` is as light as the colour that this name was measured as, on either Tailwind version. */
export function isAsMeasured(theme: AnyTheme, color: ColorName, css: string): boolean {
  const [tailwind4, tailwind3, doubt] = measure(theme, color);
  const level = levelOf(luminance(css) ?? NaN);
  return Math.min(Math.abs(level - tailwind4), Math.abs(level - tailwind3)) <= doubt;
}

export interface Meter {
  /** The lower of the pair's ratios on Tailwind 4 and 3.4. */
  ratio(a: ColorName, b: ColorName): number;
  /** Whether the pair reaches `required` however its colours are rounded. `b` may be another theme's. */
  passes(a: ColorName, b: ColorName, required: number, meterOfB?: Meter): boolean;
  levels(color: ColorName): Levels;
}

/** Measures WCAG contrast between a theme's colours. */
export function contrastMeter(theme: AnyTheme): Meter {
  const known = new Map<ColorName, Levels>();
  const levels = (color: ColorName): Levels => known.get(color) ?? known.set(color, measure(theme, color)).get(color)!;

  function ratio(a: Levels, b: Levels, cautious?: boolean): number {
    const distance = Math.min(Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1]));
    return 21 ** ((distance - (cautious ? a[2] + b[2] : 0)) / WHITE);
  }

  return {
    levels,
    ratio: (a, b) => ratio(levels(a), levels(b)),
    passes: (a, b, required, meterOfB) => ratio(levels(a), (meterOfB?.levels ?? levels)(b), true) >= required,
  };
}
