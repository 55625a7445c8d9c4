import { darkTheme } from '../themes/darkTheme';
import { lightTheme } from '../themes/lightTheme';
import type { AnyTheme } from '../themes/Theme';
import { looksLikeTheme } from '../validation/fields';
import { quote } from '../validation/suggest';

export const FOLLOW_MODE = 'follow-mode';
export const SIDE_BY_SIDE = 'side-by-side';

export interface ThemeChoices {
  /** Each light theme with its dark twin after it, and then the other dark ones. */
  themes: AnyTheme[];
  /** The first of each mode, where there are both. */
  pair: { theme: AnyTheme; darkTheme: AnyTheme } | undefined;
  named(name: unknown): AnyTheme;
}

/** A module of themes may export other things too, and pairs from `createThemes`. */
function themesIn(value: unknown, depth = 0): AnyTheme[] {
  if (typeof value !== 'object' || !value || depth > 3) return [];
  return looksLikeTheme(value) ? [value] : Object.values(value).flatMap((each) => themesIn(each, depth + 1));
}

const familyOf = ({ name }: AnyTheme): string => name.replace(/light|dark|\W/gi, '');

export function themeChoices(given: object = [lightTheme, darkTheme]): ThemeChoices {
  const all = [...new Set(themesIn(given))];
  if (!all.length) {
    throw new Error(
      `Rolewind: withRolewind's themes is ${quote(given)} with no theme in it. Give \`import * as themes from '../src/themes'\`, or a list.`,
    );
  }
  const twice = all.find(({ name }, index) => all.findIndex((other) => other.name === name) < index);
  if (twice) throw new Error(`Rolewind: two of withRolewind's themes are named ${quote(twice.name)}. Rename one.`);

  const darks = all.filter(({ mode }) => mode === 'dark');
  const lights = all.filter((theme) => !darks.includes(theme));
  // A module lists its exports by alphabet, which would put `lightContrastTheme` first.
  if (!Array.isArray(given)) lights.sort((a, b) => Number(b.name === 'light') - Number(a.name === 'light'));
  const twinOf = (light: AnyTheme): AnyTheme | undefined => darks.find((dark) => familyOf(dark) === familyOf(light));
  const themes = [...new Set([...lights.flatMap((light) => [light, twinOf(light) ?? light]), ...darks])];
  const [light, dark = darks[0]] = [lights[0], lights[0] && twinOf(lights[0])];
  return {
    themes,
    pair: light && dark && { theme: light, darkTheme: dark },
    named: (name) => themes.find((theme) => theme.name === name) ?? themes[0]!,
  };
}
