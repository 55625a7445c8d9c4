'use client';
import { useRef, type RefObject } from 'react';
import { dateTimeWords, dateWords } from '../../../provider/words/componentWords';
import { useLocale } from '../../../provider/words/useLocale';
import { useWords } from '../../../provider/words/useWords';
import { useFormValue } from '../field/useFormValue';
import type { CalendarOptions } from './Calendar';
import type { DateTimePickerProps } from './dateTimePickerProps';
import type { Day } from './days';
import { EARLIEST, LATEST, type MomentRules } from './judgeMoment';
import { useMomentEntry, type MomentEntry } from './useMomentEntry';
import { useZonedClock } from './useZonedClock';
import { checkedInstant, toIso } from './zones';

interface MomentField {
  /** What a form gets: the value as it was given, or as it was entered. */
  text: string;
  hidden: RefObject<HTMLInputElement | null>;
  entry: MomentEntry;
  rules: MomentRules;
  /** Missing on a server and while hydrating. */
  now: number | undefined;
  /** For the calendar, in the zone's days. */
  days: Pick<CalendarOptions, 'min' | 'max' | 'locale'> & { today: Day | undefined };
}

/** A limit, unless it is missing or beyond the years that can be typed. */
function limitOf(given: string | null | undefined, prop: string): number | undefined {
  const limit = checkedInstant(given, prop);
  return limit !== null && limit > EARLIEST && limit < LATEST ? limit : undefined;
}

/** The value, the limits and the clock of a `DateTimePicker`, from its props. */
export function useMomentField(props: DateTimePickerProps): MomentField {
  const { timeZone, isDayDisabled, seconds: hasSeconds = false, format = { dateStyle: 'medium' } } = props;
  const words = { ...useWords(dateWords), ...useWords(dateTimeWords) };
  const locale = useLocale(props.locale);
  const hidden = useRef<HTMLInputElement>(null);
  const [text, change, keep] = useFormValue(props, null, hidden);
  const value = checkedInstant(text, props.value === undefined ? 'defaultValue' : 'value');
  const [min, max] = [limitOf(props.min, 'min'), limitOf(props.max, 'max')];
  const { clock, now } = useZonedClock({ value, timeZone, locale, format, hasSeconds });

  const rules: MomentRules = {
    ...{ clock, words, isDayDisabled },
    // A value beyond those years, such as a database's "never", stays valid.
    min: min ?? Math.min(value ?? EARLIEST, EARLIEST),
    max: max ?? Math.max(value ?? LATEST, LATEST),
  };
  const entry = useMomentEntry({
    ...{ ...rules, value, format },
    isLocked: props.disabled || props.readOnly,
    onEdit: keep,
    onEnter: (instant) => change(instant === null ? null : toIso(instant)),
  });

  const dayAt = (instant: number | undefined): Day | undefined =>
    instant === undefined ? undefined : clock.readingAt(instant).day;
  const days = { locale, min: dayAt(min), max: dayAt(max), today: dayAt(now) };
  return { text: text ?? '', hidden, entry, rules, now, days };
}
