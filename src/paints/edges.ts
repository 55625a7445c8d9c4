// How strong a line is. An edge says that a control is there; a hairline frames what a label already shows.
import { cssInName, nameOfColor } from '../color/colorNames';
import { withLuminance } from '../color/luminance';
import { colorName, INTENSITIES } from '../color/steps';
import { NON_TEXT, type Canvas, type Choice } from './Canvas';
import { isPage, readable } from './choices';
import { SUBTLE_SHARE } from './variants';

/** Above this, an edge draws the eye from what is in the field. */
const LOUD_EDGE = 3.55;
/** The same for a hairline. */
const LOUD_HAIRLINE = 2.15;

/** The cast of Tailwind's greys, of which the browser knows only the luminance. */
const CASTS: Record<string, string> = {
  slate: '#7a8ca5',
  gray: '#838b9a',
  zinc: '#8a8a95',
  stone: '#918a85',
  mauve: '#928593',
  olive: '#8c8c79',
  mist: '#7d8c8f',
  taupe: '#938681',
};

/** How far apart the lightest and the darkest of some fills are. */
const spread = ({ ratio }: Canvas, fills: string[]): number =>
  Math.max(...fills.flatMap((a) => fills.map((b) => ratio(a, b))));

/** Steps jump, as from 2.6:1 to 4.8:1, so this is a grey of its own. Its margin lets it pass on a like theme's page. */
function greyEdge(canvas: Canvas, over: string[]): Choice {
  const { theme, isDark } = canvas;
  const stock = canvas.stockOf(theme.neutralColor);
  const cast = stock ? (CASTS[stock] ?? '#888') : theme.palettes![theme.neutralColor]![500];
  const ratio = Math.max(3.06, Math.min(3.1, LOUD_EDGE / spread(canvas, over)));
  // The nearer a fill is to the ink, the more it asks of the edge.
  const room = Math.min(...over.map((fill) => canvas.ratio(isDark ? 'white' : 'black', fill))) / ratio;
  const color = nameOfColor(withLuminance(cast, (isDark ? 1.05 / room : 0.05 * room) - 0.05));
  return { color, over, required: NON_TEXT };
}

/** A line at 3:1. Off the page it is a step, one that passes on nearly any tint, for fewer classes. */
export const stepEdge = (canvas: Canvas, role: string): Choice =>
  isPage(canvas) ? readable(canvas, role, 400, 600, NON_TEXT) : readable(canvas, role, 600, 400, NON_TEXT);

/** The edge of a control. A grey one on the page is no stronger than 3:1 needs. */
export function boundaryColor(canvas: Canvas, role: string): Choice {
  if (role !== 'neutral' || !isPage(canvas)) return stepEdge(canvas, role);
  const { fills } = canvas;
  if (spread(canvas, fills) * 3.06 < LOUD_EDGE) return greyEdge(canvas, fills);
  // One that passed on the subtle fill too would be loud on the page, so CSS picks one of two.
  const parts = [greyEdge(canvas, fills.slice(0, 2)), greyEdge(canvas, fills)];
  const [plain, onSubtle] = parts.map(({ color }) => cssInName(color));
  return { color: nameOfColor(`color-mix(in srgb,${plain},${onSubtle} var(${SUBTLE_SHARE},0%))`), parts };
}

/** The step that is nearest to 1.5:1, and loud on no fill. An AAA theme has an edge in its place. */
export function hairlineColor(canvas: Canvas, role: string): Choice {
  if (canvas.theme.contrast === 'AAA') return stepEdge(canvas, role);
  function miss(color: string): number {
    const ratios = canvas.fills.map((fill) => canvas.ratio(color, fill));
    const most = Math.max(...ratios);
    return most > LOUD_HAIRLINE ? most : Math.abs(Math.sqrt(most * Math.min(...ratios)) - 1.5);
  }
  const steps = INTENSITIES.map((step) => colorName(canvas.shade(role), step));
  return { color: steps.reduce((best, color) => (miss(color) < miss(best) ? color : best)) };
}
