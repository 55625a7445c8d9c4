// Classes that a theme decides but that are not colours. Each is a whole literal class.
import type { AnyTheme, ComponentOverride } from '../themes/Theme';
import { fontFamilies, isFontClass } from '../validation/fonts';
import { lookOf } from './lookOf';
import { fontClass, ownRadii, type Shape } from './ownValues';
import { isRuntimeTheme } from './runtimeScope';

export interface ThemeClass {
  (theme: AnyTheme): string;
  /** Tells `tw` to call it with the theme, where other functions get the props. */
  readonly readsTheme: true;
}

// Reads through the look, since an app's own theme may have keys with the same names.
/* @__NO_SIDE_EFFECTS__ */
function themeClass(read: (theme: AnyTheme) => string): ThemeClass {
  return Object.assign(
    (theme: AnyTheme) => {
      const look = lookOf(theme);
      const classes = read(look.theme);
      return classes.includes('var(--rw-radius-') ? `${look.scope!.className} ${classes}` : classes;
    },
    { readsTheme: true as const },
  );
}

// These have the same size on Tailwind 3.4 and 4, unlike `rounded-sm`.
const RADII = {
  none: {
    control: 'rounded-none',
    small: 'rounded-none',
    item: 'rounded-none',
    box: 'rounded-none',
    panel: 'rounded-none',
  },
  sm: {
    control: 'rounded',
    small: 'rounded-[0.125rem]',
    item: 'rounded-[0.125rem]',
    box: 'rounded',
    panel: 'rounded-md',
  },
  md: { control: 'rounded-md', small: 'rounded', item: 'rounded', box: 'rounded-lg', panel: 'rounded-xl' },
  lg: { control: 'rounded-xl', small: 'rounded-md', item: 'rounded-lg', box: 'rounded-xl', panel: 'rounded-2xl' },
  full: { control: 'rounded-full', small: 'rounded-md', item: 'rounded-xl', box: 'rounded-2xl', panel: 'rounded-3xl' },
};

const radiusVariable = (shape: string): string => `rounded-[var(--rw-radius-${shape})]`;

function cornerClass(theme: AnyTheme, shape: Shape): string {
  const length = ownRadii(theme)?.[shape];
  if (!length) return (RADII[theme.radius as keyof typeof RADII] ?? RADII.md)[shape];
  return isRuntimeTheme(theme) ? radiusVariable(shape) : `rounded-[${length}]`;
}

/* @__NO_SIDE_EFFECTS__ */
const corners = (shape: Shape): ThemeClass => themeClass((theme) => cornerClass(theme, shape));

/**
 * Corners from the theme's `radius`: `control` for one-line controls, `small` for checkboxes and keys,
 * `item` for a row inside a `box`, `box` for menus, alerts and text areas, `panel` for cards and dialogs.
 */
export const radius: Record<Shape, ThemeClass> = {
  control: corners('control'),
  small: corners('small'),
  item: corners('item'),
  box: corners('box'),
  panel: corners('panel'),
};

/** The theme's font classes. Body and heading text inherit the page's font unless the theme names one. */
export const font: Record<'body' | 'heading' | 'mono', ThemeClass> = {
  body: themeClass((theme) => (theme.fonts?.body ? fontClass(theme.fonts.body) : '')),
  heading: themeClass((theme) => (theme.fonts?.heading ? fontClass(theme.fonts.heading) : '')),
  mono: themeClass((theme) => fontClass(theme.fonts?.mono ?? 'font-mono')),
};

/** A font as a CSS value, for elements that cannot have its class. Tailwind 4 keeps a font class's families in a variable. */
export function fontFamily(theme: AnyTheme, use: 'heading' | 'mono'): string | undefined {
  const name = lookOf(theme).theme.fonts?.[use] ?? (use === 'mono' ? 'font-mono' : undefined);
  if (!name || !isFontClass(name)) return name && fontFamilies(name);
  const generic = { 'font-mono': 'ui-monospace, monospace', 'font-serif': 'ui-serif, serif' }[name];
  return `var(--${name}${generic ? `, ${generic}` : ''})`;
}

/** The corners of a `box` as a CSS length. */
export function radiusLength(given: AnyTheme): string {
  const { theme } = lookOf(given);
  const named: Record<string, string> = { none: '0px', sm: '0.25rem', lg: '0.75rem', full: '1rem' };
  return ownRadii(theme)?.box ?? named[theme.radius!] ?? '0.5rem';
}

/** Classes for each `density`. */
/* @__NO_SIDE_EFFECTS__ */
export const byDensity = (compact: string, normal: string, comfortable: string): ThemeClass =>
  themeClass(({ density = 'normal' }) => ({ compact, normal, comfortable })[density]);

/** Classes for each `elevation`. */
/* @__NO_SIDE_EFFECTS__ */
export const byElevation = (flat: string, soft: string, raised: string): ThemeClass =>
  themeClass(({ elevation = 'soft' }) => ({ flat, soft, raised })[elevation]);

export const runtimeRadiusClasses = (): string[] => Object.keys(RADII.md).map(radiusVariable);

export const everyRadiusClass = (): string[] => Object.values(RADII).flatMap(Object.values);

/** The classes that a theme spells out itself: its corners, fonts and component overrides. */
export function ownClasses(theme: AnyTheme): string[] {
  type Override = ComponentOverride | undefined;
  const overrides = (Object.values(theme.components ?? {}) as Override[]).flatMap((override) => [
    override?.className,
    override?.defaultProps?.className,
    ...[override?.classNames, override?.defaultProps?.classNames].flatMap((bySlot) => Object.values(bySlot ?? {})),
    ...Object.values(override?.variants ?? {}).flatMap((byValue) => Object.values(byValue)),
  ]);
  const fonts = Object.values(theme.fonts ?? {}).map((each) => each && fontClass(each));
  const corners = Object.keys(ownRadii(theme) ?? {}).map((shape) => cornerClass(theme, shape as Shape));
  return ['font-mono', ...fonts, ...corners, ...overrides].flatMap((classes) =>
    typeof classes === 'string' ? classes.split(/\s+/).filter(Boolean) : [],
  );
}
