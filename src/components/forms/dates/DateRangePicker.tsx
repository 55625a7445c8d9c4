'use client';
import { useState, type ComponentPropsWithRef, type FocusEvent, type ReactElement } from 'react';
import { onSurface } from '../../../paints/lookOf';
import { component } from '../../../provider/component';
import { dateWords } from '../../../provider/words/componentWords';
import type { CommonProps } from '../../../provider/props';
import { useLocale } from '../../../provider/words/useLocale';
import { useWords } from '../../../provider/words/useWords';
import { ariaRole } from '../../../styling/recipe';
import type { Parts } from '../../../styling/parts';
import type { Size } from '../../shared/control';
import { delegateFocus, useBothRefs } from '../../shared/refs';
import type { CalendarOptions } from './Calendar';
import { CalendarPopup, useCalendarPopup } from './CalendarPopup';
import { stateRole, useFieldControl } from '../field/fieldContext';
import { RangeCalendar, type DateRangePreset } from './RangeCalendar';
import { splitCalendarProps } from './splitCalendarProps';
import { fieldSlot, focusInnerInput, innerInput, textField } from '../field/textField';
import type { DayEntry } from './useDayEntry';
import { useOwnError } from '../field/useOwnError';
import { useRangeEntry, type RangeValueProps } from './useRangeEntry';

export type { DateRangePreset };
export type { DateRange } from './useRangeEntry';

export interface DateRangePickerProps
  extends
    Omit<ComponentPropsWithRef<'div'>, 'role' | 'defaultValue' | 'children' | 'onChange'>,
    CalendarOptions,
    RangeValueProps,
    CommonProps,
    Parts<'DateRangePicker'> {
  /** The form gets `<name>.from` and `<name>.to`, as `YYYY-MM-DD`. */
  name?: string | undefined;
  /** Ranges that one press chooses. One with a day that is ruled out is disabled. */
  presets?: readonly DateRangePreset[] | undefined;
  /** How many months the calendar shows. Default: 2. */
  months?: number | undefined;
  /** How the days are shown. Default: `{ dateStyle: 'medium' }`. */
  format?: Intl.DateTimeFormatOptions | undefined;
  /** Default: `md`. */
  size?: Size | undefined;
  /** A form cannot be submitted without a range. */
  required?: boolean | undefined;
  /** Dims it, and leaves it out of a form's data. */
  disabled?: boolean | undefined;
  /** Shows the range, which cannot be changed. */
  readOnly?: boolean | undefined;
  /** The id of the form, when the field is outside it. */
  form?: string | undefined;
  /** Starts with the calendar open. */
  defaultOpen?: boolean | undefined;
}

/** A field for a first and a last day, which are typed, or picked from presets or a `Calendar`. */
export const DateRangePicker = component<DateRangePickerProps>('DateRangePicker', function DateRangePicker(given) {
  const props = useFieldControl(given, true);
  const { theme, role, size, className, presets = [], months = 2, format, defaultOpen = false, ref, ...others } = props;
  const {
    id,
    name,
    form,
    required,
    disabled,
    readOnly,
    'aria-invalid': ariaInvalid,
    'aria-describedby': describedBy,
    ...more
  } = others;
  const [calendar, rest] = splitCalendarProps(more);
  const words = useWords(dateWords);
  const locale = useLocale(calendar.locale);
  const range = useRangeEntry(props, locale);
  const popup = useCalendarPopup(defaultOpen, disabled || readOnly);
  const [isInside, setInside] = useState(false);
  const error = range.error ?? (range.isIncomplete && !isInside ? words.rangeIncomplete : undefined);
  const [invalid, errorMessage] = useOwnError(props, error);
  const state = { 'aria-invalid': ariaInvalid, 'aria-describedby': describedBy, ...invalid };

  function followFocus(event: FocusEvent<HTMLDivElement>): void {
    props[event.type === 'focus' ? 'onFocus' : 'onBlur']?.(event);
    setInside(event.type === 'focus');
  }

  const input = (entry: DayEntry, label: string, ownId?: string): ReactElement => (
    <input
      data-rw=""
      data-slot="date-range-input"
      data-control
      ref={entry.input}
      // The first is as wide as its text, so that the dash lies halfway between the days.
      className={innerInput(
        theme,
        entry === range.from ? { className: 'w-auto flex-initial [field-sizing:content]' } : {},
      )}
      size={(entry.text || label).length}
      {...popup.inputProps(entry, {
        ...state,
        id: ownId,
        form,
        required,
        disabled,
        readOnly,
        'aria-label': label,
        placeholder: label,
      })}
    />
  );

  return (
    <>
      <div
        data-rw=""
        data-slot="date-range-picker"
        role={ariaRole(theme, role) ?? 'group'}
        className={textField(theme, { role: stateRole({ ...props, ...state }), size, framed: true, className })}
        onMouseDown={focusInnerInput}
        {...rest}
        ref={useBothRefs(useBothRefs(ref, delegateFocus), popup.frame)}
        onFocus={followFocus}
        onBlur={followFocus}
      >
        {input(range.from, words.startDate, id)}
        <span data-rw="" data-slot="date-range-dash" aria-hidden className={fieldSlot(onSurface(theme))}>
          –
        </span>
        {input(range.to, words.endDate)}
        {(['from', 'to'] as const).map((end) => (
          <input
            key={end}
            type="hidden"
            ref={range.hidden}
            name={name && `${name}.${end}`}
            value={range.value?.[end] ?? ''}
            {...{ form, disabled }}
          />
        ))}
        <CalendarPopup
          theme={theme}
          state={popup}
          label={words.chooseDates}
          disabled={disabled || readOnly}
          className="rw-fit-months"
        >
          <RangeCalendar
            {...calendar}
            {...{ locale, presets, months }}
            value={range.shown}
            canClear={!!(range.from.text || range.to.text) && !required}
            onChoose={(next) => {
              range.choose(next);
              popup.close();
            }}
          />
        </CalendarPopup>
      </div>
      {errorMessage}
    </>
  );
});
