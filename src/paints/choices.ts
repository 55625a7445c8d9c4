// The colour decisions that paints, role utilities and `themeColor` share.
import { colorName, INTENSITIES, splitColorName, type ColorName } from '../color/steps';
import type { Intensity } from '../themes/Theme';
import { NON_TEXT, type Canvas, type Choice, type Labelled, type Stroke } from './Canvas';
import { ownGround } from './pageColors';
import { selectedIntensity } from '../validation/roles';

export const fillStrokes = (state: string, { fill, label }: Labelled): Stroke[] => [
  [`${state}bg`, fill],
  [`${state}text`, label],
];

export const restFill = (canvas: Canvas, role: string): Labelled => canvas.soft(role, 'defaultIntensity');

export const hoverFill = (canvas: Canvas, role: string): Labelled => canvas.soft(role, 'hoverIntensity');

export const selectedFill = (canvas: Canvas, role: string): Labelled =>
  canvas.strong(canvas.shade(role), selectedIntensity(canvas.theme, role));

/** The step beside a solid fill on which its label reads best; the fill itself if the label passes on neither. */
export function besideSolid(canvas: Canvas, role: string, { step, fill, label }: Labelled): ColorName {
  const shade = canvas.shade(role);
  const at = INTENSITIES.indexOf(step);
  const [color = fill.color] = [INTENSITIES[at - 1], INTENSITIES[at + 1]]
    .filter(Boolean)
    .map((neighbour) => colorName(shade, neighbour!))
    .filter((neighbour) => canvas.passes(label.color, neighbour, canvas.textRatio))
    .sort((a, b) => canvas.ratio(label.color, b) - canvas.ratio(label.color, a));
  return color;
}

export const isPage = (canvas: Canvas): boolean => canvas.ground === 'page';

export const readable = (canvas: Canvas, role: string, light: Intensity, dark: Intensity, required: number): Choice =>
  canvas.pick(canvas.shade(role), canvas.isDark ? dark : light, canvas.fills, required);

/** The theme's own text colour, moved as little as it must be to pass on the page. */
function wishedText(canvas: Canvas, key: 'text' | 'mutedText'): Choice | undefined {
  const wanted = isPage(canvas) ? ownGround(canvas.theme, key) : undefined;
  if (!wanted) return undefined;
  const { fills: over, textRatio: required } = canvas;
  const [shade, step] = splitColorName(wanted);
  if (step) return canvas.pick(shade, step, over, required);
  return { color: nearestPassing(canvas, wanted, over, required), wanted, over, required };
}

/** A colour that is no step, darkened or lightened until it passes. */
export function nearestPassing(
  canvas: Canvas,
  color: ColorName,
  over: readonly ColorName[],
  required: number,
): ColorName {
  const passes = (each: ColorName): boolean => over.every((fill) => canvas.passes(each, fill, required));
  // The margins cover rounding to 8 bits, and checkers that differ in the last digits.
  const moved = [1.008, 1.02].map((margin) => canvas.colors.atRatio(required * margin, over, color, canvas.isDark));
  return [color, ...moved].find(passes) ?? (canvas.isDark ? 'white' : 'black');
}

export const textColor = (canvas: Canvas, role: string): Choice =>
  role === 'neutral'
    ? (wishedText(canvas, 'text') ?? readable(canvas, role, 900, 100, canvas.textRatio))
    : readable(canvas, role, 700, 300, canvas.textRatio);

export const mutedColor = (canvas: Canvas): Choice =>
  wishedText(canvas, 'mutedText') ?? readable(canvas, 'neutral', 600, 400, canvas.textRatio);

/** It lies only on a surface or a popup, so it can be fainter than muted text, and is not taken for a value. */
export const placeholderColor = (canvas: Canvas): Choice =>
  wishedText(canvas, 'mutedText') ??
  canvas.pick(canvas.shade('neutral'), 500, [canvas.colors.surface, canvas.colors.popup], canvas.textRatio);

export const ringColor = (canvas: Canvas): Choice => readable(canvas, 'action', 600, 400, NON_TEXT);

/** A colour just off the page's surface. */
function faintColor({ theme, colors }: Canvas): ColorName {
  const usual = colorName(theme.neutralColor, colors.isDark ? 800 : 200);
  return (ownGround(theme, 'surface') && colors.beside(1.2)) || usual;
}

/** A line that only decorates, so it has no required ratio. */
export const dividerColor = (canvas: Canvas): Choice => ({
  color: isPage(canvas)
    ? (ownGround(canvas.theme, 'divider') ?? faintColor(canvas))
    : colorName(canvas.theme.neutralColor, canvas.isDark ? 700 : 300),
});

/** The unfilled part of a slider or progress bar. It stays on the ground's side, so that a mark can pass on both. */
export function trackColor(canvas: Canvas): Choice {
  const color = isPage(canvas) ? faintColor(canvas) : colorName(canvas.theme.neutralColor, canvas.isDark ? 700 : 200);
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

export const surfaceColor = (canvas: Canvas): Choice => ({ color: canvas.colors.surface });
