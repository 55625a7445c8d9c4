import { contrastMeter, requiredRatio, type Meter } from '../color/contrast';
import { remembered } from '../color/remembered';
import { colorName, mirror, stepsFrom, type ColorName } from '../color/steps';
import type { AnyTheme, Intensity } from '../themes/Theme';
import { roleShades } from '../validation/roles';
import { pageColors, type PageColors } from './pageColors';

/** WCAG 2.2 asks 3:1 of control boundaries, state marks and focus rings at every level. */
export const NON_TEXT = 3;

/** The ratio at which black text also reaches APCA's Lc 60. White text does so wherever it passes. */
const CLEAR_BLACK = 9.6;

/** A fill with this ratio to white carries a white label a step or two darker. */
const NEARLY_CARRIES_WHITE = 2.7;

/** A colour as it was chosen: `wanted` is what the theme asked for, and it reaches `required` on each of `over`. */
export interface Choice {
  color: ColorName;
  wanted?: ColorName;
  over?: readonly ColorName[];
  required?: number;
  /** Only a colour that depends on the ground has one: what takes its place on a fill that it was not chosen for. */
  fallback?: ColorName;
  /** Where `color` lets CSS pick: the colour for each of the page's fills, and then for a popup. */
  parts?: Choice[];
}

/** One class: a utility with its state (`hover:bg`) and the colour chosen for it. */
export type Stroke = [utility: string, choice: Choice];

/** A fill with a label that is readable on it. */
export interface Labelled {
  step: Intensity;
  fill: Choice;
  label: Choice;
}

/** One theme on one ground: what a paint needs to choose its colours. */
export interface Canvas extends Meter {
  theme: AnyTheme;
  ground: string;
  /** What really lies behind, where another theme painted it. `ground` is then the most alike of this theme's. */
  behind?: Canvas;
  /** The ratio that text must reach. */
  textRatio: number;
  /** Every fill that may lie behind content here: the main one first, the subtle one last. */
  fills: ColorName[];
  /** Whether those fills are dark, which an inverted or tinted ground decides apart from the theme's mode. */
  isDark: boolean;
  /** The page's backgrounds, whatever this ground is. */
  colors: PageColors;
  shade(role: string): string;
  /** The step nearest to `start` that reaches `required` on all of `over`, else white or black. */
  pick(shade: string, start: Intensity, over: readonly ColorName[], required: number): Choice;
  /** A fill at `start` with its label. The fill moves only if no label can pass, or `accept` turns it down. */
  labelled(shade: string, start: Intensity, accept?: (fill: ColorName) => boolean): Labelled;
  /** The same for a solid or selected fill, whose label is white or black. */
  strong: Canvas['labelled'];
  /** A role's soft fill, at rest or under the pointer. */
  soft(role: string, state: 'defaultIntensity' | 'hoverIntensity'): Labelled;
  /** The same theme on another ground: `page`, `inverted` or a role. */
  on(ground: string): Canvas;
}

/** Most paints ask for the same few fills, on every ground. */
function shared(find: Canvas['labelled']): Canvas['labelled'] {
  const known = remembered((shade: string) => remembered((start: Intensity) => find(shade, start)));
  return (shade, start, accept) => (accept ? find(shade, start, accept) : known(shade)(start));
}

/** Chooses colours for a theme. Each ground is worked out once. */
export function createCanvas(theme: AnyTheme): Canvas {
  const meter = contrastMeter(theme);
  const shades = roleShades(theme);
  const textRatio = requiredRatio(theme);
  const colors = pageColors(theme, meter, textRatio);
  // A custom role may exist in only one theme of a light and dark pair.
  const shade = (role: string): string => shades.get(role) ?? theme.actionColor;
  function inkFor(...fills: ColorName[]): ColorName {
    const least = (ink: ColorName): number => Math.min(...fills.map((fill) => meter.ratio(ink, fill)));
    return least('white') > least('black') ? 'white' : 'black';
  }

  const pick: Canvas['pick'] = (name, start, over, required) => {
    const step = stepsFrom(start).find((at) => over.every((fill) => meter.passes(colorName(name, at), fill, required)));
    return { color: step ? colorName(name, step) : inkFor(...over), wanted: colorName(name, start), over, required };
  };

  /** A fill at the first usable step of `order`, else black or white. */
  function firstUsable(
    name: string,
    start: Intensity,
    usable: (fill: ColorName) => boolean,
    order: readonly Intensity[],
  ): Omit<Labelled, 'label'> {
    const step = order.find((at) => usable(colorName(name, at)));
    const color = step ? colorName(name, step) : usable('black') ? 'black' : 'white';
    return { step: step ?? start, fill: { color, wanted: colorName(name, start) } };
  }

  const labelled = shared((name, start, accept) => {
    const usable = (fill: ColorName): boolean =>
      meter.passes(inkFor(fill), fill, textRatio) && (!accept || accept(fill));
    const { step, fill } = firstUsable(name, start, usable, stepsFrom(start));
    return { step, fill, label: pick(name, Math.max(mirror(step), 200) as Intensity, [fill.color], textRatio) };
  });

  const strong = shared((name, start, accept) => {
    const stock = meter.stockOf(name);
    const labelFor = (fill: ColorName): ColorName => (meter.passes('white', fill, textRatio) ? 'white' : 'black');
    // A colour of the theme's own stays exact, except a danger in a middle tone, on which black looks foreign.
    const wantsWhite =
      name === theme.dangerColor &&
      name !== theme.actionColor &&
      meter.ratio('white', colorName(name, start)) > NEARLY_CARRIES_WHITE;
    const isClear = (fill: ColorName): boolean =>
      labelFor(fill) === 'white' || (stock ? meter.passes('black', fill, CLEAR_BLACK) : !wantsWhite);
    const usable = (fill: ColorName): boolean =>
      meter.passes(labelFor(fill), fill, textRatio) && isClear(fill) && (!accept || accept(fill));
    // These turn brown or olive as they darken.
    const order = /^(yellow|amber|lime)$/.test(stock) ? stepsFrom(mirror(start)).map(mirror) : stepsFrom(start);
    const { step, fill } = firstUsable(name, start, usable, order);
    return { step, fill, label: { color: labelFor(fill.color), over: [fill.color], required: textRatio } };
  });

  const soft: Canvas['soft'] = (role, state) => {
    const asked = labelled(shade(role), theme[state]);
    const lifted = role === 'neutral' && colors.lifted(state === 'hoverIntensity');
    if (!lifted) return asked;
    const label = pick(shade(role), colors.isDark ? 50 : 800, [lifted], textRatio);
    return { ...asked, fill: { ...asked.fill, color: lifted }, label };
  };

  function fillsOf(ground: string): ColorName[] {
    const { isDark } = colors;
    if (ground === 'page') return [colors.page, colors.surface, colors.subtle];
    if (ground === 'inverted') return colors.inverted;
    const tint = soft(ground, 'defaultIntensity').fill.color;
    const wash =
      isDark && ground === 'neutral'
        ? colors.subtle
        : colorName(shade(ground), isDark ? 950 : theme.defaultIntensity > 100 ? 100 : 50);
    // One ground serves both fills, so the wash gives way where the same text could not pass on both.
    return meter.passes(inkFor(tint), wash, textRatio) ? [wash, tint] : [tint];
  }

  const on: Canvas['on'] = remembered((ground) => {
    const fills = fillsOf(ground);
    const isDark = ground === 'page' ? colors.isDark : inkFor(fills[0]!) === 'white';
    return { ...meter, theme, ground, textRatio, fills, isDark, colors, shade, pick, labelled, strong, soft, on };
  });

  return on('page');
}

/** The ground of `canvas`'s theme that is most like one that another theme painted. */
export function groundLike(canvas: Canvas, behind: Canvas): string {
  // An app may have painted a background of its own over the page, to suit the new theme.
  if (behind.ground === 'page') return 'page';
  const hasRole = roleShades(canvas.theme).has(behind.ground);
  const grounds = [hasRole ? behind.ground : 'page', 'page'];
  return grounds.find((ground) => canvas.on(ground).isDark === behind.isDark) ?? 'inverted';
}
