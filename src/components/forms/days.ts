/** A calendar day as `YYYY-MM-DD`. Unlike a `Date`, it is the same day in every time zone, and in JSON and forms. */
export type Day = string;

const pad = (value: number, length = 2): string => String(value).padStart(length, '0');

export const toDay = (date: Date): Day =>
  `${pad(date.getFullYear(), 4)}-${pad(date.getMonth() + 1)}-${pad(date.getDate())}`;

/** Local noon on that day: midnight does not exist on some days when clocks change. An empty value gives `undefined`. */
export function toDate(day: Day | null | undefined, prop: string): Date | undefined {
  if (!day) return undefined;
  const date = typeof day === 'string' ? new Date(`${day}T12:00`) : undefined;
  if (date && toDay(date) === day) return date;
  const given = typeof day === 'string' ? JSON.stringify(day) : 'not a string';
  throw new Error(
    `Rolewind: ${prop} is ${given}. Give a real day as "YYYY-MM-DD", with no time or zone, such as "2026-03-29".`,
  );
}

/** A formatter on the Gregorian calendar, which is the one that the grid draws. */
export function dayFormat(locale: string, options: Intl.DateTimeFormatOptions): (date: Date) => string {
  try {
    return new Intl.DateTimeFormat(locale, { calendar: 'gregory', ...options }).format;
  } catch (cause) {
    throw new Error(
      `Rolewind: cannot format a day for the locale "${locale}". Give a tag such as "de-DE", and valid Intl options.`,
      { cause },
    );
  }
}

export type Weekday = 0 | 1 | 2 | 3 | 4 | 5 | 6;

/** The first day of the locale's week, where the runtime knows it. Otherwise Sunday for the US, and Monday. */
export function firstWeekday(tag: string): Weekday {
  type WeekInfo = { firstDay: number };
  const locale = new Intl.Locale(tag) as Intl.Locale & { getWeekInfo?(): WeekInfo; weekInfo?: WeekInfo };
  const firstDay = (locale.getWeekInfo?.() ?? locale.weekInfo)?.firstDay ?? (locale.maximize().region === 'US' ? 7 : 1);
  return (firstDay % 7) as Weekday;
}
