// Which instant a day and a time stand for, or why they stand for none.
import type { dateTimeWords, dateWords } from '../../../provider/words/componentWords';
import type { Day } from './days';
import { wallOf, type Reading, type ZonedClock } from './zonedClock';
import { DAY_MS, gapAround, instantsAt } from './zones';

export type Part = 'day' | 'time';

export interface Problem {
  /** The input in which to put it right. */
  part: Part;
  message: string;
  /** A part is missing, as it is in the middle of any entry. */
  isGap?: true;
}

export interface MomentRules {
  clock: ZonedClock;
  min: number;
  max: number;
  isDayDisabled: ((day: Day) => boolean) | undefined;
  words: typeof dateWords & typeof dateTimeWords;
}

export interface Verdict {
  instant?: number | undefined;
  problem?: Problem | undefined;
}

/** Between these, every zone's year has four digits. */
export const EARLIEST = -62_135_510_400_000; // 2 January 0001
export const LATEST = 253_402_214_400_000; // 31 December 9999

export function limitProblem(instant: number, rules: MomentRules): Problem | undefined {
  const { clock, min, max, isDayDisabled, words } = rules;
  const { day } = clock.readingAt(instant);
  const partBy = (limit: number): Part => (clock.readingAt(limit).day === day ? 'time' : 'day');
  // Rounded up, so that the time in the message is one that the field takes.
  const first = Math.ceil(min / clock.unit) * clock.unit;
  if (instant < min) return { part: partBy(first), message: words.dateTooEarly(clock.showInstant(first)) };
  if (instant > max) return { part: partBy(max), message: words.dateTooLate(clock.showInstant(max)) };
  return isDayDisabled?.(day) ? { part: 'day', message: words.dateUnavailable(clock.showDay(day)) } : undefined;
}

export function judgeMoment({ day, time, isSecond }: Reading, rules: MomentRules): Verdict {
  const { clock, words } = rules;
  if (!day && !time) return {};
  if (!day || !time) return { problem: { part: day ? 'time' : 'day', message: words.dateTimeIncomplete, isGap: true } };

  const wall = wallOf(day, time);
  const instants = instantsAt(wall, clock.zone);
  if (!instants.length) {
    const [from, to] = gapAround(wall, clock.zone);
    const isWholeDay = to - from >= DAY_MS;
    const message = words.timeSkipped(
      clock.showTime(time),
      clock.showWall(from, isWholeDay),
      clock.showWall(to, isWholeDay),
    );
    return { problem: { part: isWholeDay ? 'day' : 'time', message } };
  }

  if (isSecond) instants.reverse();
  const instant = instants.find((each) => !limitProblem(each, rules)) ?? instants[0]!;
  return { instant, problem: limitProblem(instant, rules) };
}
