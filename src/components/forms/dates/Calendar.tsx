'use client';
import { useDirection } from '@base-ui/react/direction-provider';
import { useMemo, useSyncExternalStore, type MouseEvent, type PointerEvent } from 'react';
import { getDefaultClassNames, type DateRange, type DayPickerProps } from 'react-day-picker';
import { font } from '../../../paints/themeClasses';
import { component } from '../../../provider/component';
import { Ground } from '../../../provider/Ground';
import { neverChanges } from '../../../provider/mode/modeStore';
import { useLocale } from '../../../provider/words/useLocale';
import { useWords } from '../../../provider/words/useWords';
import { styleProps } from '../../../provider/props';
import { recipe, semanticRole } from '../../../styling/recipe';
import type { Parts } from '../../../styling/parts';
import { useRestyleKey } from '../../shared/useRestyleKey';
import { useRingOnArrows } from '../../shared/useRingOnArrows';
import { calendarParts, CalendarRole } from './calendarParts';
import { wording } from './calendarWording';
import { isRuledOut, ruledOutDay } from './dayLimits';
import { firstWeekday, monthSpan, toDate, toDay, type Day, type Weekday } from './days';
import { slot, type ElementProps } from '../../shared/part';
import { useValue, type ValueProps } from '../../shared/useValue';
import { QuietDayPicker } from './QuietDayPicker';
import { useShownMonth } from './useShownMonth';

const calendar = recipe({
  base: ['w-fit max-w-full text-sm', font.body],
  variants: { pending: { true: 'invisible' } },
});

export interface DayRange {
  from: Day;
  /** Missing until the user has chosen the other end. */
  to?: Day | undefined;
}

/** A range as apps hold it, where an end that is not chosen is often `null`. */
type OpenRange = Partial<Record<keyof DayRange, Day | null | undefined>>;

interface RangeProps
  extends Omit<ValueProps<OpenRange | null>, 'onValueChange'>, Pick<ValueProps<DayRange | null>, 'onValueChange'> {}

export interface CalendarOptions {
  /** The first day that can be chosen, as `YYYY-MM-DD`. */
  min?: Day | null | undefined;
  /** The last day that can be chosen. */
  max?: Day | null | undefined;
  /** Rules out more days. A range cannot hold one. */
  isDayDisabled?: ((day: Day) => boolean) | undefined;
  /** A language tag, which decides the names, digits and first weekday. Default: the provider's, or `en-US`. */
  locale?: string | undefined;
  /** Overrides the locale's first weekday; 0 is Sunday. */
  weekStartsOn?: Weekday | undefined;
  /** Any day of the month to show when there is no value. Default: today. */
  defaultMonth?: Day | undefined;
  /** Shows selects for the month and the year, from `min` to `max`, or 100 years back and 10 ahead. */
  monthSelects?: boolean | undefined;
}

export type CalendarProps = Omit<ElementProps<typeof calendar, 'div'>, 'defaultValue' | 'children' | 'pending'> &
  Parts<'Calendar'> &
  CalendarOptions & {
    /** How many months to show. Default: 1. */
    months?: number | undefined;
    /** The day to mark as today, as for another time zone. Default: the reader's. */
    today?: Day | undefined;
  } & (
    | ({ range?: false | undefined } & ValueProps<Day | null>)
    | ({ /** Takes a first and a last day. */ range: true } & RangeProps)
  );

const noClasses = (): DayPickerProps['classNames'] =>
  Object.fromEntries(Object.keys(getDefaultClassNames()).map((key) => [key, '']));

/** A month grid for choosing a day or a range. Days are `YYYY-MM-DD` strings, so no time zone can shift them. */
export const Calendar = component<CalendarProps>('Calendar', function Calendar(props) {
  const { range, value: _, defaultValue, onValueChange, months, today: givenToday, autoFocus, ...others } = props;
  const { min, max, isDayDisabled, locale: ownLocale, weekStartsOn, defaultMonth, monthSelects, ...rest } = others;
  const words = useWords();
  const locale = useLocale(ownLocale);
  const [value, change] = useValue(props as ValueProps<Day | DayRange | null>, null);
  const { formatters, labels } = useMemo(() => wording(locale), [locale]);

  const ends = range ? [(value as OpenRange | null)?.from, (value as OpenRange | null)?.to] : [value as Day | null];
  const [firstDay, lastDay] = ends.filter(Boolean);
  const [from, to] = [toDate(firstDay, 'value'), toDate(lastDay, 'value.to')];
  const [start, end] = [toDate(min, 'min'), toDate(max, 'max')];

  // A server cannot know the reader's today, so whatever depends on it waits for hydration.
  const todayDay = useSyncExternalStore(
    neverChanges,
    () => givenToday ?? toDay(new Date()),
    () => givenToday,
  );
  const today = toDate(todayDay ?? '1900-01-01', 'today')!;
  const anchor = from ?? toDate(defaultMonth, 'defaultMonth');

  const { month, goTo, stayFor, holdDuring } = useShownMonth(firstDay ?? undefined, anchor ?? today);
  function choose(next: Day | DayRange | null): void {
    stayFor(typeof next === 'string' ? next : next?.from);
    change(next);
  }

  function chooseRange(next: DateRange | undefined, pressed: Date): void {
    if (!next?.from) return choose(null);
    const [first, last] = [toDay(next.from), next.to && toDay(next.to)];
    // A range cannot hold a day that is ruled out, so such a press starts a new one.
    if (last && ruledOutDay(first, last, props)) choose({ from: toDay(pressed) });
    else choose({ from: first, ...(last && { to: last }) });
  }

  const selection: DayPickerProps = range
    ? { mode: 'range', resetOnSelect: true, selected: from && { from, to }, onSelect: chooseRange }
    : { mode: 'single', required: true, selected: from, onSelect: (next: Date) => choose(toDay(next)) };
  const [startMonth, endMonth] = monthSelects
    ? monthSpan(start, end, todayDay ? today : (anchor ?? today), anchor)
    : [start, end];
  useRingOnArrows();

  const grid = (
    <QuietDayPicker
      key={useRestyleKey()}
      {...selection}
      {...{ formatters, today, month, startMonth, endMonth, autoFocus }}
      onMonthChange={goTo}
      labels={{
        ...labels,
        labelPrevious: () => words.previousMonth,
        labelNext: () => words.nextMonth,
        labelMonthDropdown: () => words.month,
        labelYearDropdown: () => words.year,
      }}
      disabled={(date) => isRuledOut(toDay(date), props)}
      weekStartsOn={weekStartsOn ?? firstWeekday(locale)}
      captionLayout={monthSelects ? 'dropdown' : 'label'}
      navLayout="around"
      numberOfMonths={months}
      lang={locale}
      dir={useDirection() === 'rtl' ? 'rtl' : undefined}
      classNames={noClasses()}
      components={calendarParts}
    />
  );

  const children = (
    <Ground theme={props.theme}>
      <CalendarRole.Provider value={semanticRole(props.theme, props.role)}>{grid}</CalendarRole.Provider>
    </Ground>
  );
  return slot('calendar', 'div', {
    ...styleProps(calendar, { ...rest, pending: !anchor && !todayDay }),
    onPointerDownCapture(event: PointerEvent<HTMLDivElement>) {
      props.onPointerDownCapture?.(event);
      holdDuring(event);
    },
    onMouseDownCapture(event: MouseEvent<HTMLDivElement>) {
      props.onMouseDownCapture?.(event);
      holdDuring(event);
    },
    children,
  });
});
