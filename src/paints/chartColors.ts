import { nameOfColor } from '../color/colorNames';
import { difference, hexOf } from '../color/difference';
import { mix } from '../color/luminance';
import type { ColorName } from '../color/steps';
import type { AnyTheme } from '../themes/Theme';
import { isThemeField } from '../validation/fields';
import { quote } from '../validation/suggest';
import { createCanvas, NON_TEXT, type Canvas } from './Canvas';
import { withPalette } from './chartPalette';
import { nearestPassing, selectedFill } from './choices';

/** Two of a theme's own colours this far apart in OKLab are told apart side by side. */
const APART = 0.07;

/**
 * Pale colours all reach 3:1 at one lightness, where they would look alike. So each that had to move goes on towards
 * the ink until it is clear of the rest. The one that moved most stops first, which keeps their order of lightness.
 */
function keptApart(given: string[], passing: string[], ink: string): string[] {
  const moves = given.map((hex, index) => difference(hex, passing[index]!));
  const placed = passing.filter((_, index) => !moves[index]);
  const series = [...passing];
  for (const index of [...moves.keys()].filter((at) => moves[at]).sort((a, b) => moves[b]! - moves[a]!)) {
    const room = (hex: string): number => Math.min(APART, ...placed.map((other) => difference(hex, other)));
    const steps = Array.from({ length: 50 }, (_, step) => mix(passing[index]!, ink, step / 50));
    series[index] = steps.reduce((best, hex) => (room(hex) > room(best) ? hex : best));
    placed.push(series[index]);
  }
  return series;
}

/**
 * Hex colours for the series of a chart: the theme's `chartColors`, or its brand colour first. Each reaches 3:1 on the
 * surface. Those that we choose keep their hue in light and dark, and the first five differ under colour blindness too.
 */
export function chartColors(theme: AnyTheme, count: number): string[] {
  if (!Number.isInteger(count) || count < 0) {
    throw new Error(`Rolewind: chartColors was asked for ${quote(count)} colours. Give a whole number.`);
  }
  const canvas = createCanvas(theme);
  return chartColorsOver(canvas, [canvas.colors.surface], count);
}

/** The same for any ground: `over` are fills of whoever painted it. */
export function chartColorsOver(canvas: Canvas, over: readonly ColorName[], count: number): string[] {
  const { theme } = canvas;
  const ground = canvas.behind ?? canvas;
  const literal = (color: ColorName): ColorName => nameOfColor(hexOf(theme, color));
  const shown = (color: ColorName): string => hexOf(theme, nearestPassing(ground, literal(color), over, NON_TEXT));

  const own = isThemeField('chartColors', theme.chartColors) ? theme.chartColors!.map(nameOfColor) : [];
  const first = own.length ? own : [selectedFill(canvas, 'action').fill.color];
  const series = keptApart(
    first.map((color) => hexOf(theme, color)),
    first.map(shown),
    ground.isDark ? 'white' : 'black',
  );

  return withPalette(series, count, {
    isDark: ground.isDark,
    passes: (hex) => over.every((fill) => ground.passes(nameOfColor(hex), fill, NON_TEXT)),
    shown: (hex) => shown(nameOfColor(hex)),
  });
}
