'use client';
import { useRef, useState, type RefObject } from 'react';
import { timeWords } from '../../../provider/words/componentWords';
import { useWords } from '../../../provider/words/useWords';
import { useBrowserLayoutEffect } from '../../shared/useBrowserLayoutEffect';
import { useFormReset } from '../field/useFormValue';
import { useReadOnSubmit } from '../field/useReadOnSubmit';
import { useValidity } from '../field/useValidity';
import { exampleDay, readDay } from './dayReader';
import { judgeMoment, limitProblem, type MomentRules, type Part, type Problem, type Verdict } from './judgeMoment';
import { readMoment, readTime, type PartReaders } from './readMoment';
import { isWholeText, type TextEntry } from './useDayEntry';
import type { Reading } from './zonedClock';

interface MomentEntryOptions extends MomentRules {
  value: number | null;
  format: Intl.DateTimeFormatOptions;
  /** The user cannot change the value, so the limits do not apply to it. */
  isLocked: boolean | undefined;
  /** Called as the user types. */
  onEdit(): void;
  /** Called with an instant, or with `null` for an entry that is none, so that a form never keeps the old one. */
  onEnter(instant: number | null): void;
}

export interface MomentEntry extends Record<Part, TextEntry> {
  reading: Reading;
  /** The instant that the inputs stand for, within the limits or not. */
  instant: number | undefined;
  problem: Problem | undefined;
  /** Sets parts, in place of what was typed for them. */
  choose(parts: Partial<Reading>): void;
}

/** What the inputs hold while that is no value. */
interface Draft extends Reading {
  /** Text that is not yet read, or could not be. */
  texts: Partial<Record<Part, string>>;
  isEditing: boolean;
  /** The values that it goes with. Any other was set from outside, and replaces it. */
  values: (number | null)[];
}

const PARTS = ['day', 'time'] as const;

/** The two inputs of a moment. They are read on Enter, on leaving one, on a submit, and when a whole text is pasted. */
export function useMomentEntry(options: MomentEntryOptions): MomentEntry {
  const { value, clock, format, isLocked, onEdit, onEnter } = options;
  const { locale } = clock;
  const words = { ...useWords(timeWords), ...options.words };
  const inputs: Record<Part, RefObject<HTMLInputElement | null>> = { day: useRef(null), time: useRef(null) };
  const [kept, setDraft] = useState<Draft>();
  if (kept && !kept.values.includes(value)) setDraft(undefined);
  // Once the app has taken the `null`, even the old value comes from outside.
  else if (kept && value === null && kept.values.length > 1) setDraft({ ...kept, values: [null] });
  useFormReset(inputs.day, () => setDraft(undefined));
  // What was typed waits, unseen and unread, while the field is locked.
  const draft = isLocked ? undefined : kept;

  const held: Reading = value === null ? { day: null, time: null } : clock.readingAt(value);
  const current: Draft = draft ?? { ...held, texts: {}, isEditing: false, values: [value] };
  const shown = { day: clock.showDay, time: clock.showTime };
  const readers: PartReaders = {
    day: (text) =>
      current.day && text === shown.day(current.day) ? current.day : readDay(text, locale, format, current.day),
    time: (text) => readTime(text, clock),
  };
  const read = (text: string, part: Part): Partial<Reading> | undefined => readMoment(text, part, readers, clock);

  function verdictOf(entry: Draft): Verdict {
    const part = PARTS.find((each) => each in entry.texts);
    if (!part) return judgeMoment(entry, options);
    const text = entry.texts[part]!.trim().slice(0, 40);
    const message =
      part === 'day' ? words.notADate(text, exampleDay(locale)) : words.notATime(text, shown.time('14:30'));
    return { problem: { part, message } };
  }

  function enter(typed: Draft, chosen?: Partial<Reading>): void {
    const next: Draft = { ...typed, texts: {}, isEditing: false, values: [value, null] };
    const unread = PARTS.filter((part) => part in typed.texts);
    const readings = unread.map((part) => read(typed.texts[part]!, part));
    const given: Partial<Reading> = Object.assign({}, ...readings, chosen);
    for (const part of unread) if (!(part in given)) next.texts[part] = typed.texts[part]!;
    Object.assign(next, given);

    // The same day and time as before keep the seconds that the field does not show.
    const isSame = PARTS.every((part) => next[part] === held[part] && !(part in next.texts));
    if (isSame && next.isSecond === held.isSecond && value !== null && !limitProblem(value, options))
      return setDraft(undefined);

    const { instant = null, problem } = verdictOf(next);
    const result = problem ? null : instant;
    setDraft(problem && next);
    if (result !== value) onEnter(result);
  }
  const commit = (): void => draft && enter(draft);

  const verdict: Verdict = draft
    ? draft.isEditing
      ? { instant: judgeMoment(draft, options).instant }
      : verdictOf(draft)
    : { instant: value ?? undefined, problem: value === null || isLocked ? undefined : limitProblem(value, options) };
  const { problem } = verdict;
  // An entry that today's limits and zone no longer rule out becomes the value.
  useBrowserLayoutEffect(() => void (!current.isEditing && !problem && commit()));
  useReadOnSubmit(inputs.day, current.isEditing ? commit : undefined);
  useValidity(inputs.day, problem?.part === 'day' ? problem.message : undefined);
  useValidity(inputs.time, problem?.part === 'time' ? problem.message : undefined);

  const entryOf = (part: Part): TextEntry => ({
    input: inputs[part],
    text: current.texts[part] ?? (current[part] ? shown[part](current[part]) : ''),
    error: problem?.message,
    isEditing: current.isEditing,
    commit,
    onChange(event) {
      const text = event.target.value;
      const typed = { ...current, texts: { ...current.texts, [part]: text }, isEditing: true };
      onEdit();
      if (isWholeText(event) && read(text, part)) enter(typed);
      else setDraft(typed);
    },
  });

  return {
    day: entryOf('day'),
    time: entryOf('time'),
    reading: current,
    instant: verdict.instant,
    problem,
    choose(parts) {
      onEdit();
      enter(current, parts);
    },
  };
}
