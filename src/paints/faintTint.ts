import { nameOfColor } from '../color/colorNames';
import { hexOf } from '../color/difference';
import { mix } from '../color/luminance';
import { colorName, type ColorName } from '../color/steps';
import type { Canvas } from './Canvas';
import { isPage, restFill } from './choices';
import { suitsSubtleEdge } from './edges';
import { isRuntimeTheme } from './runtimeScope';

/** A fill in a role's hue that asks no more of text than the ground's own fills do, if there is one. */
export function faintTint(canvas: Canvas, role: string): ColorName | undefined {
  // Each is a class of its own, so only the usual case gets one. By shade, since the safelist may walk `info` for both.
  if (canvas.shade(role) !== canvas.theme.actionColor || !isPage(canvas)) return undefined;
  const { theme, isDark, fills, colors } = canvas;
  const ink = isDark ? 'white' : 'black';
  const least = Math.min(...fills.map((fill) => canvas.ratio(ink, fill)));
  const soft = restFill(canvas, role).fill.color;
  // A run-time theme has no class for a mix.
  const mixed = isRuntimeTheme(theme)
    ? []
    : [
        ...[0.4, 0.25, 0.15].map((share) => nameOfColor(mix(hexOf(theme, colors.surface), hexOf(theme, soft), share))),
        // The last resort is about as light as the subtle fill.
        colors.atRatio(0.985, [colors.subtle], hexOf(theme, soft)),
      ];
  return [colorName(canvas.shade(role), isDark ? 950 : 50), ...mixed].find(
    // A badge would vanish on its own fill.
    (fill) =>
      fill !== soft &&
      canvas.ratio(fill, colors.surface) > 1.02 &&
      canvas.ratio(ink, fill) >= least * 1.004 &&
      suitsSubtleEdge(canvas, fill),
  );
}
