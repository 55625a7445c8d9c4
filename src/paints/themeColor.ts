import { cssInName, isLiteral } from '../color/colorNames';
import { splitColorName, type ColorName } from '../color/steps';
import { lightTheme } from '../themes/lightTheme';
import type { AnyTheme, Role } from '../themes/Theme';
import type { Canvas, Choice } from './Canvas';
import { dividerColor, hoverFill, mutedColor, restFill, selectedFill, textColor } from './choices';
import { assertRole } from './definePaint';
import { boundaryColor } from './edges';
import { looksLikeTheme } from '../validation/fields';
import { onGround, TEXT_COLOR } from './fallbacks';
import { lookOf } from './lookOf';
import { byMode, isRuntimeShade } from './runtimeScope';
import { advise, quote } from '../validation/suggest';

export const COLOR_STATES = {
  default: (canvas, role) => restFill(canvas, role).fill,
  hover: (canvas, role) => hoverFill(canvas, role).fill,
  selected: (canvas, role) => selectedFill(canvas, role).fill,
  onDefault: (canvas, role) => restFill(canvas, role).label,
  onHover: (canvas, role) => hoverFill(canvas, role).label,
  onSelected: (canvas, role) => selectedFill(canvas, role).label,
  text: (canvas, role) => onGround(canvas, textColor(canvas, role)),
  border: (canvas, role) => onGround(canvas, boundaryColor(canvas, role)),
} satisfies Record<string, (canvas: Canvas, role: string) => Choice>;

/** The colours of `Grounds`, as the page shows them. */
export const GROUND_COLORS = {
  page: (canvas) => ({ color: canvas.colors.page }),
  surface: (canvas) => ({ color: canvas.colors.surface }),
  subtle: (canvas) => ({ color: canvas.colors.subtle }),
  mutedText: (canvas) => onGround(canvas, mutedColor(canvas)),
  divider: dividerColor,
} satisfies Record<string, (canvas: Canvas) => Choice>;

export const ALL_COLOR_STATES: Record<ColorState, (canvas: Canvas, role: string) => Choice> = {
  ...COLOR_STATES,
  ...GROUND_COLORS,
};

export type ColorState = keyof typeof COLOR_STATES | keyof typeof GROUND_COLORS;

/** The CSS variable in which the plugin keeps a colour. */
export const colorVariable = (color: ColorName): string => `--rw-${color}`;

/** A run-time theme's variables are set only on painted elements, so its colours are written out. */
function cssColor(theme: AnyTheme, color: ColorName): string {
  if (color === TEXT_COLOR) return 'currentColor';
  if (isLiteral(color)) return cssInName(color);
  const [shade, step] = splitColorName(color);
  if (!isRuntimeShade(step ? shade : theme.actionColor)) return `var(${colorVariable(color)})`;
  return step ? theme.palettes![shade]![step] : color;
}

/**
 * The colour that a paint's class would give, for real CSS: ``styled.div`color: ${themeColor('danger', 'text')}` ``.
 * `default`, `hover` and `selected` are the fills, and `onDefault` and so on their labels.
 */
export function themeColor(role: Role, state: ColorState = 'default'): (props: { theme?: object }) => string {
  if (!Object.hasOwn(ALL_COLOR_STATES, state)) {
    throw new Error(`Rolewind: themeColor has no state ${quote(state)}${advise(state, Object.keys(ALL_COLOR_STATES))}`);
  }
  return ({ theme }) => {
    const look = lookOf(looksLikeTheme(theme) ? theme : (lightTheme as AnyTheme));
    assertRole(look, role);
    const [light, dark = light] = look.canvases.map((canvas) =>
      cssColor(canvas.theme, ALL_COLOR_STATES[state](canvas, role).color),
    );
    return byMode(light!, dark!);
  };
}
