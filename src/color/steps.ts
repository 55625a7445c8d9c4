import type { Intensity } from '../themes/Theme';
import { remembered } from './remembered';

export const INTENSITIES: readonly Intensity[] = [50, 100, 200, 300, 400, 500, 600, 700, 800, 900, 950];

/** The colour part of a class name: `blue-600`, `white`, `black` or `[#faf7f2]`. */
export type ColorName = string;

export const colorName = (shade: string, intensity: Intensity): ColorName => `${shade}-${intensity}`;

/** Only a step has an intensity. */
export function splitColorName(color: ColorName): [shade: string, intensity?: Intensity] {
  const dash = color.lastIndexOf('-');
  return dash < 0 || color.startsWith('[') ? [color] : [color.slice(0, dash), +color.slice(dash + 1) as Intensity];
}

export const mirror = (intensity: Intensity): Intensity => (1000 - intensity) as Intensity;

/** Every step, nearest to `start` first, and the darker of two equally near. */
export const stepsFrom: (start: Intensity) => readonly Intensity[] = remembered((start) =>
  [...INTENSITIES].sort((a, b) => Math.abs(a - start) - Math.abs(b - start) || b - a),
);
