'use client';
import { useId, useRef, type ComponentPropsWithRef, type MouseEvent } from 'react';
import { onSurface } from '../../../paints/lookOf';
import * as paint from '../../../paints/paints';
import { component } from '../../../provider/component';
import { useWords } from '../../../provider/words/useWords';
import { ariaRole, recipe } from '../../../styling/recipe';
import { Button } from '../../actions/Button';
import { delegateFocus, useBothRefs } from '../../shared/refs';
import { joinIds, stateRole, useFieldControl } from '../field/fieldContext';
import { fieldSlot, focusInnerInput, innerInput, textField } from '../field/textField';
import { useOwnError } from '../field/useOwnError';
import { Calendar } from './Calendar';
import { CalendarPopup, useCalendarPopup } from './CalendarPopup';
import type { DateTimePickerProps } from './dateTimePickerProps';
import type { Day } from './days';
import type { Part } from './judgeMoment';
import { RepeatedTime } from './RepeatedTime';
import { splitCalendarProps } from './splitCalendarProps';
import { useFocusWithin } from './useFocusWithin';
import { useMomentField } from './useMomentField';
import { useTimeInput } from './useTimeInput';
import { wallOf } from './zonedClock';

// It wraps within the calendar's width.
const zoneNote = recipe({ base: ['w-0 min-w-full text-center text-xs', paint.mutedText] });

export type { DateTimePickerProps };

/** A field for a moment: a day and a time on the clock of one time zone. Its value is an ISO instant. */
export const DateTimePicker = component<DateTimePickerProps>('DateTimePicker', function DateTimePicker(given) {
  const props = useFieldControl(given, true);
  const { theme, role, size, className, timeZone, seconds, defaultOpen = false, ref, ...others } = props;
  const { id, name, form, required, disabled, readOnly, autoFocus, placeholder, format, ...more } = others;
  const [calendar, { 'aria-invalid': ariaInvalid, 'aria-describedby': describedBy, ...rest }] =
    splitCalendarProps(more);
  const { chooseDate, clear } = useWords();
  const { text, hidden, entry, rules, now, days } = useMomentField(props);
  const { clock, words } = rules;
  const isLocked = disabled || readOnly;
  const { reading, problem } = entry;

  const popup = useCalendarPopup(defaultOpen, isLocked);
  const timeHandlers = useTimeInput(entry, clock, isLocked);
  const repeat = useRef<HTMLDivElement>(null);
  const [isInside, focusHandlers] = useFocusWithin(props, [popup.frame, popup.content, repeat]);
  const [invalid, errorMessage] = useOwnError(props, problem?.isGap && isInside ? undefined : problem?.message);
  const zoneId = useId();
  // A server knows neither the reader's zone nor the reader's now, so what depends on them waits for hydration.
  const isHydrated = now !== undefined;
  const isZoneKnown = isHydrated || !!timeZone;
  const namedAt = entry.instant ?? (reading.day ? wallOf(reading.day, '12:00') : now);

  /** The room after the time belongs to the time, once there is a day. */
  function focusNearest(event: MouseEvent<HTMLDivElement>): void {
    focusInnerInput(event);
    if (event.defaultPrevented && entry.day.text && (event.target as Element).closest('[data-slot=date-time-parts]'))
      entry.time.input.current!.focus();
  }

  function chooseDay(day: Day | null): void {
    // At once, and not when the calendar has faded, since the user may be typing by then.
    if (day && !entry.time.text) entry.time.input.current!.focus();
    entry.choose(day ? { day } : { day, time: null });
    popup.close();
  }

  function inputProps(part: Part, label: string, hint = label): ComponentPropsWithRef<'input'> {
    const own = problem?.part === part ? invalid : {};
    const shown = isZoneKnown ? entry[part].text : '';
    const room = shown && !entry[part].isEditing ? '' : 'min-w-16';
    return {
      ...{ form, disabled, readOnly },
      ref: entry[part].input,
      // Each is as wide as its text, so that the day, the time and the zone read as one line.
      className: innerInput(theme, { className: `min-h-6 w-auto flex-initial [field-sizing:content] ${room}` }),
      size: (shown || hint).length,
      // Otherwise a right-to-left page would show "AM 8:30".
      dir: shown ? 'auto' : undefined,
      value: shown,
      placeholder: isZoneKnown || !text ? hint : undefined,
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
        aria-disabled={disabled || undefined}
        className={textField(theme, { role: stateRole({ ...props, ...invalid }), size, framed: true, className })}
        onMouseDown={focusNearest}
        {...rest}
        ref={useBothRefs(useBothRefs(ref, delegateFocus), popup.frame)}
        {...focusHandlers}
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
            required={required && (isZoneKnown || !text) && !entry.day.isEditing}
          />
          <input
            data-rw=""
            data-slot="date-time-time"
            data-control
            type="text"
            autoComplete="off"
            suppressHydrationWarning
            {...inputProps('time', words.timePart)}
            {...timeHandlers}
            onFocus={popup.close}
          />
          {/* The key replaces a server's name for the zone, whose Intl data may differ from the browser's. */}
          <span
            key={String(isHydrated)}
            data-rw=""
            data-slot="date-time-zone"
            title={zoneName}
            className={fieldSlot(onSurface(theme), { className: 'ms-auto' })}
            suppressHydrationWarning
          >
            {isNamed && clock.shortName(namedAt)}
          </span>
        </div>
        <span id={zoneId} hidden>
          {isHydrated && zoneName}
        </span>
        <input type="hidden" ref={hidden} value={text} {...{ name, form, disabled }} />
        <CalendarPopup theme={theme} state={popup} label={chooseDate} disabled={isLocked}>
          <Calendar data-rw="" {...calendar} {...days} value={reading.day} onValueChange={chooseDay} />
          <div data-rw="" data-slot="date-time-zone-name" className={zoneNote(onSurface(theme))}>
            {zoneName}
          </div>
          {(entry.day.text || entry.time.text) && !required && (
            <Button
              data-rw=""
              data-slot="date-picker-clear"
              variant="ghost"
              size="sm"
              title={clear}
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
          box={repeat}
          {...focusHandlers}
          onChoose={(isSecond) => entry.choose({ isSecond })}
        />
      )}
      {isZoneKnown && errorMessage}
    </>
  );
});
