// Which points get a label on their axis, so that none overlaps another.
import type { Categories } from './categories';

export interface AxisLabel {
  text: string;
  /** Its middle and its size along the axis, in pixels. */
  middle: number;
  size: number;
}

/** How far a label may reach past each end of the axis. */
export const OVERHANG = 12;
/** Text is wrapped and cut down to this size before any is left out. */
const LEAST_TEXT = 44;
const SAMPLES = 24;

export function axisLabels(
  { short, isText }: Categories,
  positions: number[],
  length: number,
  sizeOf: (text: string) => number,
  gap: number,
): AxisLabel[] {
  const count = positions.length;
  const samples = Math.min(count, SAMPLES);
  const widest = Math.max(
    ...Array.from({ length: samples }, (_, at) => sizeOf(short(Math.floor((at * count) / samples)))),
  );
  const least = isText && count <= SAMPLES ? Math.min(widest, LEAST_TEXT) : Math.min(widest, 120);
  // A label at an end is pushed inwards, towards its neighbour.
  const reach = OVERHANG + positions[0]! * length;
  const apart = least + gap + Math.max(0, least / 2 - reach);

  const chosen: { text: string; at: number }[] = [];
  positions.forEach((position, point) => {
    const [last, at] = [chosen.at(-1), position * length];
    if (last && at - last.at < apart) return;
    const text = short(point);
    if (isText || text !== last?.text) chosen.push({ text, at });
  });

  const step = Math.min(...chosen.slice(1).map(({ at }, index) => at - chosen[index]!.at)) - Math.min(gap, 6);
  const room = Math.min(step, (step + reach) / 1.5, (length + 2 * OVERHANG) / chosen.length - 6);
  return chosen.map(({ text, at }) => {
    const size = Math.min(sizeOf(text), room);
    return { text, size, middle: Math.max(size / 2 - OVERHANG, Math.min(at, length + OVERHANG - size / 2)) };
  });
}
