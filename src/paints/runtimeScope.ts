// A run-time theme puts each role on a fixed shade, `runtime-action`, whose steps are CSS variables.
import { cssInName, isStep } from '../color/colorNames';
import { luminance } from '../color/luminance';
import { colorName, INTENSITIES, splitColorName, type ColorName } from '../color/steps';
import type { AnyTheme } from '../themes/Theme';
import { BUILT_IN_ROLES, runtimeShade } from '../validation/roles';
import type { Canvas } from './Canvas';
import { dividerColor, hoverFill, mutedColor, restFill, textColor, trackColor } from './choices';
import { boundaryColor } from './edges';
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

const FILLS = ['page', 'surface', 'popup', 'subtle', 'track', 'soft', 'hover'] as const;
const TEXTS = ['text', 'muted'] as const;

/** The variables that stand for a run-time theme's own grounds, by the utilities that use them. */
export const GROUND_VARIABLES = {
  bg: FILLS,
  'hover:bg': FILLS,
  text: TEXTS,
  'placeholder:text': TEXTS,
  border: ['divider', 'edge'],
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
    soft: restFill(page, 'neutral').fill.color,
    hover: hoverFill(page, 'neutral').fill.color,
    divider: dividerColor(page).color,
    edge: boundaryColor(page, 'neutral').color,
  };
}

/** The shade that a role's variables hold. A theme that was edited after `createThemes` may name any. */
const shadeOf = (theme: AnyTheme, role: (typeof BUILT_IN_ROLES)[number]): string =>
  theme[`${role}Color`] ?? theme.actionColor;

/** A stroke's colour as its class names it. The build never saw a run-time theme's colours, only their variables. */
export function builtColor(canvas: Canvas, utility: string, color: ColorName): ColorName {
  const { theme } = canvas;
  if (!isRuntimeTheme(theme) || /^[a-z]+$/.test(color)) return color;
  const [shade, step] = splitColorName(color);
  const role = step && BUILT_IN_ROLES.find((each) => shadeOf(theme, each) === shade);
  if (role) return colorName(runtimeShade(role), step);
  const grounds = groundsOf(canvas);
  const slot = (GROUND_VARIABLES as Record<string, readonly Slot[]>)[utility]?.find((each) => grounds[each] === color);
  return slot ? groundVariable(slot) : color;
}

/** A colour for a run-time theme's rules. The `runtime` option gives each of Tailwind's own steps a variable. */
function cssOf(theme: AnyTheme, color: ColorName): string | undefined {
  const [shade, step] = splitColorName(color);
  if (!step) return cssInName(color);
  const own = theme.palettes?.[shade]?.[step];
  if (own) return luminance(own)! >= 0 ? own : undefined;
  return isStep(color) ? `var(--rw-${color})` : undefined;
}

/** Takes the page's canvas of each theme. Production does not validate, so only measured or escaped values get in. */
export function runtimeScope(canvases: Canvas[]): RuntimeScope | undefined {
  const [theme, dark] = canvases.map((canvas) => canvas.theme) as [AnyTheme, AnyTheme?];
  if (!isRuntimeTheme(theme) && !(dark && isRuntimeTheme(dark))) return undefined;
  let variables = '';
  function declare(name: string, colorIn: (each: AnyTheme, index: number) => ColorName): void {
    const [first, second = first] = canvases.flatMap(
      ({ theme: each }, index) => cssOf(each, colorIn(each, index)) ?? [],
    );
    if (first) variables += `--rw-${name}:${byMode(first, second!)};`;
  }
  for (const role of BUILT_IN_ROLES) {
    for (const step of INTENSITIES)
      declare(colorName(runtimeShade(role), step), (each) => colorName(shadeOf(each, role), step));
  }
  const grounds = canvases.map(groundsOf);
  for (const slot of [...FILLS, ...TEXTS, ...GROUND_VARIABLES.border] as const)
    declare(`own-${slot}`, (_, index) => grounds[index]![slot]);
  for (const [shape, length] of Object.entries(ownRadii(theme) ?? {})) variables += `--rw-radius-${shape}:${length};`;

  const className = `rw-scope-${shortHash(variables)}`;
  const fonts = Object.entries(ownFonts(theme)).map(([name, families]) => `.${name}{font-family:${families}}`);
  return { className, css: `.${className}{${variables}}${fonts.join('')}` };
}
