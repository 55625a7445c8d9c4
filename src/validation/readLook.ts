// The fields that give a theme its look beyond the roles' hues.
import { isColor, isStep, nameOfColor } from '../color/colorNames';
import { contrastMeter, requiredRatio } from '../color/contrast';
import { luminanceTable } from '../color/luminanceTable';
import { splitColorName } from '../color/steps';
import type { AnyTheme } from '../themes/Theme';
import { CHOICES, GROUND_KEYS, isThemeField } from './fields';
import { isFontClass } from './fonts';
import type { Fail } from './readPalettes';
import { advise, closest, quote } from './suggest';

export const RADIUS_NAMES = ['none', 'sm', 'md', 'lg', 'full'];

export const isLength = (value: unknown): value is string =>
  typeof value === 'string' && /^\d{0,4}\.?\d{1,6}(px|r?em)$/.test(value);

function checkColor(theme: AnyTheme, color: string, field: string, fail: Fail): void {
  if (!isColor(color)) {
    const forms = 'white, black, a step such as "stone-100", or an opaque hex, rgb(), hsl(), oklab() or oklch() colour';
    fail(field, `is ${quote(color)}, whose contrast cannot be measured. Give ${forms}.`);
  }
  const shades = [...Object.keys(theme.palettes ?? {}), ...Object.keys(luminanceTable)];
  const [shade] = splitColorName(color);
  if (isStep(color) && !shades.includes(shade)) fail(field, `has the shade ${quote(shade)}${advise(shade, shades)}`);
}

/** All text lies on all three backgrounds, so one of dark and light text must pass on each. */
function checkBackgrounds(theme: AnyTheme, fail: Fail): void {
  const { passes } = contrastMeter(theme);
  const required = requiredRatio(theme);
  const given = GROUND_KEYS.slice(0, 3).filter((key) => theme.grounds![key]);
  const [tooDark, tooLight] = ['black', 'white'].map((ink) =>
    given.find((key) => !passes(ink, nameOfColor(theme.grounds![key]!), required)),
  );
  if (!tooDark || !tooLight) return;
  const named = (key: typeof tooDark): string => `grounds.${key} (${theme.grounds![key]})`;
  if (tooDark === tooLight)
    fail(named(tooDark), `is a middle tone on which no text reaches ${required}:1. Make it lighter or darker.`);
  fail(
    `${named(tooDark)} and ${named(tooLight)}`,
    `are too far apart: neither dark nor light text reaches ${required}:1 on both. Make both light, or both dark.`,
  );
}

/** A value of the app's own passes under these names, so only what is plainly a slip is refused. */
function refuseSlips(theme: Record<string, unknown>, fail: Fail): void {
  for (const field of ['density', 'elevation'] as const) {
    const value = theme[field];
    if (typeof value === 'string' && !isThemeField(field, value) && closest(value, CHOICES[field])) {
      fail(field, `is ${quote(value)}${advise(value, CHOICES[field])}`);
    }
  }
  const slip = Object.keys(Object(theme.grounds)).find(
    (key) => !GROUND_KEYS.includes(key as never) && closest(key, GROUND_KEYS),
  );
  if (slip) fail('grounds', `has the key ${quote(slip)}${advise(slip, GROUND_KEYS)}`);
}

export function checkLook(theme: AnyTheme, fail: Fail): void {
  refuseSlips(theme as never, fail);
  if (isThemeField('grounds', theme.grounds)) {
    for (const [key, color] of Object.entries(theme.grounds!))
      if (color !== undefined) checkColor(theme, color, `grounds.${key}`, fail);
    checkBackgrounds(theme, fail);
  }
  if (isThemeField('chartColors', theme.chartColors)) {
    theme.chartColors!.forEach((color, index) => checkColor(theme, color, `chartColors[${index}]`, fail));
  }
}

export function readFont(font: unknown, path: string, fail: Fail): string {
  if (typeof font === 'string' && (isFontClass(font) || (/\p{L}/u.test(font) && !font.trim().startsWith('font-'))))
    return font;
  return fail(
    path,
    `is ${quote(font)}. Give one Tailwind font class, such as "font-serif", or families: "Inter, sans-serif".`,
  );
}
