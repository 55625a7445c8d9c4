// A donut's geometry. Angles are degrees, clockwise from the top, and radii are hundredths of half the plot's lesser side.
import type { Values } from './values';

export const RING = { inner: 62, outer: 90, active: 97 };

export interface Arc {
  from: number;
  to: number;
  /** Of the whole. Only a value above zero has one. */
  share: number;
}

interface Size {
  width: number;
  height: number;
}

export function arcsOf(values: Values): Arc[] {
  const parts = values.map((value) => Math.max(0, value ?? 0));
  const whole = parts.reduce((sum, part) => sum + part, 0);
  const count = parts.filter(Boolean).length;
  // Each slice has a gap after it, and as much again of its own, so that the smallest shows too.
  const gap = count > 1 ? Math.min(1.5, 45 / count) : 0;
  let reached = 0;
  return parts.map((part) => {
    if (!part) return { from: reached, to: reached, share: 0 };
    const from = reached + gap / 2;
    const to = from + gap / 2 + (part / whole) * (360 - 1.5 * gap * count);
    reached = to + gap / 2;
    return { from, to, share: part / whole };
  });
}

/** The slice at a place in the plot, which is given in shares of its size. */
export function sliceAt(arcs: Arc[], [across, down]: [number, number], { width, height }: Size): number | undefined {
  const [x, y] = [(across - 0.5) * width, (down - 0.5) * height];
  const radius = (Math.hypot(x, y) / Math.min(width, height)) * 200;
  const angle = ((Math.atan2(x, -y) * 180) / Math.PI + 360) % 360;
  const index = arcs.findLastIndex(({ from, share }) => share && from <= angle + 0.75);
  return index >= 0 && radius > RING.inner - 6 && radius < 100 ? index : undefined;
}

export function spotOfSlice({ from, to }: Arc, { width, height }: Size): [number, number] {
  const angle = ((from + to) * Math.PI) / 360;
  const radius = (Math.min(width, height) * RING.outer) / 200;
  return [0.5 + (Math.sin(angle) * radius) / width, 0.5 - (Math.cos(angle) * radius) / height];
}
