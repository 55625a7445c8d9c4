// How a look is written into styled-components' context, and read back out of it.
import type { Look } from '../paints/Look';
import { isMergeable, lookOf, mergeableCarrierOf, showsDark } from '../paints/lookOf';
import type { AnyTheme } from '../themes/Theme';
import { isThemeField, looksLikeTheme, OPTIONAL_FIELDS } from '../validation/fields';

/** The keys of a theme object that may be the app's. One of ours has no optional fields among them. */
export function appKeys(theme: object | undefined): object {
  const hasOurFields = looksLikeTheme(theme) && !isMergeable(theme);
  const keys: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(theme ?? {})) {
    if (!hasOurFields || !OPTIONAL_FIELDS.includes(key as never) || (value !== undefined && !isThemeField(key, value)))
      keys[key] = value;
  }
  return keys;
}

/** The look in a context value or a `theme` prop, unless it is empty or only the app's. */
export const lookIn = (value: object | undefined): Look | undefined =>
  looksLikeTheme(value) ? lookOf(value) : undefined;

/** Which of a look's themes the page shows, going by the context value around it. */
export const shownTheme = (look: Look, outer: object | undefined): AnyTheme =>
  (showsDark(outer) && look.dark) || look.theme;

/** The context value for a look, with the app's keys from each of `sources` in turn. */
export const contextValue = (look: Look, shown: AnyTheme, ...sources: (object | undefined)[]): AnyTheme =>
  mergeableCarrierOf(look, shown, Object.assign({}, ...sources.map(appKeys)));
