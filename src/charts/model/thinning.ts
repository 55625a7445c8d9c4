import type { Values } from './values';

/** Points within this many pixels are drawn as one column. */
const COLUMN = 2;

/**
 * The points that shape the lines at this width: in each column, every series' lowest and highest, and both sides of
 * each gap. So no spike is lost. Where there are few points, it gives `undefined`, for all of them.
 */
export function shapingPoints(positions: number[], series: Values[], width: number): number[] | undefined {
  if (positions.length <= width * 2) return undefined;
  const columns = positions.map((position) => Math.floor((position * width) / COLUMN));
  const isKept = new Uint8Array(positions.length);
  for (const values of series) {
    let [low, high] = [-1, -1];
    values.forEach((value, point) => {
      if ((value === null) !== (values[point - 1] === null)) isKept.fill(1, Math.max(0, point - 1), point + 1);
      if (value !== null && (low < 0 || value < values[low]!)) low = point;
      if (value !== null && (high < 0 || value > values[high]!)) high = point;
      if (columns[point] === columns[point + 1] || low < 0) return;
      isKept[low] = isKept[high] = 1;
      low = high = -1;
    });
  }
  isKept[0] = isKept[positions.length - 1] = 1;
  return [...positions.keys()].filter((point) => isKept[point]);
}
