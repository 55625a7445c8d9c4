// How unlike two colours look, to everyone. It needs no colour library, so the audit and charts stay small.
import type { AnyTheme, Shade } from '../themes/Theme';
import { cssInName } from './colorNames';
import { hexTable } from './hexTable';
import { channelsOf, mix, type Triple } from './luminance';
import { INTENSITIES, splitColorName, type ColorName } from './steps';

type Matrix = [Triple, Triple, Triple];

const times = (matrix: Matrix, [r, g, b]: Triple): Triple =>
  matrix.map((row) => row[0] * r + row[1] * g + row[2] * b) as Triple;

// prettier-ignore
const TO_CONES: Matrix = [[0.4122215, 0.5363325, 0.051446], [0.2119035, 0.6806995, 0.107397], [0.0883025, 0.2817188, 0.6299787]];
// prettier-ignore
const TO_OKLAB: Matrix = [[0.2104543, 0.7936178, -0.004072], [1.9779985, -2.4285922, 0.4505937], [0.025904, 0.7827718, -0.8086758]];

/** Protanopia, deuteranopia and tritanopia, after Machado, Oliveira and Fernandes (2009). */
// prettier-ignore
const BLINDNESS: Matrix[] = [
  [[0.152286, 1.052583, -0.204868], [0.114503, 0.786281, 0.099216], [-0.003882, -0.048116, 1.051998]],
  [[0.367322, 0.860646, -0.227968], [0.280085, 0.672501, 0.047413], [-0.01182, 0.04294, 0.968881]],
  [[1.255528, -0.076749, -0.178779], [-0.078411, 0.930809, 0.147602], [0.004733, 0.691367, 0.3039]],
];

const oklab = (channels: Triple): Triple =>
  times(
    TO_OKLAB,
    times(TO_CONES, channels.map((value) => Math.min(1, Math.max(0, value))) as Triple).map(Math.cbrt) as Triple,
  );

export const gap = (a: Triple, b: Triple): number => Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);

/** The distance between two palette colours in OKLab. */
export const difference = (a: string, b: string): number => gap(oklab(channelsOf(a)!), oklab(channelsOf(b)!));

/** A colour in OKLab as most people see it, and then with each kind of colour blindness. */
export function sightsOf(css: string): Triple[] {
  const channels = channelsOf(css)!;
  return [channels, ...BLINDNESS.map((matrix) => times(matrix, channels))].map(oklab);
}

/** The hex behind a name such as `blue-600`, as an sRGB screen shows it on Tailwind 4. */
export function hexOf(theme: AnyTheme, color: ColorName): string {
  const [shade, step] = splitColorName(color);
  const own = step ? theme.palettes?.[shade]?.[step] : cssInName(color);
  const at = INTENSITIES.indexOf(step!) * 6;
  return own ? mix(own, own, 0) : `#${hexTable[shade as Shade].slice(at, at + 6)}`;
}
