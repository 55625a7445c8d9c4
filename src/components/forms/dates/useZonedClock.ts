'use client';
import { useMemo, useSyncExternalStore } from 'react';
import { neverChanges } from '../../../provider/mode/modeStore';
import { checkedLocale } from '../../../provider/words/useLocale';
import { zonedClock, type ZonedClock } from './zonedClock';
import { machineZone, toIso, wallAt } from './zones';

interface ClockOptions {
  value: number | null;
  timeZone: string | null | undefined;
  locale: string;
  format: Intl.DateTimeFormatOptions;
  hasSeconds: boolean;
}

interface ClockAndNow {
  clock: ZonedClock;
  /** Missing on a server and while hydrating. */
  now: number | undefined;
}

const thisMinute = (): number => Math.floor(Date.now() / 60_000) * 60_000;

/** The clock of the given zone, or of the reader's. A server does not know that one, so there it is UTC's. */
export function useZonedClock({ value, timeZone, locale, format, hasSeconds }: ClockOptions): ClockAndNow {
  const now = useSyncExternalStore(neverChanges, thisMinute, () => undefined);
  const isHydrated = now !== undefined;
  const wanted = useMemo(() => timeZone || (isHydrated ? machineZone() : 'UTC'), [timeZone, isHydrated]);
  // Databases write "never" as the end of 9999, which east of UTC is in a year that no calendar takes.
  const zone = /^\d/.test(toIso(wallAt(value ?? 0, wanted))) ? wanted : 'UTC';
  const formatKey = JSON.stringify(format);
  const clock = useMemo(
    () => zonedClock(zone, checkedLocale(locale), JSON.parse(formatKey), hasSeconds),
    [zone, locale, formatKey, hasSeconds],
  );
  return { clock, now };
}
