// How a look is written into styled-components' context, and read back out of it.
import { looksLikeTheme, OPTIONAL_FIELDS } from '../validation/fields';
import { bindLook, findLook, LOOK, lookOf, type Look } from '../paints/Look';
import { lightTheme } from '../themes/lightTheme';
import type { AnyTheme } from '../themes/Theme';

const without = (source: object | undefined, keys: readonly string[]): object =>
  Object.fromEntries(Object.entries(source ?? {}).filter(([key]) => !keys.includes(key)));

/** An outer context's keys that belong to the app. In our own value, our optional fields are hidden already. */
const appKeys = (outer: object | undefined): object =>
  without(outer, looksLikeTheme(outer) && !(LOOK in outer) ? OPTIONAL_FIELDS : []);

/** The context value for a look: the app's own keys, then those of `theme`. */
export function contextValue(outer: object | undefined, look: Look, theme: AnyTheme): AnyTheme {
  const value = { ...appKeys(outer), ...without(theme, OPTIONAL_FIELDS), [LOOK]: look };
  for (const field of OPTIONAL_FIELDS) {
    // Not enumerable, so that a plain provider further in does not merge them into its own theme.
    if (look.theme[field] !== undefined)
      Object.defineProperty(value, field, { value: look.theme[field], enumerable: false });
  }
  return bindLook(value as unknown as AnyTheme, look);
}

const views = new WeakMap<object, AnyTheme>();
const darkViews = new WeakMap<object, AnyTheme>();
const NO_PROVIDER = {};

/** The theme that components get from a context value: plain data with the app's keys, bound to its look. */
export function themeFromContext(value: object = NO_PROVIDER): AnyTheme {
  let view = views.get(value);
  if (!view) {
    const look = looksLikeTheme(value) ? lookOf(value) : findLook(lightTheme);
    views.set(value, (view = bindLook({ ...appKeys(value), ...look.theme }, look)));
  }
  return view;
}

/** The same view with the dark twin's fields, if it has a twin. Paints still give both twins for it. */
export function inDarkMode(view: AnyTheme): AnyTheme {
  const look = lookOf(view);
  if (!look.dark) return view;
  if (!darkViews.has(view)) darkViews.set(view, bindLook({ ...without(view, OPTIONAL_FIELDS), ...look.dark }, look));
  return darkViews.get(view)!;
}
