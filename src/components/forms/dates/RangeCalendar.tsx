'use client';
import { useState, type ReactElement, type ReactNode } from 'react';
import { useWords } from '../../../provider/words/useWords';
import { piece } from '../../../provider/parts/dress';
import { Button } from '../../actions/Button';
import { Calendar, type CalendarOptions, type DayRange } from './Calendar';
import { ruledOutDay } from './dayLimits';
import type { DateRange, RangeEnds } from './useRangeEntry';

export interface DateRangePreset {
  /** The text of its button, such as "Last 7 days". */
  label: ReactNode;
  /** Its days. A function is called as the calendar opens, so it can count from today. */
  value: DateRange | (() => DateRange);
}

interface RangeCalendarProps extends CalendarOptions {
  value: RangeEnds;
  presets: readonly DateRangePreset[];
  months: number;
  canClear: boolean;
  onChoose(range: DateRange | null): void;
}

/** The popup of a range picker. A first day alone is no value, and is forgotten if the popup closes. */
export const RangeCalendar = piece(function RangeCalendar({
  value,
  presets,
  canClear,
  onChoose,
  ...calendar
}: RangeCalendarProps): ReactElement {
  const words = useWords();
  const [started, setStarted] = useState<DayRange>();
  const key = `${value.from} ${value.to}`;
  const [lastKey, setLastKey] = useState(key);
  if (key !== lastKey) {
    setLastKey(key);
    setStarted(undefined);
  }

  function pick(range: DayRange | null): void {
    if (range?.to) return onChoose({ from: range.from, to: range.to });
    if (range) return setStarted(range);
    // The same day twice is a range of one day.
    const lone = started?.from ?? (value.from && value.to ? undefined : value.from || value.to);
    if (lone) onChoose({ from: lone, to: lone });
    else setStarted(value.from ? { from: value.from } : undefined);
  }

  const buttons = presets.map(({ label, value: given }, index) => {
    const range = typeof given === 'function' ? given() : given;
    const isChosen = !started && range.from === value.from && range.to === value.to;
    return (
      <Button
        data-rw=""
        data-slot="date-range-preset"
        key={index}
        variant={isChosen ? 'soft' : 'ghost'}
        role={isChosen ? 'action' : 'neutral'}
        size="sm"
        aria-current={isChosen || undefined}
        disabled={!!ruledOutDay(range.from, range.to, calendar)}
        onClick={() => onChoose(range)}
      >
        {label}
      </Button>
    );
  });

  return (
    <>
      {(buttons.length > 0 || canClear) && (
        // With no width of its own, it wraps at the calendar's.
        <div data-rw="" data-slot="date-range-presets" className="mb-1 flex w-0 min-w-full flex-wrap gap-1">
          {buttons}
          {canClear && (
            <Button
              data-rw=""
              data-slot="date-picker-clear"
              variant="ghost"
              size="sm"
              className="ms-auto"
              title={words.clear}
              onClick={() => onChoose(null)}
            />
          )}
        </div>
      )}
      <Calendar data-rw="" range className="self-center" {...calendar} value={started ?? value} onValueChange={pick} />
    </>
  );
});
