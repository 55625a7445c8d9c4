import { nameOfColor } from '../../color/colorNames';
import { difference, hexOf } from '../../color/difference';
import { mix } from '../../color/luminance';
import { colorName } from '../../color/steps';
import { NON_TEXT, type Canvas } from '../../paints/Canvas';
import { chartColorsOver } from '../../paints/chartColors';
import { markColor, nearestPassing } from '../../paints/choices';
import { assertRole } from '../../paints/definePaint';
import { cached, type Look } from '../../paints/Look';
import { byMode } from '../../paints/runtimeScope';

/** A series colour this near in OKLab to a role's would be taken for it. */
const ALIKE = 0.08;

/** The colour, moved until it has 3:1 on every fill of the ground. */
function onEveryFill(canvas: Canvas, hex: string): string {
  const ground = canvas.behind ?? canvas;
  return hexOf(canvas.theme, nearestPassing(ground, nameOfColor(hex), ground.fills, NON_TEXT));
}

/** A status starts from its middle step, softened: the step that a checkbox takes is too loud over a large area. */
function roleColor(canvas: Canvas, role: string): string {
  const { theme } = canvas;
  const shade = canvas.shade(role);
  // A colour of the theme's own stays exact.
  if (role === 'action' || !canvas.stockOf(shade)) return hexOf(theme, markColor(canvas, role).color);
  return mix(hexOf(theme, colorName(shade, 500)), '#808080', 0.15);
}

/** On the page they start from `chartColors`, so that they match what an app draws with those. */
function paletteOn(canvas: Canvas, count: number): string[] {
  const { ground, colors, fills } = canvas.behind ?? canvas;
  return chartColorsOver(canvas, ground === 'page' ? [colors.surface] : fills, count);
}

function chooseColors({ canvases }: Look, roles: (string | undefined)[]): string[] {
  // Here a colour is a list, with one hex for each mode.
  const byRole = roles.map((role) => role && canvases.map((each) => roleColor(each, role)));
  const taken = byRole.filter((color) => !!color) as string[][];
  const count = taken.length < roles.length ? roles.length + taken.length : 0;
  const palettes = canvases.map((canvas) => (count ? paletteOn(canvas, count) : []));
  const isTaken = (color: string[]): boolean =>
    taken.some((other) => other.some((hex, mode) => difference(hex, color[mode]!) < ALIKE));
  const free = palettes[0]!
    .map((_, index) => palettes.map((palette) => palette[index]!))
    .sort((a, b) => Number(isTaken(a)) - Number(isTaken(b)));

  return byRole.map((color) => {
    const [light, dark = light] = (color || free.shift()!).map((hex, mode) => onEveryFill(canvases[mode]!, hex));
    return byMode(light!, dark!);
  });
}

/** A CSS colour for each series: its role's, or else the theme's next. CSS picks the mode, so server HTML is right. */
export function seriesColors(look: Look, given: (string | undefined)[]): string[] {
  if (process.env.NODE_ENV !== 'production') given.forEach((role) => role && assertRole(look, role));
  const roles = given.map((role) => (look.roles.has(role!) ? role : undefined));
  const known = cached(look, seriesColors, () => new Map<string, string[]>());
  const key = JSON.stringify(roles);
  return known.get(key) ?? known.set(key, chooseColors(look, roles)).get(key)!;
}
