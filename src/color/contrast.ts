import type { AnyTheme, Intensity, Shade } from '../themes/Theme';
import { cssInName } from './colorNames';
import { luminance } from './luminance';
import { luminanceTable } from './luminanceTable';
import { remembered } from './remembered';
import { INTENSITIES, splitColorName, type ColorName } from './steps';

/**
 * A level is luminance on a log scale, from 0 (black) to 1295 (white), so that a contrast ratio is a distance.
 * `doubt` covers the table's rounding and the browser's rounding to 8 bits.
 */
type Levels = [tailwind4: number, tailwind3: number, doubt: number];

const WHITE = 1295;
const DOUBT = 1.7;

const levelOf = (value: number): number => (Math.log(value * 20 + 1) / Math.log(21)) * WHITE;

function tableLevels(shade: string, intensity: Intensity | undefined): Levels | undefined {
  const row = luminanceTable[shade as Shade];
  const at = INTENSITIES.indexOf(intensity!);
  if (!row || at < 0) return undefined;
  const level = parseInt(row.slice(at * 2, at * 2 + 2), 36);
  return [level, level + row.charCodeAt(22 + at) - 58, DOUBT];
}

/** The Tailwind shade that a shade is. A run-time palette may be a copy of one, and must then get the same choices. */
function stockShade(theme: AnyTheme, shade: string): string {
  const palette = theme.palettes?.[shade];
  if (!palette) return shade;
  if (!shade.startsWith('runtime-')) return '';
  const levels = INTENSITIES.map((step) => levelOf(luminance(palette[step])!));
  const gaps = Object.keys(luminanceTable).map((name) =>
    Math.max(...INTENSITIES.map((step, at) => Math.abs(tableLevels(name, step)![0] - levels[at]!))),
  );
  const least = Math.min(...gaps);
  return least <= 2 * DOUBT ? Object.keys(luminanceTable)[gaps.indexOf(least)]! : '';
}

function measure(theme: AnyTheme, color: ColorName, stockOf = (shade: string) => stockShade(theme, shade)): Levels {
  const [shade, intensity] = splitColorName(color);
  const stock = intensity && stockOf(shade);
  const css = stock ? '' : intensity ? theme.palettes![shade]![intensity] : cssInName(color);
  const own = luminance(css ?? '');
  const levels =
    own === undefined
      ? stock && tableLevels(stock, intensity)
      : ([levelOf(own), levelOf(own), css.includes('(') ? 2 * DOUBT : 0] as Levels);
  if (!levels) throw new Error(`Rolewind: theme "${theme.name}" has no colour ${color}. Check it with defineTheme().`);
  return levels;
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
  /** The Tailwind shade that a shade is, or an empty text. */
  stockOf(shade: string): string;
}

/** Measures WCAG contrast between a theme's colours. */
export function contrastMeter(theme: AnyTheme): Meter {
  const stockOf = remembered((shade: string) => stockShade(theme, shade));
  const levels = remembered((color: ColorName) => measure(theme, color, stockOf));

  function ratio(a: Levels, b: Levels, cautious?: boolean): number {
    const distance = Math.min(Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1]));
    return 21 ** ((distance - (cautious ? a[2] + b[2] : 0)) / WHITE);
  }

  return {
    levels,
    stockOf,
    ratio: (a, b) => ratio(levels(a), levels(b)),
    passes: (a, b, required, meterOfB) => ratio(levels(a), (meterOfB?.levels ?? levels)(b), true) >= required,
  };
}

/** The ratio that a theme's text must reach. */
export const requiredRatio = ({ contrast }: AnyTheme): number => (contrast === 'AAA' ? 7 : 4.5);
