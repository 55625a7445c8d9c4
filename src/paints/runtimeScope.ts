// A run-time theme puts each role on a fixed shade, `runtime-action`, whose steps are CSS variables.
import { luminance } from '../color/luminance';
import { INTENSITIES } from '../color/steps';
import type { AnyTheme } from '../themes/Theme';
import { shortHash } from './shortHash';

export const isRuntimeShade = (shade: string): boolean => /^runtime-[a-z-]+$/.test(shade);

/** A value that follows the mode. The plugin leaves one switch empty and the other unset, so one fallback shows. */
export const byMode = (light: string, dark: string): string =>
  light === dark ? light : `var(--rw-if-light, ${light}) var(--rw-if-dark, ${dark})`;

/** The class that sets the variables, and its rule. Paints add the class, so it reaches portals with no wrapper. */
export interface RuntimeScope {
  className: string;
  css: string;
}

export function runtimeScope(theme: AnyTheme, dark?: AnyTheme): RuntimeScope | undefined {
  const inLight = { ...dark?.palettes, ...theme.palettes };
  const inDark = { ...inLight, ...dark?.palettes };
  let variables = '';
  for (const shade of Object.keys(inLight).filter(isRuntimeShade)) {
    for (const step of INTENSITIES) {
      const colors = [inLight[shade]![step], inDark[shade]![step]] as const;
      // Production does not validate themes, and this one may come from an API: only colours reach the style sheet.
      if (colors.every((color) => luminance(color)! >= 0)) variables += `--rw-${shade}-${step}:${byMode(...colors)};`;
    }
  }
  const className = `rw-scope-${shortHash(variables)}`;
  return variables ? { className, css: `.${className}{${variables}}` } : undefined;
}
