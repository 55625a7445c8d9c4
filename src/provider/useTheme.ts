'use client';
import { useContext } from 'react';
import { ThemeContext } from 'styled-components';
import { looksLikeTheme } from '../validation/fields';
import { lookOf } from '../paints/Look';
import type { AnyTheme, Theme } from '../themes/Theme';
import { inDarkMode, themeFromContext } from './contextTheme';
import { warnIfThemeUnbuilt } from './devChecks';
import { useResolvedMode } from './useMode';

// process.env is slow on a server, so this goes first in each check; the second half lets bundlers drop the check.
const IS_DEVELOPMENT = process.env.NODE_ENV !== 'production';

/** The components that understand `theme` and a semantic `role`, so that `tw` may pass those on. */
export const themedComponents: WeakSet<object> = /* @__PURE__ */ new WeakSet();

/** The theme from a `theme` prop or the context. It does not follow the mode: paints need no re-render for that. */
export function usePaintTheme(own?: object, fallback?: object): AnyTheme {
  const value = useContext(ThemeContext) ?? fallback;
  const theme = looksLikeTheme(own) ? own : themeFromContext(own || value);
  if (IS_DEVELOPMENT && process.env.NODE_ENV !== 'production') warnIfThemeUnbuilt(lookOf(theme));
  return theme;
}

/** As `usePaintTheme`, with the dark theme's fields while the page is dark. */
export function useShownTheme(own?: object, fallback?: object): Theme {
  const theme = usePaintTheme(own, fallback);
  return (useResolvedMode(!!lookOf(theme).dark) === 'dark' ? inDarkMode(theme) : theme) as Theme;
}

/** The nearest theme, or `lightTheme`. Under a provider with `darkTheme`, it is the one that the page shows. */
export const useTheme = (): Theme => useShownTheme();
