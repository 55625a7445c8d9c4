// The numbers of a chart, and its value axis.
import { numberFormat } from '../../components/shared/formatNumber';
import type { ValueFormat } from '../chartProps';

/** One for each point. `null` is a gap. */
export type Values = (number | null)[];

export type ShowValue = (value: number) => string;

/** Databases give their decimals as text. */
export function readValue(given: unknown): number | null {
  const isNumeric = typeof given === 'bigint' || (typeof given === 'string' && given.trim());
  const value = isNumeric ? Number(given) : given;
  return Number.isFinite(value) ? (value as number) : null;
}

/** Whether a value has no neighbour, so that no line would show it. */
export const isAlone = (values: Values, index: number): boolean =>
  values[index] !== null && (values[index - 1] ?? values[index + 1] ?? null) === null;

/** Where each value ends when it lies on those before it. Negative values pile up below zero. */
export function stack(series: Values[]): Values[] {
  const [above, below]: [number[], number[]] = [[], []];
  return series.map((values) =>
    values.map((value, index) => {
      if (value === null) return null;
      const pile = value < 0 ? below : above;
      return (pile[index] = (pile[index] ?? 0) + value);
    }),
  );
}

export interface Extent {
  low: number;
  high: number;
  isWhole: boolean;
}

export function extentOf(series: Values[]): Extent {
  const extent = { low: Infinity, high: -Infinity, isWhole: true };
  for (const values of series) {
    for (const value of values) {
      if (value === null) continue;
      if (value < extent.low) extent.low = value;
      if (value > extent.high) extent.high = value;
      if (value % 1) extent.isWhole = false;
    }
  }
  return extent;
}

export interface ValueAxis {
  low: number;
  high: number;
  ticks: number[];
}

interface AxisWishes {
  min: number | undefined;
  max: number | undefined;
  /** Bars and areas show an amount by their size. A line may leave zero out, where it would lie flat otherwise. */
  needsZero: boolean;
  /** How many steps there is room for. */
  steps: number;
}

export function valueAxis({ low, high, isWhole }: Extent, { min, max, needsZero, steps }: AxisWishes): ValueAxis {
  const size = Math.max(high, -low);
  const isBand = !needsZero && high - low > size * 1e-12 && high - low < size / 3;
  let from = min ?? (isBand ? low : Math.min(low, 0));
  let to = max ?? (isBand ? high : Math.max(high, 0));
  if (from >= to) {
    if (max === undefined) to = from + (Math.abs(from) || 1);
    else from = to - (Math.abs(to) || 1);
  }

  const rough = Math.max(to / steps - from / steps, isWhole && (max ?? 2) > 1 ? 1 : 0);
  const unit = 10 ** Math.floor(Math.log10(rough));
  const step = unit * [1, 2, unit > 1 ? 2.5 : 5, 5, 10].find((factor) => unit * factor * 1.000001 >= rough)!;
  const first = min === undefined ? Math.floor(from / step + 1e-9) : Math.ceil(from / step - 1e-9);
  const last = max === undefined ? Math.ceil(to / step - 1e-9) : Math.floor(to / step + 1e-9);
  // Three times 0.1 is not 0.3.
  const ticks = Array.from({ length: last - first + 1 }, (_, at) => Number(((first + at) * step).toPrecision(15)));
  return { low: min ?? ticks[0] ?? from, high: max ?? ticks.at(-1) ?? to, ticks };
}

/** Where a value lies on its axis, from 0 to 1. */
export const shareOf = ({ low, high }: ValueAxis, value: number): number => (value - low) / (high - low);

/** So that 0.0004 is not shown as 0. */
const PLAIN = { maximumFractionDigits: 3, maximumSignificantDigits: 3, roundingPriority: 'morePrecision' } as const;

export const valueShower = (locale: Intl.LocalesArgument, format: ValueFormat = PLAIN): ShowValue =>
  typeof format === 'function' ? (value) => format(value) : numberFormat(locale, format);

/** Ticks are round, so they are shown exactly and in short: €20K. */
export function tickLabels(ticks: number[], locale: Intl.LocalesArgument, format: ValueFormat | undefined): string[] {
  if (typeof format === 'function') return ticks.map((tick) => format(tick));
  const hasCents = format?.style === 'currency' && ticks.some((tick) => tick % 1);
  const inFull = hasCents ? ticks.map(numberFormat(locale, format)) : [];
  if (new Set(inFull).size === ticks.length) return inFull;
  const isLarge = ticks.some((tick) => Math.abs(tick) >= 10_000) && !(ticks[1]! - ticks[0]! < 100);
  const notation = isLarge ? 'compact' : 'standard';
  return ticks.map(numberFormat(locale, { notation, ...format, maximumSignificantDigits: 15 }));
}
