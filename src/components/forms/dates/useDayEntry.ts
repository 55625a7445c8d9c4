'use client';
import { useMemo, useRef, useState, type ChangeEvent, type RefObject } from 'react';
import { dateWords } from '../../../provider/words/componentWords';
import { useWords } from '../../../provider/words/useWords';
import { useBrowserLayoutEffect } from '../../shared/useBrowserLayoutEffect';
import type { DayLimits } from './dayLimits';
import { dayFormat, toDate, type Day } from './days';
import { exampleDay, readDay } from './dayReader';
import { useFormReset } from '../field/useFormValue';
import { useReadOnSubmit } from '../field/useReadOnSubmit';

interface DayEntryOptions extends DayLimits {
  value: Day | null | undefined;
  locale: string;
  format: Intl.DateTimeFormatOptions | undefined;
  /** The user cannot change the value, so the limits do not apply to it. */
  isLocked: boolean | undefined;
  /** Called as the user types. */
  onEdit(): void;
  /** Called with a typed day, or with `null` for text that is none, so that a form never keeps the old one. */
  onEnter(day: Day | null): void;
}

export interface TextEntry {
  input: RefObject<HTMLInputElement | null>;
  text: string;
  error: string | undefined;
  /** Something has been typed and not yet read. */
  isEditing: boolean;
  onChange(event: ChangeEvent<HTMLInputElement>): void;
  commit(): void;
}

export interface DayEntry extends TextEntry {
  show(day: Day): string;
  /** Shows the value again, in place of what was typed. */
  discard(): void;
}

interface Draft {
  text: string;
  /** The day that it was read as, or `null` if it is none. Missing while the user types. */
  day?: Day | null;
  /** The values that it goes with. Any other was set from outside, and replaces it. */
  values: (Day | null)[];
}

/** Whether the text was pasted or filled in. Autofill has no input type, and may never focus the input. */
export const isWholeText = ({ nativeEvent }: ChangeEvent): boolean =>
  /^insertFrom|^insertReplacement/.test((nativeEvent as InputEvent).inputType ?? 'insertFromPaste');

/** The text of a date input. It is read on Enter, on leaving the input, on a submit, and when a whole date is pasted. */
export function useDayEntry(options: DayEntryOptions): DayEntry {
  const { locale, min, max, isDayDisabled, isLocked, onEdit, onEnter } = options;
  const value = options.value || null;
  const words = useWords(dateWords);
  const input = useRef<HTMLInputElement>(null);
  const [kept, setDraft] = useState<Draft>();
  if (kept && !kept.values.includes(value)) setDraft(undefined);
  // What was typed waits, unseen and unread, while the field is locked.
  const draft = isLocked ? undefined : kept;
  useFormReset(input, () => setDraft(undefined));
  // It outlasts a slip in the text, which empties the value.
  const [lastDay, setLastDay] = useState(value);
  if (value !== lastDay && (value || !kept)) setLastDay(value);

  const format = options.format ?? { dateStyle: 'medium' };
  const formatKey = JSON.stringify(format);
  const formatted = useMemo(() => dayFormat(locale, JSON.parse(formatKey)), [locale, formatKey]);
  const show = (day: Day): string => formatted(toDate(day, 'value')!);
  const dayIn = (text: string): Day | null =>
    lastDay && text === show(lastDay) ? lastDay : (readDay(text, locale, format, lastDay) ?? null);

  function problemOf(day: Day): string | undefined {
    if (min && day < min) return words.dateTooEarly(show(min));
    if (max && day > max) return words.dateTooLate(show(max));
    return isDayDisabled?.(day) ? words.dateUnavailable(show(day)) : undefined;
  }

  function errorOf({ text, day }: Draft): string | undefined {
    if (day !== null) return day && problemOf(day);
    return words.notADate(text.trim().slice(0, 40), exampleDay(locale));
  }

  function enter(text: string, day: Day | null): void {
    const isRefused = day ? !!problemOf(day) : !!text.trim();
    const next = isRefused ? null : day;
    setDraft(isRefused ? { text, day, values: [value, null] } : undefined);
    if (next !== value) onEnter(next);
  }
  const commit = (): void => draft && enter(draft.text, draft.day ?? dayIn(draft.text.trim()));

  // By today's limits. A typed day that they no longer rule out becomes the value.
  const error = draft ? errorOf(draft) : value && !isLocked ? problemOf(value) : undefined;
  useBrowserLayoutEffect(() => void (draft?.day && !error && commit()));
  const isEditing = !!draft && draft.day === undefined;
  useReadOnSubmit(input, isEditing ? commit : undefined);

  return {
    input,
    text: draft?.text ?? (value ? show(value) : ''),
    error,
    isEditing,
    show,
    onChange(event) {
      const text = event.target.value;
      const whole = isWholeText(event) && dayIn(text.trim());
      onEdit();
      if (whole) enter(text, whole);
      else setDraft({ text, values: [value] });
    },
    commit,
    discard: () => setDraft(undefined),
  };
}
