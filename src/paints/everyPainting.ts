import type { AnyTheme, Role } from '../themes/Theme';
import { createCanvas, type Canvas, type Stroke } from './Canvas';
import * as paints from './paints';
import { themeRoles } from '../validation/roles';

export interface Painting {
  paint: keyof typeof paints;
  role: Role;
  ground: string;
  canvas: Canvas;
  strokes: Stroke[];
}

/** Every paint, for every role, on every ground: the one source of both the safelist and the audit. */
export function* everyPainting(theme: AnyTheme, roles: readonly Role[] = themeRoles(theme)): Generator<Painting> {
  const page = createCanvas(theme);
  const names = (Object.keys(paints) as (keyof typeof paints)[]).sort();

  for (const ground of ['page', 'inverted', ...roles]) {
    const canvas = page.on(ground);
    for (const paint of names) {
      const { defaultRole, strokes } = paints[paint];
      // A painter with no role parameter, such as the ring's, gives the same for every role.
      for (const role of strokes.length > 1 ? roles : [defaultRole]) {
        yield { paint, role, ground, canvas, strokes: strokes(canvas, role) };
      }
    }
  }
}
