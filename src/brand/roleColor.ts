import { completeScale } from './completeScale';
import { isStep } from '../color/colorNames';
import { shownHex } from '../color/colorSpaces';
import { luminanceTable } from '../color/luminanceTable';
import { asPalette, naturalIndex, rampThrough } from './ramp';
import { NOT_A_COLOR, readColor } from '../color/readColor';
import { INTENSITIES, splitColorName } from '../color/steps';
import { isShade, tailwindPalette } from '../color/tailwindColors';
import type { Intensity, Palette, Shade } from '../themes/Theme';
import type { Fail } from '../validation/readPalettes';
import { advise, closest, quote } from '../validation/suggest';

/** A designer's scale: colours by step number, with the main one, if any, under `DEFAULT`. Gaps are filled in. */
export type Scale = { [step: number]: string; DEFAULT?: string };

/** A Tailwind shade's name, any opaque CSS colour, or a scale. */
export type RoleColor = Shade | (string & {}) | Scale;

/** What a role was given: a shade, or a palette with the step that holds the given colour. */
export type RoleSource =
  | { shade: Shade; palette?: undefined; step?: Intensity | undefined }
  | { shade?: undefined; palette: Palette; step?: Intensity | undefined };

export interface BrandPalette {
  palette: Palette;
  /** The step that holds the given colour. */
  step: Intensity;
}

function opaqueColor(value: unknown, field: string, fail: Fail, takesShade = false): string {
  const { color, problem = NOT_A_COLOR } = typeof value === 'string' ? readColor(value) : {};
  if (color) return color;
  if (problem !== NOT_A_COLOR) fail(field, `is ${quote(value)}, ${problem}. Give an opaque colour.`);

  const text = String(value).trim();
  const guess = takesShade && closest(text.replace(/-\d+$/, ''), Object.keys(luminanceTable));
  const forms = `a CSS colour such as "#e4002b"${takesShade ? ', or a shade such as "blue"' : ''}`;
  return fail(field, `is ${quote(value)}, ${problem}${guess ? ` (did you mean ${guess}?)` : ''}. Give ${forms}.`);
}

function paletteAround(color: string, isNeutral: boolean): BrandPalette {
  const at = naturalIndex(color, isNeutral);
  return { palette: asPalette(rampThrough(color, at, isNeutral)), step: INTENSITIES[at]! };
}

function readScale(scale: object, field: string, isNeutral: boolean, fail: Fail): RoleSource {
  const { DEFAULT, ...numbered } = scale as Record<string, unknown>;
  const main = DEFAULT === undefined ? undefined : opaqueColor(DEFAULT, `${field}.DEFAULT`, fail);
  const steps = Object.entries(numbered).map(([step, color]) => {
    if (!/^\d+$/.test(step)) fail(field, `has the step ${quote(step)}. A scale's steps are numbers, or DEFAULT.`);
    return [+step, opaqueColor(color, `${field}.${step}`, fail)] as const;
  });
  if (steps.length) return completeScale(new Map(steps), main, isNeutral);
  return main ? paletteAround(main, isNeutral) : fail(field, 'is an empty scale. Give it colours: { 500: "#e4002b" }.');
}

/** The shade that a text names, however it is typed. A shade wins over the CSS colour of the same name. */
export function typedShade(text: string): Shade | undefined {
  const name = text.trim().toLowerCase().replace('grey', 'gray');
  return isShade(name) ? name : undefined;
}

export function readRoleColor(value: unknown, field: string, isNeutral: boolean, fail: Fail): RoleSource {
  if (typeof value === 'object' && value && !Array.isArray(value)) return readScale(value, field, isNeutral, fail);
  const shade = typeof value === 'string' && typedShade(value);
  return shade ? { shade } : paletteAround(opaqueColor(value, field, fail, true), isNeutral);
}

/** A theme's `Color` from any CSS colour. A run-time theme has no classes for other shades, so there a step becomes hex. */
export function readThemeColor(value: unknown, field: string, isRuntime: boolean, fail: Fail): string {
  if (value === 'white' || value === 'black') return value;
  if (typeof value !== 'string' || !isStep(value)) return opaqueColor(value, field, fail);
  const [shade, step] = splitColorName(value);
  if (!isShade(shade)) fail(field, `has the shade ${quote(shade)}${advise(shade, Object.keys(luminanceTable))}`);
  return isRuntime ? shownHex(tailwindPalette(shade)[step!]) : value;
}

/** An 11-step palette that holds `color` exactly, and the step at which it does. */
export function createPalette(color: string): BrandPalette {
  const fail: Fail = (field, problem) => {
    throw new Error(`Rolewind: ${field} ${problem}`);
  };
  return paletteAround(opaqueColor(color, "createPalette's colour", fail), false);
}
