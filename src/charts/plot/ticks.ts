// The labels of both axes, for the room that the plot has.
import { axisLabels, OVERHANG, type AxisLabel } from '../model/axisLabels';
import type { Categories } from '../model/categories';
import { shareOf, type ValueAxis } from '../model/values';
import type { Tick } from './Axis';
import { textWidth, type PlotSize } from './usePlotSize';

export function categoryTicks(categories: Categories, positions: number[], size: PlotSize, isSide: boolean): Tick[] {
  const { width, height, lineHeight } = size;
  const { isText } = categories;
  if (isSide) {
    const lines = height / positions.length >= 2 * lineHeight ? 2 : 1;
    const labels = axisLabels(categories, positions, height, () => lineHeight, 0);
    return labels.map(({ text, middle }) => ({ text, lines, at: middle / height }));
  }
  // A word that is too wide is cut short, not split.
  const linesFor = (label: AxisLabel): 1 | 2 => (textWidth(size, label.text.split(' ')[0]!) > label.size ? 1 : 2);
  const gap = positions.length > 24 ? 32 : isText ? 6 : 12;
  return axisLabels(categories, positions, width, (text) => textWidth(size, text), gap).map((label) => ({
    text: label.text,
    at: label.middle / width,
    ...(isText && { share: label.size / width, lines: linesFor(label) }),
  }));
}

export function valueTicks(axis: ValueAxis, texts: string[], size: PlotSize, isSide: boolean): Tick[] {
  const shares = axis.ticks.map((tick) => shareOf(axis, tick));
  const length = isSide ? size.height : size.width;
  const sizes = texts.map((text) => (isSide ? size.lineHeight : textWidth(size, text)));
  // Along the bottom, the last label is pushed inwards by up to half its width.
  const needed = isSide ? size.lineHeight : Math.max(...sizes) * 1.5 - OVERHANG + 4;
  const stride = Math.ceil(needed / (((shares[1] ?? 2) - shares[0]!) * length));
  const zero = Math.max(0, axis.ticks.indexOf(0));
  return shares.flatMap((share, index) => {
    if ((index - zero) % stride) return [];
    const inset = (sizes[index]! / 2 - OVERHANG) / length;
    return { text: texts[index]!, at: isSide ? 1 - share : Math.max(inset, Math.min(share, 1 - inset)) };
  });
}
