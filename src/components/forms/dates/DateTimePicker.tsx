'use client';
import { useId, useRef, useState, type ComponentPropsWithRef, type FocusEvent, type KeyboardEvent } from 'react';
import { onSurface } from '../../../paints/lookOf';
import { component } from '../../../provider/component';
import { dateTimeWords, dateWords } from '../../../provider/words/componentWords';
import { useLocale } from '../../../provider/words/useLocale';
import { useWords } from '../../../provider/words/useWords';
import { ariaRole } from '../../../styling/recipe';
import { Button } from '../../actions/Button';
import { delegateFocus, useBothRefs } from '../../shared/refs';
import { joinIds, stateRole, useFieldControl } from '../field/fieldContext';
import { fieldSlot, focusInnerInput, innerInput, textField } from '../field/textField';
import { useFormValue } from '../field/useFormValue';
import { useOwnError } from '../field/useOwnError';
import { Calendar } from './Calendar';
import { CalendarPopup, useCalendarPopup } from './CalendarPopup';
import type { DateTimePickerProps } from './dateTimePickerProps';
import type { Day } from './days';
import { EARLIEST, LATEST, type MomentRules, type Part } from './judgeMoment';
import { addSeconds, parseTime } from './parseTime';
import { RepeatedTime } from './RepeatedTime';
import { splitCalendarProps } from './splitCalendarProps';
import { useMomentEntry } from './useMomentEntry';
import { useTimeSteps } from './useTimeSteps';
import { useZonedClock } from './useZonedClock';
import { wallOf } from './zonedClock';
import { checkedInstant, toIso } from './zones';

export type { DateTimePickerProps };

/** A field for a moment: a day and a time on the clock of one time zone. Its value is an ISO instant. */
export const DateTimePicker = component<DateTimePickerProps>('DateTimePicker', function DateTimePicker(given) {
  const props = useFieldControl(given, true);
  const { theme, role, size, className, timeZone, seconds = false, defaultOpen = false, ref, ...others } = props;
  const { id, name, form, required, disabled, readOnly, autoFocus, placeholder, format: ownFormat, ...more } = others;
  const [calendar, { 'aria-invalid': ariaInvalid, 'aria-describedby': describedBy, ...rest }] =
    splitCalendarProps(more);
  const words = { ...useWords(dateWords), ...useWords(dateTimeWords) };
  const locale = useLocale(calendar.locale);
  const format = ownFormat ?? { dateStyle: 'medium' };
  const isLocked = disabled || readOnly;

  const hidden = useRef<HTMLInputElement>(null);
  const [text, change, keep] = useFormValue(props, null, hidden);
  const value = checkedInstant(text, props.value === undefined ? 'defaultValue' : 'value');
  const { clock, now } = useZonedClock({ value, timeZone, locale, format, hasSeconds: seconds });
  const [min, max] = [checkedInstant(props.min, 'min'), checkedInstant(props.max, 'max')].map((limit) =>
    limit === null ? null : Math.min(Math.max(limit, EARLIEST), LATEST),
  ) as [number | null, number | null];
  const rules: MomentRules = {
    clock,
    words,
    isDayDisabled: calendar.isDayDisabled,
    // A value beyond the years that can be typed, such as a database's "never", stays valid.
    min: min === null || min === EARLIEST ? Math.min(value ?? EARLIEST, EARLIEST) : min,
    max: max === null || max === LATEST ? Math.max(value ?? LATEST, LATEST) : max,
  };
  const entry = useMomentEntry({
    ...rules,
    ...{ value, locale, format, isLocked },
    onEdit: keep,
    onEnter: (instant) => change(instant === null ? null : toIso(instant)),
  });
  const { reading, problem } = entry;

  const popup = useCalendarPopup(defaultOpen, isLocked);
  const [isInside, setInside] = useState(false);
  const [invalid, errorMessage] = useOwnError(props, problem?.isGap && isInside ? undefined : problem?.message);
  const zoneId = useId();
  // A server knows neither the reader's zone nor the reader's now, so what depends on them waits for hydration.
  const isHydrated = now !== undefined;
  const isZoneKnown = isHydrated || !!timeZone;
  const namedAt = entry.instant ?? (reading.day ? wallOf(reading.day, '12:00') : now);
  const dayAt = (instant: number | null): Day | undefined =>
    instant === null ? undefined : clock.readingAt(instant).day;

  function followFocus(event: FocusEvent<HTMLDivElement>): void {
    props[event.type === 'focus' ? 'onFocus' : 'onBlur']?.(event);
    setInside(event.type === 'focus');
  }

  const stepOf = useTimeSteps(entry.time.input, entry.time.text, seconds ? 1 : 60);
  function onTimeKey(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing || isLocked) return;
    if (event.key === 'Enter' || event.key === 'Tab') entry.time.commit();
    const time = parseTime(entry.time.text, locale, seconds);
    const step = time && stepOf(event);
    if (step) entry.choose({ time: addSeconds(time, step, seconds) });
  }

  function chooseDay(day: Day | null): void {
    entry.choose(day ? { day } : { day, time: null });
    if (day && !entry.time.text) popup.opener.current = { input: entry.time.input.current!, keepsFocus: false };
    popup.close();
  }

  function inputProps(part: Part, label: string, hint = label): ComponentPropsWithRef<'input'> {
    const own = problem?.part === part ? invalid : {};
    const shown = isZoneKnown ? entry[part].text : '';
    return {
      ...{ form, disabled, readOnly },
      ref: entry[part].input,
      // Each is as wide as its text, so that the day, the time and the zone read as one line.
      className: innerInput(theme, { className: 'w-auto min-w-16 flex-initial [field-sizing:content]' }),
      size: (shown || hint).length,
      // Otherwise a right-to-left page would show "AM 8:30".
      dir: shown ? 'auto' : undefined,
      value: shown,
      placeholder: isZoneKnown || value === null ? hint : undefined,
      'aria-label': label,
      'aria-required': required,
      'aria-invalid': own['aria-invalid'] ?? ariaInvalid,
      'aria-describedby': joinIds(own['aria-describedby'] ?? describedBy, part === 'time' && zoneId),
    };
  }
  const dayProps = inputProps('day', words.datePart, placeholder);
  const isNamed = isZoneKnown && namedAt !== undefined;
  const zoneName = isNamed ? clock.longName(namedAt) : undefined;

  return (
    <>
      <div
        data-rw=""
        data-slot="date-time-picker"
        role={ariaRole(theme, role) ?? 'group'}
        className={textField(theme, { role: stateRole({ ...props, ...invalid }), size, framed: true, className })}
        onMouseDown={focusInnerInput}
        {...rest}
        ref={useBothRefs(useBothRefs(ref, delegateFocus), popup.frame)}
        onFocus={followFocus}
        onBlur={followFocus}
      >
        <div
          data-rw=""
          data-slot="date-time-parts"
          className="flex min-w-0 flex-1 flex-wrap items-center gap-x-2 self-stretch"
        >
          <input
            data-rw=""
            data-slot="date-time-day"
            data-control
            {...popup.inputProps(entry.day, { ...dayProps, id, autoFocus })}
            value={dayProps.value}
            required={required && (isZoneKnown || value === null) && !entry.day.isEditing}
          />
          <input
            data-rw=""
            data-slot="date-time-time"
            data-control
            type="text"
            autoComplete="off"
            suppressHydrationWarning
            {...inputProps('time', words.timePart)}
            onChange={entry.time.onChange}
            onKeyDown={onTimeKey}
            onFocus={popup.close}
            onBlur={entry.time.commit}
          />
          {/* The key replaces a server's name for the zone, whose Intl data may differ from the browser's. */}
          <span
            key={String(isHydrated)}
            data-rw=""
            data-slot="date-time-zone"
            id={zoneId}
            title={zoneName}
            className={fieldSlot(onSurface(theme), { className: 'ms-auto' })}
            suppressHydrationWarning
          >
            {isNamed && clock.shortName(namedAt)}
          </span>
        </div>
        <input type="hidden" ref={hidden} value={text ?? ''} {...{ name, form, disabled }} />
        <CalendarPopup theme={theme} state={popup} label={words.chooseDate} disabled={isLocked}>
          <Calendar
            data-rw=""
            {...calendar}
            {...{ locale, min: dayAt(min), max: dayAt(max), today: dayAt(now ?? null) }}
            value={reading.day}
            onValueChange={chooseDay}
          />
          {(entry.day.text || entry.time.text) && !required && (
            <Button
              data-rw=""
              data-slot="date-picker-clear"
              variant="ghost"
              size="sm"
              title={words.clear}
              onClick={() => chooseDay(null)}
            />
          )}
        </CalendarPopup>
      </div>
      {isHydrated && !isLocked && entry.instant !== undefined && (
        <RepeatedTime
          theme={theme}
          instant={entry.instant}
          rules={rules}
          onChoose={(isSecond) => entry.choose({ isSecond })}
        />
      )}
      {isZoneKnown && errorMessage}
    </>
  );
});
