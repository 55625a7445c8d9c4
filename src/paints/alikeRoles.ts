import { difference, hexOf } from '../color/difference';
import type { AnyTheme } from '../themes/Theme';
import { themeRoles } from '../validation/roles';
import { createCanvas } from './Canvas';
import { selectedFill } from './choices';

/** Solid fills nearer than this in OKLab are taken for one another. */
export const ALIKE = 0.08;

/** A warning for each role that looks like an earlier one. `info` is meant to look like `action`, and a brand may be grey. */
export function alikeRoles(theme: AnyTheme): Map<string, string> {
  const canvas = createCanvas(theme);
  const roles = themeRoles(theme).filter(
    (role) => role !== 'neutral' && (role !== 'info' || canvas.shade(role) !== theme.actionColor),
  );
  const fills = roles.map((role) => hexOf(theme, selectedFill(canvas, role).fill.color));
  return new Map(
    roles.flatMap((role, index) => {
      const twin = roles.find(
        (other, at) =>
          at < index && `${other} ${role}` !== 'action info' && difference(fills[at]!, fills[index]!) < ALIKE,
      );
      return twin ? [[role, `${role} and ${twin} look alike. Give one of them another hue.`]] : [];
    }),
  );
}
