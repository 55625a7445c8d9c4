import type { AnyTheme } from '../themes/Theme';

export const SHADE_FIELDS = [
  'neutralColor',
  'actionColor',
  'secondaryActionColor',
  'dangerColor',
  'warningColor',
  'successColor',
] as const;

export const INTENSITY_FIELDS = ['defaultIntensity', 'hoverIntensity', 'selectedIntensity'] as const;

/** With `name`, these make a whole theme. */
export const CORE_FIELDS = [...SHADE_FIELDS, ...INTENSITY_FIELDS] as const;

export const OPTIONAL_FIELDS = [
  'mode',
  'infoColor',
  'contrast',
  'radius',
  'fonts',
  'roles',
  'selectedIntensities',
  'palettes',
  'components',
] as const satisfies readonly (keyof AnyTheme)[];

export const THEME_FIELDS = ['name', ...CORE_FIELDS, ...OPTIONAL_FIELDS] as const;

/** Tells one of our themes, even a faulty one, from an app's own styled-components theme. */
export const looksLikeTheme = (value: object | undefined): value is AnyTheme =>
  !!value && ('secondaryActionColor' in value || 'selectedIntensity' in value);
