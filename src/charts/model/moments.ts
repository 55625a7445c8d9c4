// Dates along an axis. What names no zone, such as "2026-03-01", is read and shown in UTC, so it cannot shift.

const DAY = 86_400_000;
const YEAR = { year: 'numeric' } as const;
const ISO = /^\d{4}-\d\d(?:-(\d\d)(?:[T ]\d\d:\d\d[\d:.]*(Z|[+-]\d\d(?::?\d\d)?)?)?)?$/;

export interface Moment {
  time: number;
  /** Whether it is a point in time, which each zone shows in its own way. */
  isInstant: boolean;
}

export function readMoment(given: unknown): Moment | undefined {
  if (given instanceof Date) return { time: given.getTime(), isInstant: true };
  const parts = typeof given === 'string' && ISO.exec(given);
  if (!parts) return undefined;
  const { 0: text, 1: day = '01', 2: zone } = parts;
  // A database may write a space for the T, and no minutes in the zone.
  const time = Date.parse(
    text.length <= 10 ? text : text.replace(' ', 'T') + (!zone ? 'Z' : zone.length === 3 ? ':00' : ''),
  );
  // Browsers take 30 February for a day in March.
  const isReal = !Number.isNaN(time) && (day < '29' || new Date(text.slice(0, 10)).getUTCDate() === Number(day));
  return isReal ? { time, isInstant: !!zone } : undefined;
}

const onLocalClock = (time: number): number => time - new Date(time).getTimezoneOffset() * 60_000;

export interface Timeline {
  /** Each moment's place: in months if all are first days, so that those lie evenly. */
  places: number[];
  timeZone: string | undefined;
  short: Intl.DateTimeFormatOptions;
  long: Intl.DateTimeFormatOptions;
}

/** `zone` shows instants. Without one it is the reader's. */
export function timeline(moments: Moment[], zone: string | undefined, isZoneAsked: boolean): Timeline {
  const times = moments.map(({ time }) => time);
  const areMidnights = (clock: number[]): boolean => clock.every((time) => time % DAY === 0);
  // `new Date('2026-03-01')` means that day, though in America it is the evening before.
  const isUtc = !moments.some(({ isInstant }) => isInstant) || (!isZoneAsked && areMidnights(times));
  const timeZone = isUtc ? 'UTC' : zone;
  const clock = timeZone ? times : times.map(onLocalClock);
  const areDays = areMidnights(clock) && (timeZone ?? 'UTC') === 'UTC';
  const span = times.reduce((a, b) => Math.max(a, b)) - times.reduce((a, b) => Math.min(a, b));
  const month = { month: 'short', year: span > 350 * DAY ? 'numeric' : undefined } as const;

  if (areDays && span && clock.every((time) => new Date(time).getUTCDate() === 1)) {
    const places = clock.map((time) => new Date(time).getUTCFullYear() * 12 + new Date(time).getUTCMonth());
    if (places.every((place) => place % 12 === 0)) return { places, timeZone, short: YEAR, long: YEAR };
    return { places, timeZone, short: month, long: { month: 'long', year: 'numeric' } };
  }
  const date = month.year ? month : ({ month: 'short', day: 'numeric' } as const);
  if (areDays) return { places: clock, timeZone, short: date, long: { dateStyle: 'medium' } };

  const hasSeconds = times.some((time) => time % 60_000);
  const time = { timeStyle: hasSeconds && span < 600_000 ? 'medium' : 'short' } as const;
  const long = { dateStyle: 'medium', timeStyle: hasSeconds ? 'medium' : 'short' } as const;
  return { places: times, timeZone, short: span > 2 * DAY ? date : time, long };
}
