/** A bar as Recharts gives it: a length is negative where its value is. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

interface Finish {
  horizontal: boolean;
  /** Of the corners at its far end. */
  radius: number;
  /** Left free at its foot, where it stands on another bar. */
  gap: number;
}

const round = (value: number): number => Math.round(value * 100) / 100;

/** The outline of a bar. However small its value or its band, it takes a pixel. */
export function barPath({ x, y, width, height }: Box, { horizontal, radius, gap }: Finish): string {
  const [side, thickness, foot, length] = horizontal ? [y, height, x, width] : [x, width, y + height, -height];
  const [sign, size] = [Math.sign(length), Math.max(1, Math.abs(length))];
  const [start, end] = [foot + sign * Math.min(gap, size - 1), foot + sign * size];
  const other = side + Math.max(1, thickness);
  const corner = Math.min(radius, (other - side) / 3, Math.abs(end - start));
  const shoulder = end - sign * corner;

  const at = (across: number, along: number): string =>
    horizontal ? `${round(along)} ${round(across)}` : `${round(across)} ${round(along)}`;
  if (!corner) return `M${at(side, start)}L${at(side, end)} ${at(other, end)} ${at(other, start)}Z`;
  return (
    `M${at(side, start)}L${at(side, shoulder)}Q${at(side, end)} ${at(side + corner, end)}` +
    `L${at(other - corner, end)}Q${at(other, end)} ${at(other, shoulder)}L${at(other, start)}Z`
  );
}
