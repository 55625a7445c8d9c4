// A run-time theme puts each role on a fixed shade, `runtime-action`, whose steps are CSS variables.
import { cssInName, isLiteral } from '../color/colorNames';
import { luminance } from '../color/luminance';
import { INTENSITIES, type ColorName } from '../color/steps';
import type { AnyTheme } from '../themes/Theme';
import type { Canvas } from './Canvas';
import { dividerColor, mutedColor, textColor, trackColor } from './choices';
import { ownFonts, ownRadii } from './ownValues';
import { shortHash } from './shortHash';

export const isRuntimeShade = (shade: string): boolean => /^runtime-[a-z-]+$/.test(shade);

/** A value that follows the mode. The plugin leaves one switch empty and the other unset, so one fallback shows. */
export const byMode = (light: string, dark: string): string =>
  light === dark ? light : `var(--rw-if-light, ${light}) var(--rw-if-dark, ${dark})`;

export const isRuntimeTheme = ({ palettes = {} }: AnyTheme): boolean => Object.keys(palettes).some(isRuntimeShade);

/** The class that sets the variables, and its rules. Paints add the class, so it reaches portals with no wrapper. */
export interface RuntimeScope {
  className: string;
  css: string;
}

const FILLS = ['page', 'surface', 'popup', 'subtle', 'track'] as const;
const TEXTS = ['text', 'muted'] as const;

/** The variables that stand for a run-time theme's own grounds, by the utilities that use them. */
export const GROUND_VARIABLES = {
  bg: FILLS,
  'hover:bg': FILLS,
  text: TEXTS,
  'placeholder:text': TEXTS,
  border: ['divider'],
} as const;

type Slot = (typeof GROUND_VARIABLES)[keyof typeof GROUND_VARIABLES][number];

export const groundVariable = (slot: string): ColorName => `[color:var(--rw-own-${slot})]`;

function groundsOf(canvas: Canvas): Record<Slot, ColorName> {
  const page = canvas.on('page');
  return {
    ...page.colors,
    text: textColor(page, 'neutral').color,
    muted: mutedColor(page).color,
    track: trackColor(page).color,
    divider: dividerColor(page).color,
  };
}

/** A stroke's colour as its class names it. The build never saw a run-time theme's own colours, only their variables. */
export function builtColor(canvas: Canvas, utility: string, color: ColorName): ColorName {
  if (!isLiteral(color) || !isRuntimeTheme(canvas.theme)) return color;
  const grounds = groundsOf(canvas);
  const slot = (GROUND_VARIABLES as Record<string, readonly Slot[]>)[utility]?.find((each) => grounds[each] === color);
  return slot ? groundVariable(slot) : color;
}

/** Takes the page's canvas of each theme. Production does not validate, so only measured or escaped values get in. */
export function runtimeScope(canvases: Canvas[]): RuntimeScope | undefined {
  const [theme, dark] = canvases.map((canvas) => canvas.theme) as [AnyTheme, AnyTheme?];
  if (!isRuntimeTheme(theme) && !(dark && isRuntimeTheme(dark))) return undefined;
  const inLight = { ...dark?.palettes, ...theme.palettes };
  const inDark = { ...inLight, ...dark?.palettes };
  let variables = '';
  for (const shade of Object.keys(inLight).filter(isRuntimeShade)) {
    for (const step of INTENSITIES) {
      const colors = [inLight[shade]![step], inDark[shade]![step]] as const;
      if (colors.every((color) => luminance(color)! >= 0)) variables += `--rw-${shade}-${step}:${byMode(...colors)};`;
    }
  }
  const grounds = canvases.map(groundsOf);
  for (const slot of [...FILLS, ...TEXTS, 'divider'] as const) {
    const [first, second = first] = grounds
      .map((each) => each[slot])
      .filter(isLiteral)
      .map(cssInName);
    if (first) variables += `--rw-own-${slot}:${byMode(first, second!)};`;
  }
  for (const [shape, length] of Object.entries(ownRadii(theme) ?? {})) variables += `--rw-radius-${shape}:${length};`;

  const className = `rw-scope-${shortHash(variables)}`;
  const fonts = Object.entries(ownFonts(theme)).map(([name, families]) => `.${name}{font-family:${families}}`);
  return { className, css: `.${className}{${variables}}${fonts.join('')}` };
}
