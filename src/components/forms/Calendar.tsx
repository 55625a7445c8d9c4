'use client';
import { useDirection } from '@base-ui/react/direction-provider';
import { useMemo, useState, useSyncExternalStore } from 'react';
import { DayPicker, getDefaultClassNames, type DayPickerProps } from 'react-day-picker';
import { font } from '../../paints/themeClasses';
import { component } from '../../provider/component';
import { Ground } from '../../provider/Ground';
import { neverChanges } from '../../provider/modeStore';
import { useWords } from '../../provider/useWords';
import { styleProps } from '../../provider/props';
import { recipe, semanticRole } from '../../styling/recipe';
import { calendarParts, CalendarRole } from './calendarParts';
import { dayFormat, firstWeekday, toDate, toDay, type Day, type Weekday } from './days';
import { slot, type ElementProps } from '../shared/part';
import { useValue, type ValueProps } from '../shared/useValue';

const calendar = recipe({ base: ['w-fit text-sm', font.body], variants: { pending: { true: 'invisible' } } });

export interface DayRange {
  from: Day;
  /** Missing until the user has chosen the other end. */
  to?: Day | undefined;
}

export interface CalendarOptions {
  /** The first day that can be chosen, as `YYYY-MM-DD`. */
  min?: Day | undefined;
  /** The last day that can be chosen. */
  max?: Day | undefined;
  /** Rules out more days. */
  isDayDisabled?: ((day: Day) => boolean) | undefined;
  /** A language tag, which decides the names, digits and first weekday. Default: `en-US`, on a server and in every browser. */
  locale?: string | undefined;
  /** Overrides the locale's first weekday; 0 is Sunday. */
  weekStartsOn?: Weekday | undefined;
  /** Any day of the month to show when there is no value. Default: today. */
  defaultMonth?: Day | undefined;
  /** Shows selects for the month and the year, from `min` to `max`, or 100 years back and 10 ahead. */
  monthSelects?: boolean | undefined;
}

export type CalendarProps = Omit<ElementProps<typeof calendar, 'div'>, 'defaultValue' | 'children' | 'pending'> &
  CalendarOptions & {
    /** How many months to show. Default: 1. */
    months?: number | undefined;
  } & (
    | ({ range?: false | undefined } & ValueProps<Day | null>)
    | ({ /** Takes a first and a last day. */ range: true } & ValueProps<DayRange | null>)
  );

function wording(locale: string): Pick<DayPickerProps, 'formatters' | 'labels'> {
  const month = dayFormat(locale, { month: 'long', year: 'numeric' });
  const number = new Intl.NumberFormat(locale, { useGrouping: false }).format;
  const fullDay = dayFormat(locale, { dateStyle: 'full' });
  const shortWeekday = dayFormat(locale, { weekday: 'short' });
  const narrowWeekday = dayFormat(locale, { weekday: 'narrow' });
  // Some languages, such as Arabic, have no abbreviation that fits a column. 5 to 11 January 2026 is a week.
  const fits = [5, 6, 7, 8, 9, 10, 11].every((day) => shortWeekday(new Date(2026, 0, day)).length <= 4);
  const [weekday, shortMonth] = [dayFormat(locale, { weekday: 'long' }), dayFormat(locale, { month: 'short' })];
  return {
    formatters: {
      formatCaption: (date) => month(date),
      formatDay: (date) => number(date.getDate()),
      formatWeekdayName: (date) => (fits ? shortWeekday : narrowWeekday)(date),
      formatMonthDropdown: (date) => shortMonth(date),
      formatYearDropdown: (date) => number(date.getFullYear()),
    },
    labels: {
      labelGrid: (date) => month(date),
      labelDayButton: (date) => fullDay(date),
      labelWeekday: (date) => weekday(date),
    },
  };
}

const noClasses = (): DayPickerProps['classNames'] =>
  Object.fromEntries(Object.keys(getDefaultClassNames()).map((key) => [key, '']));

/** A month grid for choosing a day or a range. Days are `YYYY-MM-DD` strings, so no time zone can shift them. */
export const Calendar = component<CalendarProps>('Calendar', function Calendar(props) {
  const { range, value: _, defaultValue, onValueChange, months, autoFocus, ...others } = props;
  const { min, max, isDayDisabled, locale = 'en-US', weekStartsOn, defaultMonth, monthSelects, ...rest } = others;
  const words = useWords();
  const [value, change] = useValue(props as ValueProps<Day | DayRange | null>, null);
  const { formatters, labels } = useMemo(() => wording(locale), [locale]);

  const { from: firstDay, to: lastDay } = range
    ? ((value as DayRange | null) ?? {})
    : { from: value as Day | null, to: undefined };
  const [from, to] = [toDate(firstDay, 'value'), toDate(lastDay, 'value.to')];
  const [start, end] = [toDate(min, 'min'), toDate(max, 'max')];

  // A server cannot know the reader's today, so whatever depends on it waits for hydration.
  const todayDay = useSyncExternalStore(
    neverChanges,
    () => toDay(new Date()),
    () => undefined,
  );
  const today = toDate(todayDay ?? '1900-01-01', 'today')!;
  const anchor = from ?? toDate(defaultMonth, 'defaultMonth');

  // The month that the user went to, until a value in another month is set from outside.
  const [visit, setVisit] = useState<{ month: Date; value: Day | null | undefined }>();
  const month = visit && visit.value === firstDay ? visit.month : (anchor ?? today);
  function choose(next: Day | DayRange | null): void {
    setVisit({ month, value: typeof next === 'object' && next ? next.from : next });
    change(next);
  }

  const selection: DayPickerProps = range
    ? {
        mode: 'range',
        resetOnSelect: true,
        selected: from && { from, to },
        onSelect: (next) =>
          choose(next?.from ? { from: toDay(next.from), ...(next.to && { to: toDay(next.to) }) } : null),
      }
    : { mode: 'single', required: true, selected: from, onSelect: (next: Date) => choose(toDay(next)) };
  const yearsAway = (years: number): Date | undefined =>
    monthSelects ? new Date((anchor ?? today).getFullYear() + years, years < 0 ? 0 : 11) : undefined;

  const grid = (
    <DayPicker
      {...selection}
      {...{ formatters, today, month, autoFocus }}
      onMonthChange={(next) => setVisit({ month: next, value: firstDay })}
      labels={{
        ...labels,
        labelPrevious: () => words.previousMonth,
        labelNext: () => words.nextMonth,
        labelMonthDropdown: () => words.month,
        labelYearDropdown: () => words.year,
      }}
      disabled={(date) =>
        (!!min && toDay(date) < min) || (!!max && toDay(date) > max) || !!isDayDisabled?.(toDay(date))
      }
      startMonth={start ?? yearsAway(-100)}
      endMonth={end ?? yearsAway(10)}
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
  return slot('calendar', 'div', { ...styleProps(calendar, { ...rest, pending: !anchor && !todayDay }), children });
});
