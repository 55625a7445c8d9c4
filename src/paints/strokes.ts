// The strokes and choices that several paints share.
import { splitColorName } from '../color/steps';
import { NON_TEXT, type Canvas, type Choice, type Stroke } from './Canvas';
import {
  besideSolid,
  dividerColor,
  fillStrokes,
  hoverFill,
  isPage,
  markColor,
  restFill,
  selectedFill,
  textColor,
} from './choices';
import { hairlineColor, stepEdge } from './edges';
import { onGround, suitsFaintFills, TEXT_COLOR } from './fallbacks';

export function groundStrokes(
  ground: Canvas,
  fill: Choice = { color: ground.fills[0]! },
  edge = dividerColor(ground),
): Stroke[] {
  return [
    ['bg', fill],
    ['text', textColor(ground, 'neutral')],
    ['border', edge],
    ['scheme', { color: ground.isDark ? 'dark' : 'light' }],
  ];
}

/** No border where the selected fill itself shows a state at 3:1, and else one that does. */
export function chosenEdge(canvas: Canvas, role: string): Choice {
  const { color } = selectedFill(canvas, role).fill;
  const showsOn = (ground: Canvas): boolean =>
    ground.fills.every((fill) => canvas.passes(color, fill, NON_TEXT, ground));
  return showsOn(canvas)
    ? onGround(canvas, { color: 'transparent' }, TEXT_COLOR, showsOn(canvas.behind ?? canvas))
    : onGround(canvas, stepEdge(canvas, role), TEXT_COLOR, isPage(canvas));
}

export const pressedStrokes = (canvas: Canvas, role: string): Stroke[] => [
  ...fillStrokes('active:', selectedFill(canvas, role)),
  ...fillStrokes('aria-pressed:', selectedFill(canvas, role)),
  ['aria-pressed:border', chosenEdge(canvas, role)],
];

export const hairlineStroke = (canvas: Canvas, role: string): Stroke => [
  'border',
  onGround(canvas, hairlineColor(canvas, role)),
];

export function ghostStrokes(canvas: Canvas, role: string): Stroke[] {
  const rest = restFill(canvas, role);
  return [
    ['text', onGround(canvas, textColor(canvas, role))],
    // On a ground of its own tint, the resting fill would not show.
    ...fillStrokes('hover:', rest.fill.color === canvas.fills[0] ? hoverFill(canvas, role) : rest),
    ...pressedStrokes(canvas, role),
  ];
}

export function solidStrokes(canvas: Canvas, role: string): Stroke[] {
  const rest = selectedFill(canvas, role);
  const beside = besideSolid(canvas, role, rest);
  const step = splitColorName(beside)[1] ?? rest.step;
  const pressed = besideSolid(canvas, role, { ...rest, step });
  return [
    ['bg', rest.fill],
    ['text', { ...rest.label, over: [rest.fill.color, beside, pressed] }],
    ['hover:bg', { color: beside }],
    ['active:bg', { color: pressed }],
  ];
}

export function washStrokes(canvas: Canvas, role: string): Stroke[] {
  const ground = canvas.on(role);
  return [
    ['bg', { color: ground.fills[0]! }],
    ['text', ground.pick(ground.shade(role), ground.isDark ? 200 : 800, ground.fills, ground.textRatio)],
  ];
}

export const subtleFill = (canvas: Canvas): Choice =>
  onGround(canvas, { color: canvas.fills.at(-1)! }, 'transparent', suitsFaintFills(canvas));

export const markOnGround = (canvas: Canvas, role: string): Choice =>
  onGround(canvas, markColor(canvas, role), TEXT_COLOR, suitsFaintFills(canvas));
