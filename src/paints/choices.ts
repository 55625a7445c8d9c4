// The colour decisions that paints, role utilities and `themeColor` share.
import { colorName, INTENSITIES, type ColorName } from '../color/steps';
import type { Intensity } from '../themes/Theme';
import { NON_TEXT, type Canvas, type Choice, type Labelled } from './Canvas';
import type { Stroke } from './definePaint';
import { selectedIntensity } from '../validation/roles';

export const fillStrokes = (state: string, { fill, label }: Labelled): Stroke[] => [
  [`${state}bg`, fill],
  [`${state}text`, label],
];

export const restFill = (canvas: Canvas, role: string): Labelled =>
  canvas.labelled(canvas.shade(role), canvas.theme.defaultIntensity);

export const hoverFill = (canvas: Canvas, role: string): Labelled =>
  canvas.labelled(canvas.shade(role), canvas.theme.hoverIntensity);

export const selectedFill = (canvas: Canvas, role: string): Labelled =>
  canvas.labelled(canvas.shade(role), selectedIntensity(canvas.theme, role));

/** The step beside a solid fill on which its label reads best; the fill itself if the label passes on neither. */
export function besideSolid(canvas: Canvas, role: string, { step, fill, label }: Labelled): ColorName {
  const shade = canvas.shade(role);
  const at = INTENSITIES.indexOf(step);
  const [color = fill.color] = [INTENSITIES[at - 1], INTENSITIES[at + 1]]
    .flatMap((neighbour) => (neighbour ? colorName(shade, neighbour) : []))
    .filter((neighbour) => canvas.passes(label.color, neighbour, canvas.textRatio))
    .sort((a, b) => canvas.ratio(label.color, b) - canvas.ratio(label.color, a));
  return color;
}

const isPage = (canvas: Canvas): boolean => canvas.ground === 'page';

const readable = (canvas: Canvas, role: string, light: Intensity, dark: Intensity, required: number): Choice =>
  canvas.pick(canvas.shade(role), canvas.isDark ? dark : light, canvas.fills, required);

export const textColor = (canvas: Canvas, role: string): Choice =>
  role === 'neutral'
    ? readable(canvas, role, 900, 100, canvas.textRatio)
    : readable(canvas, role, 700, 300, canvas.textRatio);

export const mutedColor = (canvas: Canvas): Choice => readable(canvas, 'neutral', 600, 400, canvas.textRatio);

// Off the page it starts at a step that passes on nearly any tint, which keeps the number of classes down.
export const boundaryColor = (canvas: Canvas, role: string): Choice =>
  isPage(canvas) ? readable(canvas, role, 500, 500, NON_TEXT) : readable(canvas, role, 700, 300, NON_TEXT);

export const ringColor = (canvas: Canvas): Choice => readable(canvas, 'action', 600, 400, NON_TEXT);

/** A line that only decorates, so it has no required ratio. */
export const dividerColor = (canvas: Canvas): Choice => {
  const onPage = isPage(canvas);
  return { color: colorName(canvas.theme.neutralColor, canvas.isDark ? (onPage ? 800 : 700) : onPage ? 200 : 300) };
};

/** The unfilled part of a slider or progress bar. It stays on the ground's side, so that a mark can pass on both. */
export function trackColor(canvas: Canvas): Choice {
  const color = colorName(canvas.theme.neutralColor, canvas.isDark ? 700 : 200);
  return { color: canvas.passes(canvas.isDark ? 'white' : 'black', color, NON_TEXT) ? color : canvas.fills[0]! };
}

/** A checked box or the filled part of a bar. */
export const markColor = (canvas: Canvas, role: string): Choice =>
  canvas.pick(
    canvas.shade(role),
    selectedIntensity(canvas.theme, role),
    [...canvas.fills, trackColor(canvas).color],
    NON_TEXT,
  );

export const surfaceColor = (canvas: Canvas): Choice => ({ color: canvas.on('page').fills[1]! });
