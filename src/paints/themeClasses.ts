// Classes that a theme decides but that are not colours. Each is a whole literal class.
import type { AnyTheme } from '../themes/Theme';
import { lookOf } from './Look';

type ThemeClass = (theme: AnyTheme) => string;

// Read through the look, since an app's own theme may have keys with the same names.
const ours = (theme: AnyTheme): AnyTheme => lookOf(theme).theme;

// These have the same size on Tailwind 3.4 and 4, unlike `rounded-sm`.
const RADII = {
  none: { control: 'rounded-none', small: 'rounded-none', box: 'rounded-none', panel: 'rounded-none' },
  sm: { control: 'rounded', small: 'rounded-[0.125rem]', box: 'rounded', panel: 'rounded-md' },
  md: { control: 'rounded-md', small: 'rounded', box: 'rounded-md', panel: 'rounded-xl' },
  lg: { control: 'rounded-xl', small: 'rounded-md', box: 'rounded-xl', panel: 'rounded-2xl' },
  full: { control: 'rounded-full', small: 'rounded-md', box: 'rounded-2xl', panel: 'rounded-3xl' },
};

type Shape = keyof typeof RADII.md;

/* @__NO_SIDE_EFFECTS__ */
const corners =
  (shape: Shape): ThemeClass =>
  (theme) =>
    RADII[ours(theme).radius ?? 'md'][shape];

/**
 * Corners from the theme's `radius`: `control` for one-line controls, `small` for checkboxes and keys,
 * `box` for menus, alerts and text areas, `panel` for cards and dialogs.
 */
export const radius: Record<Shape, ThemeClass> = {
  control: corners('control'),
  small: corners('small'),
  box: corners('box'),
  panel: corners('panel'),
};

/** The theme's font classes. Body and heading text inherit the page's font unless the theme names one. */
export const font: Record<'body' | 'heading' | 'mono', ThemeClass> = {
  body: (theme) => ours(theme).fonts?.body ?? '',
  heading: (theme) => ours(theme).fonts?.heading ?? '',
  mono: (theme) => ours(theme).fonts?.mono ?? 'font-mono',
};

export const everyRadiusClass = (): string[] => Object.values(RADII).flatMap(Object.values);

/** The classes that a theme spells out itself: its fonts and component overrides. */
export function ownClasses(theme: AnyTheme): string[] {
  type Override = { className?: string; defaultProps?: { className?: unknown } } | undefined;
  const overrides = Object.values<Override>(theme.components ?? {}).flatMap((override) => [
    override?.className,
    override?.defaultProps?.className,
  ]);
  return ['font-mono', ...Object.values(theme.fonts ?? {}), ...overrides].flatMap((classes) =>
    typeof classes === 'string' ? classes.split(/\s+/).filter(Boolean) : [],
  );
}
