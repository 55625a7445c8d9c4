'use client';
import { useRef, type InputHTMLAttributes, type Ref } from 'react';
import { component } from '../../../provider/component';
import type { CommonProps } from '../../../provider/props';
import { useLocale } from '../../../provider/words/useLocale';
import { useWords } from '../../../provider/words/useWords';
import { ariaRole } from '../../../styling/recipe';
import type { Parts } from '../../../styling/parts';
import { Button } from '../../actions/Button';
import type { Size } from '../../shared/control';
import { useBothRefs } from '../../shared/refs';
import type { ValueProps } from '../../shared/useValue';
import { Calendar, type CalendarOptions } from './Calendar';
import { CalendarPopup, useCalendarPopup } from './CalendarPopup';
import type { Day } from './days';
import { stateRole, useFieldControl } from '../field/fieldContext';
import { splitCalendarProps } from './splitCalendarProps';
import { focusInnerInput, innerInput, textField } from '../field/textField';
import { useDayEntry } from './useDayEntry';
import { useFormValue } from '../field/useFormValue';
import { useOwnError } from '../field/useOwnError';
import { useValidity } from '../field/useValidity';

export interface DatePickerProps
  extends
    // Code that types its handlers for a button compiles too.
    Omit<
      InputHTMLAttributes<HTMLInputElement & HTMLButtonElement>,
      'role' | 'value' | 'defaultValue' | 'children' | 'type' | 'onChange' | 'size' | 'min' | 'max'
    >,
    CalendarOptions,
    ValueProps<Day | null>,
    CommonProps,
    Parts<'DatePicker'> {
  /** Gets the text input. */
  ref?: Ref<HTMLInputElement> | Ref<HTMLButtonElement> | undefined;
  /** Default: `md`. */
  size?: Size | undefined;
  /** Shown while there is no value. Default: "Choose a date". */
  placeholder?: string | undefined;
  /** How the day is shown. The form always gets `YYYY-MM-DD`. Default: `{ dateStyle: 'medium' }`. */
  format?: Intl.DateTimeFormatOptions | undefined;
  /** Starts with the calendar open. */
  defaultOpen?: boolean | undefined;
}

/** A field for one day, which is typed, pasted or picked from a `Calendar`. `className` and `style` go to its frame. */
export const DatePicker = component<DatePickerProps>('DatePicker', function DatePicker(given) {
  const props = useFieldControl(given);
  const { theme, role, size, className, style, format, name, defaultOpen = false, ref, ...others } = props;
  const [calendar, rest] = splitCalendarProps(others);
  const { min, max, isDayDisabled } = calendar;
  const words = useWords();
  const locale = useLocale(calendar.locale);
  const hidden = useRef<HTMLInputElement>(null);
  const [value, change, keep] = useFormValue(props, null, hidden);
  const isLocked = props.disabled || props.readOnly;
  const entry = useDayEntry({
    value,
    locale,
    format,
    min,
    max,
    isDayDisabled,
    isLocked,
    onEdit: keep,
    onEnter: change,
  });
  const popup = useCalendarPopup(defaultOpen, isLocked);
  const [invalid, errorMessage] = useOwnError(props, entry.error);
  useValidity(entry.input, entry.error);

  function choose(day: Day | null): void {
    entry.discard();
    if (day !== value) change(day);
    popup.close();
  }

  return (
    <>
      <div
        data-rw=""
        data-slot="date-picker-frame"
        ref={popup.frame}
        className={textField(theme, { role: stateRole({ ...props, ...invalid }), size, framed: true, className })}
        style={style}
        onMouseDown={focusInnerInput}
      >
        <input
          data-rw=""
          data-slot="date-picker"
          data-control
          className={innerInput(theme)}
          {...popup.inputProps(entry, { ...rest, ...invalid, role: ariaRole(theme, role) ?? 'combobox' })}
          placeholder={props.placeholder ?? words.chooseDate}
          ref={useBothRefs(ref as Ref<HTMLInputElement>, entry.input)}
        />
        {/* A real date input carries the value, for autofill, and for code that reads it as a date. */}
        <input
          data-rw=""
          data-slot="date-picker-input"
          type="date"
          ref={hidden}
          className="sr-only"
          tabIndex={-1}
          aria-hidden
          name={name}
          required={props.required && !entry.isEditing}
          // While the user types, the old day must not hold back the form that would read the new one.
          {...(!entry.isEditing && { min: min ?? undefined, max: max ?? undefined })}
          readOnly={props.readOnly}
          form={props.form}
          disabled={props.disabled}
          value={value ?? ''}
          onChange={(event) => change(event.target.value || null)}
          onFocus={() => entry.input.current?.focus()}
        />
        <CalendarPopup theme={theme} state={popup} label={words.chooseDate} disabled={isLocked}>
          <Calendar data-rw="" {...calendar} locale={locale} value={value} onValueChange={choose} />
          {entry.text && !props.required && (
            <Button
              data-rw=""
              data-slot="date-picker-clear"
              variant="ghost"
              size="sm"
              title={words.clear}
              onClick={() => choose(null)}
            />
          )}
        </CalendarPopup>
      </div>
      {errorMessage}
    </>
  );
});
