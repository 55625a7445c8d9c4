'use client';
import { useRef, useState, type ChangeEvent, type KeyboardEvent, type ReactElement, type SyntheticEvent } from 'react';
import type { Themed } from '../../../provider/component';
import { timeWords } from '../../../provider/words/componentWords';
import { useWords } from '../../../provider/words/useWords';
import { piece } from '../../../provider/parts/dress';
import { useBothRefs } from '../../shared/refs';
import { hearChangeAfterReset } from '../field/changeAfterReset';
import { useFieldControl } from '../field/fieldContext';
import { useFormReset } from '../field/useFormValue';
import { useOwnError } from '../field/useOwnError';
import { useValidity } from '../field/useValidity';
import { Input, type InputProps } from '../Input';
import { addSeconds, formatTime, parseTime } from './parseTime';
import { useNativeTime } from './useNativeTime';
import { useTimeSteps } from './useTimeSteps';

type TimeProp = 'value' | 'defaultValue' | 'min' | 'max';

type LocalTimeFieldProps = Themed<Omit<InputProps, TimeProp>> &
  Record<TimeProp, string | undefined> & { locale: string };

interface Draft {
  text: string;
  /** The user has left it, or pressed Enter. */
  isFinal?: boolean;
  /** The times that it has stood for. Any other was set from outside, and replaces it. */
  times: string[];
}

/**
 * A time on a locale's clock, which a native input cannot show. The user types in a text input. A native one, out of
 * sight, has the name, the value, `ref` and `onChange`, so the app deals with `HH:MM` alone.
 */
export const LocalTimeField = piece(function LocalTimeField(props: LocalTimeFieldProps): ReactElement {
  const { locale, value, defaultValue, min, max, step, name, ref, onChange, onInput, ...rest } = props;
  const { form, readOnly } = props;
  const { disabled } = useFieldControl({ disabled: props.disabled });
  const words = useWords(timeWords);
  const input = useRef<HTMLInputElement>(null);
  const native = useNativeTime(value, defaultValue);
  const { time } = native;
  const [draft, setDraft] = useState<Draft>();
  if (draft && !draft.times.includes(time)) setDraft(undefined);
  useFormReset(input, () => setDraft(undefined));

  const stepSeconds = step === 'any' ? 1 : Number(step) || 60;
  const hasSeconds = stepSeconds % 60 !== 0 || Number(time.slice(6)) > 0;
  const show = (each: string): string => formatTime(each, locale, hasSeconds);
  const read = (text: string): string | undefined => parseTime(text, locale, hasSeconds);
  const text = draft?.text ?? (time && show(time));

  function problemOf(): string | undefined {
    if (draft?.text.trim() && !read(draft.text)) return words.notATime(draft.text.trim().slice(0, 40), show('14:30'));
    const at = (each: string): string => addSeconds(each, 0, true);
    const isEarly = !!time && !!min && at(time) < at(min);
    const isLate = !!time && !!max && at(time) > at(max);
    const isOverMidnight = !!min && !!max && min > max;
    if (readOnly || disabled || (isOverMidnight && isEarly !== isLate)) return undefined;
    return isEarly ? words.timeTooEarly(show(min)) : isLate ? words.timeTooLate(show(max)) : undefined;
  }
  const problem = problemOf();
  const [invalid, errorMessage] = useOwnError(props, draft && !draft.isFinal ? undefined : problem);
  useValidity(input, problem);

  function type({ target }: ChangeEvent<HTMLInputElement>): void {
    const next = read(target.value) ?? '';
    setDraft({ text: target.value, times: [...(draft?.times ?? [time]), next] });
    native.send(next);
  }

  const finish = (): void =>
    setDraft(draft?.text.trim() && !read(draft.text) ? { ...draft, isFinal: true } : undefined);

  const stepOf = useTimeSteps(input, text, stepSeconds);
  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    props.onKeyDown?.(fromNative(event));
    if (event.defaultPrevented || event.nativeEvent.isComposing) return;
    if (event.key === 'Enter') finish();
    const seconds = time && !readOnly && stepOf(event);
    if (!seconds) return;
    setDraft(undefined);
    native.send(addSeconds(time, seconds, hasSeconds));
  }

  /** Handlers read the name and the value from an event's target. */
  const fromNative = <E extends SyntheticEvent>(event: E): E =>
    Object.assign(Object.create(event), {
      target: native.input.current,
      preventDefault: () => event.preventDefault(),
      stopPropagation: () => event.stopPropagation(),
    });

  return (
    <>
      <Input
        autoComplete="off"
        // A server's Intl data may word a time a little differently from the browser's.
        suppressHydrationWarning
        data-rw-name={name}
        {...rest}
        {...invalid}
        ref={input}
        value={text}
        onChange={type}
        onKeyDown={onKeyDown}
        onBlur={(event) => {
          finish();
          props.onBlur?.(fromNative(event));
        }}
      />
      <input
        data-rw=""
        data-slot="time-field-input"
        type="time"
        className="sr-only"
        tabIndex={-1}
        aria-hidden
        {...{ name, form, value, defaultValue, min, max, step, disabled, readOnly, onChange, onInput }}
        onChangeCapture={hearChangeAfterReset}
        ref={useBothRefs(native.ref, ref)}
        onFocus={() => input.current?.focus()}
      />
      {errorMessage}
    </>
  );
});
