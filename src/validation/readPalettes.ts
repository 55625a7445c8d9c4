import { luminance } from '../color/luminance';
import { luminanceTable } from '../color/luminanceTable';
import { INTENSITIES } from '../color/steps';
import type { Palette } from '../themes/Theme';
import { quote } from './suggest';

export type Fail = (field: string, problem: string) => never;

const NAME = /^[a-z][a-z\d]*(-[a-z\d]+)*$/;
// After `bg-`, `text-`, `border-` or `outline-`, these words already mean something to Tailwind.
const TAKEN_NAME =
  /^(white|black|transparent|current|inherit|opacity|linear|conic|offset|spacing|[xy]|[trblse]|b[se])$/;
const TAKEN_START = /^(shadow|spacing|offset|opacity|[xy]|[trblse]|b[se])(-|$)/;

export const isPaletteName = (name: string): boolean =>
  NAME.test(name) && !(name in luminanceTable || TAKEN_NAME.test(name) || TAKEN_START.test(name));

export function readRecord(value: unknown, field: string, fail: Fail): Record<string, unknown> {
  if (typeof value !== 'object' || !value || Array.isArray(value)) fail(field, `is ${quote(value)}. Give an object.`);
  return value as Record<string, unknown>;
}

function readPalette(value: unknown, field: string, fail: Fail): Palette {
  const steps = readRecord(value, field, fail);
  const all = INTENSITIES.join(', ');
  const stray = Object.keys(steps).find((step) => !INTENSITIES.some((intensity) => `${intensity}` === step));
  if (stray) fail(field, `has the step ${quote(stray)}. A palette has exactly these: ${all}.`);

  const entries = INTENSITIES.map((intensity) => {
    const color = steps[intensity];
    if (color === undefined) fail(field, `lacks the step ${intensity}. A palette needs all of: ${all}.`);
    if (typeof color !== 'string' || luminance(color.trim()) === undefined) {
      const forms = 'an opaque hex (#2563eb), rgb(), hsl(), oklab() or oklch() colour';
      fail(`${field}.${intensity}`, `is ${quote(color)}, whose contrast cannot be measured. Give ${forms}.`);
    }
    return [intensity, color.trim()];
  });
  return Object.fromEntries(entries) as Palette;
}

export function readPalettes(value: unknown, fail: Fail): Record<string, Palette> {
  const entries = Object.entries(readRecord(value, 'palettes', fail)).map(([name, palette]) => {
    const reject = (reason: string): never => fail('palettes', `has the name ${quote(name)}, ${reason}`);
    if (!NAME.test(name))
      reject('which cannot be part of a class. Use lower-case letters, digits and hyphens: "brand-2".');
    if (!isPaletteName(name)) {
      reject(`which Tailwind already uses. Rename it, for example to "brand-${name}".`);
    }
    return [name, readPalette(palette, `palettes.${name}`, fail)];
  });
  return Object.fromEntries(entries) as Record<string, Palette>;
}
