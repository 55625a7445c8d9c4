// A zone's clock as a field shows and reads it: in one locale, and to the minute or the second.
import type { Day } from './days';
import { formatTime } from './parseTime';
import { instantsAt, toIso, wallAt, type Wall } from './zones';

/** What the two inputs of a `DateTimePicker` stand for. */
export interface Reading {
  day: Day | null;
  /** `HH:MM`, with `:SS` if the field has seconds. */
  time: string | null;
  /** For a time that occurs twice: the second is meant. */
  isSecond?: boolean | undefined;
}

export interface ZonedClock {
  zone: string;
  locale: string;
  /** The milliseconds of its smallest step. */
  unit: number;
  readingAt(instant: number): Reading & { day: Day; time: string };
  showDay(day: Day): string;
  showTime(time: string): string;
  showWall(wall: Wall, hasDay: boolean): string;
  /** A day and a time, with the zone if that time occurs twice. */
  showInstant(instant: number): string;
  /** Short enough to stand in the field, and different for the two halves of a repeated hour. */
  shortName(instant: number): string;
  longName(instant: number): string;
}

export const wallOf = (day: Day, time: string): Wall => Date.parse(`${day}T${time}Z`);

export function zonedClock(
  zone: string,
  locale: string,
  format: Intl.DateTimeFormatOptions,
  hasSeconds: boolean,
): ZonedClock {
  // Not `dayFormat`, which goes through the machine's zone, where a whole day may be missing.
  const days = new Intl.DateTimeFormat(locale, { calendar: 'gregory', ...format, timeZone: 'UTC' });
  const showDay = (day: Day): string => days.format(wallOf(day, '12:00'));
  const showTime = (time: string): string => formatTime(time, locale, hasSeconds);
  const twinsOf = (instant: number): number[] => instantsAt(wallAt(instant, zone), zone);

  function split(wall: Wall): { day: Day; time: string } {
    const [day = '', time = ''] = toIso(wall).split('T');
    return { day, time: time.slice(0, hasSeconds ? 8 : 5) };
  }

  function showWall(wall: Wall, hasDay: boolean): string {
    const { day, time } = split(wall);
    return hasDay ? `${showDay(day)} ${showTime(time)}` : showTime(time);
  }

  const names: Record<string, Intl.DateTimeFormat> = {};
  const nameAt = (instant: number, timeZoneName: 'short' | 'long' | 'shortOffset'): string =>
    (names[timeZoneName] ??= new Intl.DateTimeFormat(locale, { timeZone: zone, timeZoneName }))
      .formatToParts(instant)
      .find(({ type }) => type === 'timeZoneName')!.value;

  function shortName(instant: number): string {
    const [first, second] = twinsOf(instant).map((each) => nameAt(each, 'short'));
    return nameAt(instant, first === second ? 'shortOffset' : 'short');
  }

  return {
    zone,
    locale,
    unit: hasSeconds ? 1000 : 60_000,
    readingAt(instant) {
      const twins = twinsOf(instant);
      return { ...split(wallAt(instant, zone)), isSecond: twins.length > 1 && twins[1] === instant };
    },
    showDay,
    showTime,
    showWall,
    showInstant: (instant) =>
      showWall(wallAt(instant, zone), true) + (twinsOf(instant).length > 1 ? ` ${shortName(instant)}` : ''),
    shortName,
    longName: (instant) => nameAt(instant, 'long'),
  };
}
