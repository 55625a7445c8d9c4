import { DARK } from '../paints/definePaint';
import { advise, quote } from '../paints/suggest';
import { darkTheme } from '../themes/darkTheme';
import { lightTheme } from '../themes/lightTheme';
import { appColors, refusePrefix, requireTheme, warnAboutRedefinedShades } from './appChecks';
import { baseStyles, DARK_VARIANT } from './baseStyles';
import type { PluginApi } from './PluginApi';
import { contentHash, registerClasses } from './registerClasses';
import { safelist, type SafelistOptions } from './safelist';
import { sharedPalettes, themeList, type ThemeSource } from './themeList';

export interface PluginOptions extends SafelistOptions {
  /** Every theme that the app uses: a list, or a module of theme exports. Default: `lightTheme` and `darkTheme`. */
  themes?: ThemeSource | undefined;
}

export interface TailwindPlugin {
  handler(api: unknown): void;
  config: { theme: { extend: { colors: Record<string, Record<string, string>> } } };
  /** Tailwind 3.4 reuses a build whose config serialises the same, and functions do not serialise. */
  fingerprint: string;
}

const OPTIONS = ['themes', 'extra', 'components'] satisfies (keyof PluginOptions)[];

function createPlugin(options: PluginOptions = {}): TailwindPlugin {
  const unknown = Object.keys(options).find((key) => !(OPTIONS as string[]).includes(key));
  if (unknown) throw new Error(`Rolewind: the plugin has no option ${quote(unknown)}${advise(unknown, OPTIONS)}`);

  const themes = themeList(options.themes ?? [lightTheme, darkTheme]);
  const palettes = sharedPalettes(themes);
  const classes = safelist(themes, options);

  function handler(api: PluginApi): void {
    refusePrefix(api);
    const colors = appColors(api);
    for (const theme of themes) {
      requireTheme(theme, api, colors);
      warnAboutRedefinedShades(theme, colors);
    }

    api.addVariant(DARK.slice(0, -1), DARK_VARIANT);
    api.addBase(baseStyles(themes, colors, options));
    registerClasses(api, classes);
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
