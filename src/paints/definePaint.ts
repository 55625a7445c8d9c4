import { remembered } from '../color/remembered';
import type { AnyTheme, Role } from '../themes/Theme';
import { advise, quote } from '../validation/suggest';
import type { Canvas, Choice, Stroke } from './Canvas';
import { TEXT_RING } from './fallbacks';
import { cached, type Look } from './Look';
import { lookOf } from './lookOf';
import { builtColor } from './runtimeScope';
import { DARK, FILLED } from './variants';

/** A paint must return the same utilities for every theme, so that each class has a dark twin. */
export type Painter = (canvas: Canvas, role: string) => Stroke[];

export interface Paint {
  /** Colour classes for a role. Under a provider with `darkTheme`, each comes with its dark twin. */
  (theme: AnyTheme, role?: Role): string;
  readonly readsTheme: true;
  readonly strokes: Painter;
  readonly defaultRole: Role;
  /** Whole classes that go with the colours. */
  readonly literal?: string;
  /** The ground that this paint lays down for its content; `role` stands for the role that it is given. */
  readonly ground?: 'page' | 'inverted' | 'role';
}

export const strokeClass = ([utility, { color }]: Stroke): string =>
  utility === 'scheme' ? `[color-scheme:${color}]` : `${utility}-${color}`;

/** Whether a stroke needs its dark twin. One theme has a twin only where the ground behind it changes with the mode. */
function isTwinned({ theme, dark }: Look, light: Choice, { color, fallback }: Choice): boolean {
  // That ring moves inside the control, where a colour that was chosen for the ground would not show.
  if (light.color === TEXT_RING) return false;
  // The safelist has no twins for a light theme's colours, so its fallback stays once it has taken over.
  return !!dark || (color !== light.color && (color === fallback || theme.mode === 'dark'));
}

function withTwins(look: Look, stroke: Stroke, inDark: Stroke | undefined): (string | false | undefined)[] {
  const [utility, choice] = stroke;
  return [
    strokeClass(stroke),
    inDark && isTwinned(look, choice, inDark[1]) && DARK + strokeClass(inDark),
    choice.fallback && FILLED + strokeClass([utility, { color: choice.fallback }]),
  ];
}

export function assertRole(look: Look, role: unknown, field = 'role', others: readonly string[] = []): void {
  if (look.roles.has(role as string) || others.includes(role as string)) return;
  const choices = advise(role, [...others, ...look.roles]);
  throw new Error(`Rolewind: theme ${quote(look.theme.name)} has no ${field} ${quote(role)}${choices}`);
}

/* @__NO_SIDE_EFFECTS__ */
export function definePaint(
  strokes: Painter,
  traits?: Partial<Pick<Paint, 'defaultRole' | 'literal' | 'ground'>>,
): Paint {
  const defaultRole = traits?.defaultRole ?? 'action';

  function classesOf(look: Look, role: string): string {
    const [light, dark] = look.canvases.map((canvas) =>
      strokes(canvas, role).map(([utility, choice]): Stroke => [
        utility,
        { ...choice, color: builtColor(canvas, utility, choice.color) },
      ]),
    );
    const classes = light!.flatMap((stroke, index) => withTwins(look, stroke, dark?.[index]));
    return [look.scope?.className, traits?.literal, ...classes].filter(Boolean).join(' ');
  }

  function paint(theme: AnyTheme, given: Role = defaultRole): string {
    const look = lookOf(theme);
    if (process.env.NODE_ENV !== 'production') assertRole(look, given);
    const role = look.roles.has(given) ? given : defaultRole;
    return cached(look, paint, () => remembered((each: string) => classesOf(look, each)))(role);
  }

  return Object.assign(paint, traits, { strokes, defaultRole, readsTheme: true as const });
}
