// What the `x` field makes of the rows: their order, their places and their names.
import { fieldOf } from '../../components/data/table/model/fields';
import { numberFormat } from '../../components/shared/formatNumber';
import type { AnyRow, CategoryFormat } from '../chartProps';
import { readMoment, timeline, type Moment } from './moments';

export interface Categories {
  /** Each point's index in `data`. Dates are put in order. */
  order: number[];
  /** Where each point lies, if dates or rising numbers say so. */
  places: number[] | undefined;
  /** Text may be cut short on an axis. A date or a number may not. */
  isText: boolean;
  /** A point's name on the axis. */
  short(point: number): string;
  /** Its name in the tooltip and the table. */
  long(point: number): string;
}

export interface Reader {
  locale: string;
  numberLocale: Intl.LocalesArgument;
  /** A server does not know the reader's zone. */
  knowsZone: boolean;
}

const MISSING = '–';
const DATE_OPTION = /^(date|time|year|month|day|weekday|hour|minute|second)/;

const isMissing = (value: unknown): boolean =>
  value === null || value === undefined || Number.isNaN(value instanceof Date ? value.getTime() : value);

function ofDates(
  given: unknown[],
  moments: (Moment | undefined)[],
  options: Intl.DateTimeFormatOptions,
  { locale, knowsZone }: Reader,
): Categories {
  const { timeZone: asked, ...look } = options;
  const known = moments.filter((moment) => !!moment);
  const { places, timeZone, short, long } = timeline(known, asked ?? (knowsZone ? undefined : 'UTC'), !!asked);
  const order = [...moments.keys()];
  const isComplete = known.length === moments.length;
  if (isComplete) order.sort((a, b) => places[a]! - places[b]!);

  // A lone month cannot be told from its first day by its time.
  const isMonth = given.length === 1 && String(given[0]).length === 7;
  const shower = (usual: Intl.DateTimeFormatOptions) => {
    const chosen = Object.keys(look).length ? look : isMonth ? ({ month: 'long', year: 'numeric' } as const) : usual;
    // Making a format is slow, and a long name may never be asked for.
    let format: Intl.DateTimeFormat | undefined;
    return (point: number): string => {
      const moment = moments[order[point]!];
      format ??= new Intl.DateTimeFormat(locale, { calendar: 'gregory', ...chosen, timeZone });
      return moment ? format.format(moment.time) : MISSING;
    };
  };
  const sorted = isComplete ? order.map((index) => places[index]!) : undefined;
  return { order, places: sorted, isText: false, short: shower(short), long: shower(long) };
}

function ofField(given: unknown[], options: object, reader: Reader): Categories {
  const present = given.filter((value) => !isMissing(value));
  const areNumbers = present.every((value) => typeof value === 'number');
  // Only the options can say that a number is a time.
  const areTimes = areNumbers && Object.keys(options).some((key) => DATE_OPTION.test(key));
  if (present.length && (areTimes || readMoment(present[0]))) {
    const moments = given.map((value) =>
      isMissing(value) ? undefined : readMoment(areTimes ? new Date(value as number) : value),
    );
    const dates = moments.filter((moment) => Number.isFinite(moment?.time));
    if (dates.length === present.length) return ofDates(given, moments, options, reader);
  }

  // A year has no comma.
  const showNumber = numberFormat(reader.numberLocale, { useGrouping: 'min2', ...options });
  const name = (point: number): string => {
    const value = given[point];
    return isMissing(value) ? MISSING : typeof value === 'number' ? showNumber(value) : String(value);
  };
  const numbers = given as number[];
  const rises = numbers.every((value, at) => Number.isFinite(value) && (!at || value > numbers[at - 1]!));
  return {
    order: [...given.keys()],
    places: rises ? numbers : undefined,
    isText: !areNumbers,
    short: name,
    long: name,
  };
}

export function readCategories(
  data: readonly AnyRow[],
  x: string,
  format: CategoryFormat | undefined,
  reader: Reader,
): Categories {
  const given = data.map((row) => fieldOf(row, x));
  if (typeof format !== 'function') return ofField(given, format ?? {}, reader);
  const categories = ofField(given, {}, reader);
  const name = (point: number): string => String(format(data[categories.order[point]!]!));
  return { ...categories, short: name, long: name };
}

/** Where each point lies along its axis, from 0 to 1. A bar lies in the middle of its band. */
export function positionsOf({ order, places }: Categories, hasBands: boolean): number[] {
  const count = order.length;
  if (hasBands || count === 1) return order.map((_, point) => (point + 0.5) / count);
  const span = places ? places.at(-1)! - places[0]! : 0;
  return order.map((_, point) => (span ? (places![point]! - places![0]!) / span : point / (count - 1)));
}

/** The point that lies nearest to a place on the axis. */
export function nearest(positions: number[], place: number): number {
  const next = positions.findIndex((position) => position >= place);
  if (next < 0) return positions.length - 1;
  return next && place - positions[next - 1]! < positions[next]! - place ? next - 1 : next;
}
