import { assertTheme } from '../validation/defineTheme';
import { CORE_FIELDS } from '../validation/fields';
import { INTENSITIES } from '../color/steps';
import { quote } from '../validation/suggest';
import type { AnyTheme, Palette } from '../themes/Theme';

/** A theme, a `{ light, dark }` pair, a list of either, or a module that exports them (`import * as themes`). */
export type ThemeSource = AnyTheme | readonly unknown[] | Readonly<Record<string, unknown>>;

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

// A module may export other things too. Anything with one of our fields is meant as a theme, and so is validated.
export function themesIn(value: unknown, depth = 0): unknown[] {
  if (!isObject(value) || depth > 3) return [];
  if (CORE_FIELDS.some((field) => field in value)) return [value];
  // A module lists its exports alphabetically, which would hide these two behind others.
  const first = [value.lightTheme, value.darkTheme];
  return [...first, ...Object.values(value)].flatMap((inner) => themesIn(inner, depth + 1));
}

/** The valid themes in a source, in order and each once. */
export function themeList(source: ThemeSource): AnyTheme[] {
  const entries: readonly unknown[] = Array.isArray(source) ? source : [source];
  const found = entries.flatMap((entry) => {
    const themes = themesIn(entry);
    if (themes.length) return themes;
    throw new Error(
      `Rolewind: themes holds ${quote(entry)}, which has no theme in it. Give theme objects, or a module that exports them.`,
    );
  });
  if (!found.length)
    throw new Error('Rolewind: themes is empty. Give at least one theme, or leave the option out for light and dark.');

  return [...new Set(found)].map((theme) => {
    assertTheme(theme);
    return theme;
  });
}

/** The own palettes of all themes. They share one set of class names, so each name must mean one palette. */
export function sharedPalettes(themes: readonly AnyTheme[]): Record<string, Palette> {
  const owners = new Map<string, [AnyTheme, Palette]>();
  for (const theme of themes) {
    for (const [name, palette] of Object.entries(theme.palettes ?? {})) {
      const [owner, first] = owners.get(name) ?? [theme, palette];
      const step = INTENSITIES.find((at) => first[at].toLowerCase() !== palette[at].toLowerCase());
      if (step) {
        throw new Error(
          `Rolewind: themes ${quote(owner.name)} and ${quote(theme.name)} define the palette "${name}" differently ` +
            `(${step} is ${first[step]} and ${palette[step]}). Rename one, or share one palette object.`,
        );
      }
      owners.set(name, [owner, first]);
    }
  }
  return Object.fromEntries([...owners].map(([name, [, palette]]) => [name, palette]));
}
