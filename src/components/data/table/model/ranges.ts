// A range filter is two texts, from and to. Both are numbers or days, and an empty one leaves its side open.
import { toDay } from '../../../forms/dates/days';
import { numberOf, valuesOf, type Plain } from './fields';

const DAY = /^\d{4}-\d\d-\d\d$/;
const MOMENT = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d/;

export const isDay = (text: string): boolean => DAY.test(text) && toDay(new Date(`${text}T12:00`)) === text;

/** The day on which a value falls, in the reader's zone. */
export function dayOf(value: Plain): string | undefined {
  if (value instanceof Date) return toDay(value);
  if (typeof value !== 'string') return undefined;
  return DAY.test(value) ? value : MOMENT.test(value) && Date.parse(value) ? toDay(new Date(value)) : undefined;
}

/** The two ends, with what is no number and no day left open. */
export const rangeEnds = ([from = '', to = '']: readonly string[]): [from: string, to: string] =>
  [from, to].map((end) => (isDay(end) || numberOf(end) !== undefined ? end : '')) as [string, string];

export const isReversed = ([from, to]: [string, string]): boolean =>
  !!from && !!to && (isDay(from) ? from > to : Number(from) > Number(to));

/** Both ends count. An empty value is in no range. */
export function rangeTest(values: readonly string[]): (value: Plain) => boolean {
  const ends = rangeEnds(values);
  const read: (value: Plain) => string | number | undefined = ends.some(isDay) ? dayOf : numberOf;
  const [from, to] = ends.map(read);
  return (value) => {
    const place = read(value);
    return place !== undefined && (from === undefined || place >= from) && (to === undefined || place <= to);
  };
}

/** Whether a column holds days, going by its first value. With none, that is not known. */
export function holdsDays(rows: readonly unknown[], key: string): boolean | undefined {
  for (const row of rows) {
    const value = valuesOf(row, key).find((each) => each !== '');
    if (value !== undefined) return dayOf(value) !== undefined;
  }
  return undefined;
}
