'use client';
import type { ComponentProps, KeyboardEvent } from 'react';
import { addSeconds, parseTime } from './parseTime';
import type { MomentEntry } from './useMomentEntry';
import { useTimeSteps } from './useTimeSteps';
import type { ZonedClock } from './zonedClock';

/** The handlers of a `DateTimePicker`'s time input. */
export function useTimeInput(
  entry: MomentEntry,
  clock: ZonedClock,
  isLocked: boolean | undefined,
): Pick<ComponentProps<'input'>, 'onChange' | 'onKeyDown' | 'onBlur'> {
  const { input, text, isEditing, commit, onChange } = entry.time;
  const hasSeconds = clock.unit < 60_000;
  const stepOf = useTimeSteps(input, text, clock.unit / 1000);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing || isLocked) return;
    if (event.key === 'Enter' || event.key === 'Tab') commit();
    const time = parseTime(text, clock.locale, hasSeconds);
    const seconds = time && stepOf(event);
    if (!seconds) return;
    // Hours and minutes pass as the zone's do, over a skipped hour and twice through a repeated one. The day stays.
    const isElapsed = !isEditing && entry.instant !== undefined && Math.abs(seconds) <= 3600;
    const later = isElapsed && clock.readingAt(entry.instant! + seconds * 1000);
    entry.choose(later && later.day === entry.reading.day ? later : { time: addSeconds(time, seconds, hasSeconds) });
  }
  return { onChange, onKeyDown, onBlur: commit };
}
