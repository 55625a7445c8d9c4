// Which year a person means by its digits. That hangs on their calendar, and on the day that they are editing.
import { plainDigits } from '../../shared/plainDigits';
import { dayFormat, toDate, type Day } from './days';
import { fullYear, parseDay } from './parseDay';

/** The Buddhist calendar has the Gregorian months and days, and counts this many more years. */
const BUDDHIST_LEAD = 543;
/** The Persian and Islamic years of our time are below this span, and the Buddhist and Hebrew ones above it. */
const [FIRST_GREGORIAN, LAST_GREGORIAN] = [1700, 2399];
const LAST_BUDDHIST = 2999;
/** How far an edit of a year's two digits may go and stay by the old year. */
const NEAR = 20;

/** The calendars that people use beside the one that Intl gives for their language. */
const ALSO_USED: Record<string, string> = {
  th: 'buddhist',
  lo: 'buddhist',
  km: 'buddhist',
  fa: 'persian',
  ar: 'islamic',
  he: 'hebrew',
};

const isGregorian = (calendar: string): boolean => /^(gregory|iso8601)$/.test(calendar);

/** A day as the user can type it, whose numbers show their order. */
export const exampleDay = (locale: string): string =>
  dayFormat(locale, { year: 'numeric', month: 'numeric', day: 'numeric' })(new Date(new Date().getFullYear(), 11, 31));

/** Reads text for a field with this format. `edited` is the day that the field showed last. */
export function readDay(
  text: string,
  locale: string,
  format: Intl.DateTimeFormatOptions,
  edited: Day | null | undefined,
): Day | undefined {
  const shown = format.calendar ?? 'gregory';
  const other = [shown, new Intl.DateTimeFormat(locale).resolvedOptions().calendar].find((each) => !isGregorian(each));
  const known = other ?? ALSO_USED[new Intl.Locale(locale).language];
  const partOf = (type: string, options: Intl.DateTimeFormatOptions, date?: Date): string | undefined =>
    new Intl.DateTimeFormat(locale, { ...options, timeZone: undefined })
      .formatToParts(date)
      .find((part) => part.type === type)?.value;

  function nearEdited(digits: number): number | undefined {
    if (!edited || !(isGregorian(shown) || shown === 'buddhist')) return undefined;
    const date = toDate(edited, 'value')!;
    const written = plainDigits(partOf('year', { ...format, calendar: shown }, date) ?? '');
    const step = ((digits - Number(written) + 150) % 100) - 50;
    return written.length === 2 && Math.abs(step) <= NEAR ? date.getFullYear() + step : undefined;
  }

  function yearOf(digits: string): number {
    // With two calendars about, two digits alone could be a year of either.
    if (digits.length === 2) return nearEdited(Number(digits)) ?? (other ? NaN : fullYear(digits));
    const year = fullYear(digits);
    if (!known || (year >= FIRST_GREGORIAN && year <= LAST_GREGORIAN)) return year;
    return known === 'buddhist' && year > LAST_GREGORIAN && year <= LAST_BUDDHIST ? year - BUDDHIST_LEAD : NaN;
  }

  const era = known === 'buddhist' && partOf('era', { calendar: known, era: 'short' });
  return parseDay(era ? text.replace(era, ' ') : text, locale, yearOf);
}
