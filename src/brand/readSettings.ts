// The options of createThemes that are fields of a theme. Here they cannot be an app's own keys, so any odd value is refused.
import type { AnyTheme, Grounds } from '../themes/Theme';
import { CHOICES, GROUND_KEYS } from '../validation/fields';
import { readRecord, type Fail } from '../validation/readPalettes';
import { advise, quote } from '../validation/suggest';
import { readThemeColor } from './roleColor';

export const SETTINGS = ['contrast', 'density', 'elevation', 'radius', 'fonts', 'chartColors', 'components'] as const;

export function readGrounds(value: unknown, field: string, isRuntime: boolean, fail: Fail): Grounds {
  const entries = Object.entries(readRecord(value ?? {}, field, fail)).filter(
    ([, color]) => color !== undefined && color !== null,
  );
  return Object.fromEntries(
    entries.map(([key, color]) => {
      if (!GROUND_KEYS.includes(key as never)) fail(field, `has the key ${quote(key)}${advise(key, GROUND_KEYS)}`);
      return [key, readThemeColor(color, `${field}.${key}`, isRuntime, fail)];
    }),
  );
}

export function readSettings(given: Record<string, unknown>, fail: Fail): Partial<AnyTheme> {
  const settings = Object.fromEntries(
    SETTINGS.flatMap((key) => (given[key] === undefined || given[key] === null ? [] : [[key, given[key]]])),
  );
  for (const field of ['density', 'elevation'] as const) {
    const value = settings[field];
    if (value !== undefined && !CHOICES[field].includes(value as string))
      fail(field, `is ${quote(value)}${advise(value, CHOICES[field])}`);
  }
  const { chartColors } = settings;
  if (chartColors === undefined) return settings;
  if (!Array.isArray(chartColors)) fail('chartColors', `is ${quote(chartColors)}. Give a list of colours.`);
  return {
    ...settings,
    chartColors: chartColors.map((color, index) => readThemeColor(color, `chartColors[${index}]`, false, fail)),
  };
}
