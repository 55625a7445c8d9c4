// Instants and time zones, on the platform's own zone data. The machine's zone plays no part in the arithmetic.
import { quote } from '../../../validation/suggest';

export const DAY_MS = 86_400_000;

/** What a zone's clock and calendar show, as the milliseconds at which those of UTC show the same. */
export type Wall = number;

const INSTANT =
  /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d)(?::([0-5]\d)(?:[.,](\d+))?)?(?:Z|([+-])([01]\d|2[0-3])(?::?([0-5]\d))?)$/i;

/** The milliseconds of an ISO instant. `Date.parse` would take one with no zone, and 30 February. */
export function parseInstant(text: string): number | undefined {
  const [, day, time, second = '00', fraction = '', sign = '+', hours = 0, minutes = 0] = INSTANT.exec(text) ?? [];
  const wall = new Date(`${day}T${time}:${second}.${fraction.padEnd(3, '0').slice(0, 3)}Z`);
  if (!wall.toJSON()?.startsWith(`${day}T${time}`)) return undefined;
  return wall.getTime() - Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes)) * 60_000;
}

/** The same for a prop. An empty one gives `null`. */
export function checkedInstant(given: string | null | undefined, prop: string): number | null {
  const instant = !given ? null : typeof given === 'string' ? parseInstant(given) : undefined;
  if (instant !== undefined) return instant;
  throw new Error(
    `Rolewind: ${prop} is ${quote(given)}. Give a real instant as ISO text that ends in Z or an offset, such as "2026-03-29T09:30:00Z". For a Date, call toISOString().`,
  );
}

export const toIso = (instant: number): string => new Date(instant).toISOString().replace('.000', '');

const offsetFormats = /* @__PURE__ */ new Map<string, Intl.DateTimeFormat>();

function offsetFormat(timeZone: string): Intl.DateTimeFormat {
  try {
    const format =
      offsetFormats.get(timeZone) ?? new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
    offsetFormats.set(timeZone, format);
    return format;
  } catch (cause) {
    throw new Error(
      `Rolewind: timeZone is ${quote(timeZone)}, which is no known time zone. Give an IANA name, such as "Europe/Berlin" or "UTC".`,
      { cause },
    );
  }
}

/** The zone of this machine. One that has none set says "Etc/Unknown", which Intl then refuses. */
export function machineZone(): string {
  const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();
  return timeZone && timeZone !== 'Etc/Unknown' ? timeZone : 'UTC';
}

/** How many milliseconds the zone's clock is ahead of UTC at that instant. */
export function offsetAt(instant: number, zone: string): number {
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /GMT([+−-])(\d+):(\d+)(?::(\d+))?/.exec(offsetFormat(zone).format(instant)) ?? [];
  return (sign === '+' ? 1000 : -1000) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
}

export const wallAt = (instant: number, zone: string): Wall => instant + offsetAt(instant, zone);

const offsetsAround = (wall: Wall, zone: string): [before: number, after: number] => [
  offsetAt(wall - DAY_MS, zone),
  offsetAt(wall + DAY_MS, zone),
];

/** The instants at which the zone's clock shows this, in order: none if it is skipped, and two if it is repeated. */
export const instantsAt = (wall: Wall, zone: string): number[] =>
  [...new Set(offsetsAround(wall, zone))]
    .map((offset) => wall - offset)
    .filter((instant) => wallAt(instant, zone) === wall);

/** For a skipped time, what the clock jumps from and to. */
export function gapAround(wall: Wall, zone: string): [from: Wall, to: Wall] {
  const [before, after] = offsetsAround(wall, zone);
  let [early, late] = [wall - after, wall - before];
  while (late - early > 1) {
    const middle = Math.floor((early + late) / 2);
    if (offsetAt(middle, zone) === before) early = middle;
    else late = middle;
  }
  return [late + before, late + after];
}
