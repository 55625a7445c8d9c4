'use client';
import { Popover as Base } from '@base-ui/react/popover';
import { useRef, useState, type ComponentPropsWithRef } from 'react';
import { onSurface } from '../../paints/lookOf';
import * as paint from '../../paints/paints';
import { component } from '../../provider/component';
import { useLocale } from '../../provider/useLocale';
import { useWords } from '../../provider/useWords';
import { overrideClasses } from '../../styling/merge';
import type { CommonProps } from '../../provider/props';
import { ariaRole, recipe } from '../../styling/recipe';
import { Button } from '../actions/Button';
import { Calendar, type CalendarOptions } from './Calendar';
import type { Size } from '../shared/control';
import { dayFormat, toDate, type Day } from './days';
import { stateRole, useFieldControl } from './fieldContext';
import { Floating, floatingSurface } from '../overlays/floating';
import { CalendarPage } from '../shared/glyphs';
import { useBothRefs } from '../shared/refs';
import { fieldSlot, textField } from './textField';
import type { ValueProps } from '../shared/useValue';
import { useFormValue } from './useFormValue';

const popup = recipe({ base: [floatingSurface, 'rw-stack flex flex-col gap-1 p-[min(0.75rem,3vw)]'] });
const shownText = recipe({ base: 'flex-1 truncate', variants: { empty: { true: paint.mutedText } } });

export interface DatePickerProps
  extends
    Omit<ComponentPropsWithRef<'button'>, 'role' | 'value' | 'defaultValue' | 'children' | 'type' | 'onChange'>,
    CalendarOptions,
    ValueProps<Day | null>,
    CommonProps {
  /** Default: `md`. */
  size?: Size | undefined;
  /** Shown while there is no value. Default: "Choose a date". */
  placeholder?: string | undefined;
  /** How the day is shown. The form always gets `YYYY-MM-DD`. Default: `{ dateStyle: 'medium' }`. */
  format?: Intl.DateTimeFormatOptions | undefined;
  required?: boolean | undefined;
  /** Starts with the calendar open. */
  defaultOpen?: boolean | undefined;
}

/** A field that opens a `Calendar`, for one day. */
export const DatePicker = component<DatePickerProps>('DatePicker', function DatePicker(given) {
  const props = useFieldControl(given);
  const {
    theme,
    role,
    size,
    className,
    placeholder,
    format,
    name,
    required,
    defaultOpen = false,
    ref,
    ...others
  } = props;
  const {
    value: _,
    defaultValue,
    onValueChange,
    min,
    max,
    isDayDisabled,
    locale: ownLocale,
    weekStartsOn,
    defaultMonth,
    monthSelects,
    ...rest
  } = others;
  const words = useWords();
  const locale = useLocale(ownLocale);
  const [button, content] = [useRef<HTMLButtonElement>(null), useRef<HTMLDivElement>(null)];
  const [value, change] = useFormValue(props, null, button);
  const [isOpen, setOpen] = useState(defaultOpen);
  const date = toDate(value, 'value');

  function choose(day: Day | null): void {
    if (day !== value) change(day);
    setOpen(false);
  }

  const inside = onSurface(theme);
  const classes = overrideClasses(
    'flex cursor-pointer items-center gap-2 text-start disabled:cursor-default',
    className,
  );
  return (
    <Base.Root open={isOpen} onOpenChange={setOpen}>
      <Base.Trigger
        data-slot="date-picker"
        // As a combobox, it is read out with both its label and its value.
        role={ariaRole(theme, role) ?? 'combobox'}
        aria-required={required}
        className={textField(theme, { role: stateRole(props), size, className: classes })}
        {...rest}
        ref={useBothRefs(ref, button)}
      >
        <span data-slot="date-picker-value" suppressHydrationWarning className={shownText(inside, { empty: !date })}>
          {date ? dayFormat(locale, format ?? { dateStyle: 'medium' })(date) : (placeholder ?? words.chooseDate)}
        </span>
        <span data-slot="date-picker-icon" className={fieldSlot(inside)}>
          <CalendarPage className="size-[1.15em]" />
        </span>
      </Base.Trigger>
      {/* A real date input carries the value, so the browser checks required, min and max and words the message. */}
      <input
        data-slot="date-picker-input"
        type="date"
        className="sr-only"
        tabIndex={-1}
        aria-hidden
        {...{ name, required }}
        min={min ?? undefined}
        max={max ?? undefined}
        form={props.form}
        disabled={props.disabled}
        value={value ?? ''}
        onChange={(event) => change(event.target.value || null)}
        onFocus={() => button.current?.focus()}
      />
      <Floating Portal={Base.Portal} Positioner={Base.Positioner} theme={theme} align="start">
        <Base.Popup
          data-slot="date-picker-popup"
          ref={content}
          aria-label={words.chooseDate}
          className={popup(inside)}
          initialFocus={() => content.current?.querySelector<HTMLElement>('td [tabindex="0"]') ?? true}
        >
          <Calendar
            {...{ value, min, max, isDayDisabled, locale, weekStartsOn, defaultMonth, monthSelects }}
            onValueChange={choose}
          />
          {date && !required && <Button variant="ghost" size="sm" title={words.clear} onClick={() => choose(null)} />}
        </Base.Popup>
      </Floating>
    </Base.Root>
  );
});
