import type { Day } from './days';
import type { Part } from './judgeMoment';
import { parseTime } from './parseTime';
import type { Reading, ZonedClock } from './zonedClock';
import { parseInstant } from './zones';

export interface PartReaders {
  day(text: string): Day | undefined;
  time(text: string): string | undefined;
}

/** A time to the clock's precision. An offset after it would pass for seconds, so it is refused. */
export function readTime(text: string, { locale, unit }: ZonedClock): string | undefined {
  if (/\d[:.]\d.*[+−-]\s*\d/.test(text)) return undefined;
  return parseTime(text, locale, true)?.slice(0, unit < 60_000 ? 8 : 5);
}

/** A day and a time in one text, in either order, with at most one word such as "at" between them. */
function readBoth(text: string, read: PartReaders): Reading | undefined {
  const words = text.replace(/(?<=\d)T(?=\d)/, ' ').split(/\s+/, 16);
  for (let cut = 1; cut < words.length; cut++) {
    const hasJoiner = /^\p{L}{1,3}$/u.test(words[cut]!) && !read.time(`1 ${words[cut]}`);
    const head = words.slice(0, cut).join(' ');
    for (const tail of [cut, ...(hasJoiner ? [cut + 1] : [])].map((start) => words.slice(start).join(' '))) {
      for (const [dayText, timeText] of [
        [head, tail],
        [tail, head],
      ] as const) {
        // A bare number is as likely a part of the day.
        const time = /\d[:.h時时]\d|\d\s?[ap]/i.test(timeText) && read.time(timeText);
        const day = time && read.day(dayText);
        if (day) return { day, time };
      }
    }
  }
  return undefined;
}

/** What a text in one of the two inputs says: its own part, or a whole moment, as from a message or a log. */
export function readMoment(
  typed: string,
  part: Part,
  read: PartReaders,
  clock: ZonedClock,
): Partial<Reading> | undefined {
  const text = typed.trim();
  if (!text) return { [part]: null };
  const instant = parseInstant(text);
  if (instant !== undefined) {
    const reading = clock.readingAt(instant);
    return /^\d{4}-/.test(reading.day) ? reading : undefined;
  }
  const own = read[part](text);
  return own ? { [part]: own } : readBoth(text, read);
}
