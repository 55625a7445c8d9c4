// How strong a line is. An edge says that a control is there; a hairline frames what a label already shows.
import { cssInName, nameOfColor } from '../color/colorNames';
import { colorName, stepsFrom } from '../color/steps';
import { NON_TEXT, type Canvas, type Choice } from './Canvas';
import { isPage, nearestPassing, readable } from './choices';
import { FAINT_TEXT } from './fallbacks';
import { EDGE_GROUNDS, edgeShare } from './variants';

/** Above this, an edge draws the eye from what is in the field. */
const LOUD_EDGE = 3.55;
/** The same for a hairline. */
const LOUD_HAIRLINE = 2.15;

/** How far apart the lightest and the darkest of some fills are. */
const spread = ({ ratio }: Canvas, fills: string[]): number =>
  Math.max(...fills.flatMap((a) => fills.map((b) => ratio(a, b))));

/** Steps jump, as from 2.6:1 to 4.8:1, so this is a grey of its own. Its margin lets it pass on a like theme's page. */
function greyEdge(canvas: Canvas, over: string[]): Choice {
  const color = canvas.colors.atRatio(Math.min(3.1, LOUD_EDGE / spread(canvas, over)), over);
  return { color: nearestPassing(canvas, color, over, NON_TEXT), over, required: NON_TEXT };
}

/** A line at 3:1. Off the page it is a step, one that passes on nearly any tint, for fewer classes. */
export const stepEdge = (canvas: Canvas, role: string): Choice =>
  isPage(canvas) ? readable(canvas, role, 400, 600, NON_TEXT) : readable(canvas, role, 700, 300, NON_TEXT);

export const showsEverywhere = (canvas: Canvas, color: string): boolean =>
  canvas.fills.every((fill) => canvas.passes(color, fill, NON_TEXT));

/** The edge of a control. A grey one on the page is no stronger than 3:1 needs. */
export function boundaryColor(canvas: Canvas, role: string): Choice {
  if (role !== 'neutral' || !isPage(canvas)) return stepEdge(canvas, role);
  const { fills, colors } = canvas;
  if (spread(canvas, fills) * 3.06 < LOUD_EDGE) return greyEdge(canvas, fills);
  // One that passed on every fill would be loud on some, so each has its own and CSS picks.
  const parts = [...fills, colors.popup].map((fill) => {
    const { color } = greyEdge(canvas, [colors.page, colors.surface, fill]);
    // Else as strong as it may be, since a field's own fill lies on its other side.
    const quiet = canvas.ratio(color, fill) < LOUD_EDGE ? color : colors.atRatio(3.5, [fill]);
    return { color: quiet, over: [fill], required: NON_TEXT };
  });
  const css = EDGE_GROUNDS.reduce((usual, ground, at) => {
    const { color } = parts[at + 1]!;
    // Where no marker tells the ground, the one that passes on all of them shows.
    const share = showsEverywhere(canvas, color) ? 100 : 0;
    const isNew = color !== parts[at && 1]!.color;
    return isNew ? `color-mix(in srgb,${usual},${cssInName(color)} var(${edgeShare(ground)},${share}%))` : usual;
  }, cssInName(parts[0]!.color));
  return { color: nameOfColor(css), parts };
}

/** Whether the edge that a control has on the subtle fill shows on this one too, and is not loud. */
export function suitsSubtleEdge(canvas: Canvas, fill: string): boolean {
  const edge = boundaryColor(canvas, 'neutral');
  const { color } = edge.parts?.[2] ?? edge;
  return canvas.passes(color, fill, NON_TEXT) && canvas.ratio(color, fill) < LOUD_EDGE;
}

/**
 * A grey on the page is step 300, or 700 in the dark, or the nearest that shows and is not loud. Any other is a trace of
 * the label's colour, which is one class for all. An AAA theme has an edge in its place.
 */
export function hairlineColor(canvas: Canvas, role: string): Choice {
  if (canvas.theme.contrast === 'AAA') return stepEdge(canvas, role);
  const { fills, ratio, behind, isDark } = canvas;
  const ink = isDark ? 'white' : 'black';
  // Towards the text: a line on the other side of a fill looks embossed.
  const suits = (color: string): boolean =>
    spread(canvas, [color, ...fills]) < LOUD_HAIRLINE &&
    fills.every((fill) => ratio(ink, fill) > ratio(ink, color) * 1.25);
  const steps = role === 'neutral' && isPage(canvas) && !behind ? stepsFrom(isDark ? 700 : 300) : [];
  return { color: steps.map((step) => colorName(canvas.shade(role), step)).find(suits) ?? FAINT_TEXT };
}
