import { contrastMeter, type Meter } from '../color/contrast';
import { colorName, mirror, stepsFrom, type ColorName } from '../color/steps';
import type { AnyTheme, Intensity } from '../themes/Theme';
import { roleShades } from '../validation/roles';

/** WCAG 2.2 asks 3:1 of control boundaries, state marks and focus rings at every level. */
export const NON_TEXT = 3;

/** A colour as it was chosen: `wanted` is what the theme asked for, and it reaches `required` on each of `over`. */
export interface Choice {
  color: ColorName;
  wanted?: ColorName;
  over?: readonly ColorName[];
  required?: number;
  /** Only a colour that depends on the ground has one: what takes its place on a fill that it was not chosen for. */
  fallback?: ColorName;
}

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
  shade(role: string): string;
  /** The step nearest to `start` that reaches `required` on all of `over`, else white or black. */
  pick(shade: string, start: Intensity, over: readonly ColorName[], required: number): Choice;
  /** A fill at `start` with its label. The fill moves only if no label can pass, or `accept` turns it down. */
  labelled(shade: string, start: Intensity, accept?: (fill: ColorName) => boolean): Labelled;
  /** The same theme on another ground: `page`, `inverted` or a role. */
  on(ground: string): Canvas;
}

/** Chooses colours for a theme. Each ground is worked out once. */
export function createCanvas(theme: AnyTheme): Canvas {
  const meter = contrastMeter(theme);
  const shades = roleShades(theme);
  const textRatio = theme.contrast === 'AAA' ? 7 : 4.5;
  const grounds = new Map<string, Canvas>();
  // A custom role may exist in only one theme of a light and dark pair.
  const shade = (role: string): string => shades.get(role) ?? theme.actionColor;
  const inkFor = (fill: ColorName): ColorName =>
    meter.ratio('white', fill) > meter.ratio('black', fill) ? 'white' : 'black';

  const pick: Canvas['pick'] = (name, start, over, required) => {
    const step = stepsFrom(start).find((at) => over.every((fill) => meter.passes(colorName(name, at), fill, required)));
    return { color: step ? colorName(name, step) : inkFor(over[0]!), wanted: colorName(name, start), over, required };
  };

  const findLabelled: Canvas['labelled'] = (name, start, accept) => {
    const usable = (fill: ColorName): boolean =>
      meter.passes(inkFor(fill), fill, textRatio) && (!accept || accept(fill));
    const step = stepsFrom(start).find((at) => usable(colorName(name, at)));
    const color = step ? colorName(name, step) : usable('black') ? 'black' : 'white';
    return {
      step: step ?? start,
      fill: { color, wanted: colorName(name, start) },
      label: pick(name, mirror(step ?? start), [color], textRatio),
    };
  };

  // Most paints ask for the same few fills, on every ground.
  const known: Record<string, Labelled[]> = Object.create(null);
  const labelled: Canvas['labelled'] = (name, start, accept) =>
    accept ? findLabelled(name, start, accept) : ((known[name] ??= [])[start / 50] ??= findLabelled(name, start));

  function neutralFills(isDark: boolean, steps: (Intensity | 0)[]): ColorName[] {
    const [plain, ink] = isDark ? ['black', 'white'] : ['white', 'black'];
    // An own palette may be too dull at its ends to carry text; then white or black stands in.
    return steps.map((step) => {
      const color = step ? colorName(theme.neutralColor, step) : plain;
      return meter.passes(ink, color, textRatio) ? color : plain;
    });
  }

  function fillsOf(ground: string): ColorName[] {
    const isDark = theme.mode === 'dark';
    if (ground === 'page') return neutralFills(isDark, isDark ? [950, 900, 800] : [50, 0, 100]);
    if (ground === 'inverted') return neutralFills(!isDark, isDark ? [100, 200] : [900, 800]);
    const tint = labelled(shade(ground), theme.defaultIntensity).fill.color;
    const wash = colorName(shade(ground), isDark ? 950 : theme.defaultIntensity > 100 ? 100 : 50);
    // One ground serves both fills, so the wash gives way where the same text could not pass on both.
    return meter.passes(inkFor(tint), wash, textRatio) ? [wash, tint] : [tint];
  }

  function on(ground: string): Canvas {
    if (!grounds.has(ground)) {
      const fills = fillsOf(ground);
      const isDark = ground === 'page' ? theme.mode === 'dark' : inkFor(fills[0]!) === 'white';
      grounds.set(ground, { ...meter, theme, ground, textRatio, fills, isDark, shade, pick, labelled, on });
    }
    return grounds.get(ground)!;
  }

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
