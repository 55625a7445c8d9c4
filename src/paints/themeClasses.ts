// Classes that a theme decides but that are not colours. Each is a whole literal class.
import type { AnyTheme } from '../themes/Theme';
import { lookOf } from './lookOf';

export interface ThemeClass {
  (theme: AnyTheme): string;
  /** Tells `tw` to call it with the theme, where other functions get the props. */
  readonly readsTheme: true;
}

// Reads through the look, since an app's own theme may have keys with the same names.
/* @__NO_SIDE_EFFECTS__ */
function themeClass(read: (theme: AnyTheme) => string): ThemeClass {
  return Object.assign((theme: AnyTheme) => read(lookOf(theme).theme), { readsTheme: true as const });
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

type Shape = keyof typeof RADII.md;

/* @__NO_SIDE_EFFECTS__ */
const corners = (shape: Shape): ThemeClass => themeClass((theme) => RADII[theme.radius ?? 'md'][shape]);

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
  body: themeClass((theme) => theme.fonts?.body ?? ''),
  heading: themeClass((theme) => theme.fonts?.heading ?? ''),
  mono: themeClass((theme) => theme.fonts?.mono ?? 'font-mono'),
};

export const everyRadiusClass = (): string[] => Object.values(RADII).flatMap(Object.values);

/** The classes that a theme spells out itself: its fonts and component overrides. */
export function ownClasses(theme: AnyTheme): string[] {
  type Override = { className?: string; defaultProps?: { className?: unknown } } | undefined;
  const overrides = (Object.values(theme.components ?? {}) as Override[]).flatMap((override) => [
    override?.className,
    override?.defaultProps?.className,
  ]);
  return ['font-mono', ...Object.values(theme.fonts ?? {}), ...overrides].flatMap((classes) =>
    typeof classes === 'string' ? classes.split(/\s+/).filter(Boolean) : [],
  );
}
