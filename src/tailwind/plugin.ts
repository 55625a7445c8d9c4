import { DARK } from '../paints/definePaint';
import { bindLook, findLook } from '../paints/Look';
import { advise, quote } from '../validation/suggest';
import { darkTheme } from '../themes/darkTheme';
import { lightTheme } from '../themes/lightTheme';
import type { AnyTheme } from '../themes/Theme';
import { appColors, refusePrefix, requireTheme, warnAboutRedefinedShades } from './appChecks';
import { baseStyles, DARK_VARIANT } from './baseStyles';
import { addComponentClasses } from './componentClasses';
import type { PluginApi } from './PluginApi';
import { contentHash, registerClasses } from './registerClasses';
import { addRoleUtilities } from './roleUtilities';
import { refuseRuntimeThemes, runtimePalettes } from './runtimeShades';
import { safelist, type SafelistOptions } from './safelist';
import { STRUCTURAL_UTILITIES } from './structuralUtilities';
import { sharedPalettes, themeList, type ThemeSource } from './themeList';

export interface PluginOptions extends SafelistOptions {
  /** Every theme that the app uses: a list, or a module of theme exports. Default: `lightTheme` and `darkTheme`. */
  themes?: ThemeSource | undefined;
  /** The themes behind `bg-action`, `btn` and their kin. Default: the first light and the first dark one of `themes`. */
  cssThemes?: { light: AnyTheme; dark?: AnyTheme | undefined } | undefined;
  /** Adds `btn`, `badge` and `card` classes, for templates without React. */
  componentClasses?: boolean | undefined;
}

export interface TailwindPlugin {
  handler(api: unknown, register?: typeof registerClasses): void;
  config: { theme: { extend: { colors: Record<string, Record<string, string>> } } };
  /** Tailwind 3.4 reuses a build whose config serialises the same, and functions do not serialise. */
  fingerprint: string;
}

const OPTIONS = [
  'themes',
  'extra',
  'components',
  'cssThemes',
  'componentClasses',
  'runtime',
] satisfies (keyof PluginOptions)[];

/** One theme object that paints with both twins, as a provider with `darkTheme` gives to components. */
function themeForCss(chosen: PluginOptions['cssThemes'], themes: readonly AnyTheme[]): AnyTheme {
  if (chosen && !chosen.light)
    throw new Error('Rolewind: cssThemes needs a light theme: { light: myTheme, dark: myDarkTheme }.');
  const light = chosen?.light ?? themes.find(({ mode }) => mode !== 'dark') ?? themes[0]!;
  const dark = chosen ? chosen.dark : themes.find(({ mode }) => mode === 'dark');
  return bindLook({ ...light }, findLook(light, dark === light ? undefined : dark));
}

function createPlugin(options: PluginOptions = {}): TailwindPlugin {
  const unknown = Object.keys(options).find((key) => !(OPTIONS as string[]).includes(key));
  if (unknown) throw new Error(`Rolewind: the plugin has no option ${quote(unknown)}${advise(unknown, OPTIONS)}`);
  if (typeof (options.runtime ?? false) !== 'boolean') {
    throw new Error(`Rolewind: the plugin's runtime option is ${quote(options.runtime)}. Give true or false.`);
  }

  const themes = themeList([
    ...themeList(options.themes ?? [lightTheme, darkTheme]),
    ...Object.values(options.cssThemes ?? {}).filter(Boolean),
  ]);
  refuseRuntimeThemes(themes);
  const cssTheme = themeForCss(options.cssThemes, themes);
  const palettes = { ...sharedPalettes(themes), ...(options.runtime && runtimePalettes()) };
  const classes = safelist(themes, options);

  function handler(api: PluginApi, register = registerClasses): void {
    refusePrefix(api);
    const colors = appColors(api);
    for (const theme of themes) {
      requireTheme(theme, api, colors);
      warnAboutRedefinedShades(theme, colors);
    }

    api.addVariant(DARK.slice(0, -1), DARK_VARIANT);
    api.addUtilities(STRUCTURAL_UTILITIES);
    api.addBase(baseStyles(themes, colors, options));
    addRoleUtilities(api, cssTheme);
    if (options.componentClasses) addComponentClasses(api, cssTheme);
    register(api, classes);
  }

  return {
    handler,
    config: { theme: { extend: { colors: palettes } } },
    fingerprint: contentHash(JSON.stringify([{ ...options, themes }, classes])),
  };
}

/** The Tailwind plugin, for 3.4 and 4. It keeps every class that components can emit under `themes`. */
export const rolewind: ((options?: PluginOptions) => TailwindPlugin) & { __isOptionsFunction: true } = Object.assign(
  createPlugin,
  // Tailwind's mark for a plugin that may be used with or without options.
  { __isOptionsFunction: true as const },
);
