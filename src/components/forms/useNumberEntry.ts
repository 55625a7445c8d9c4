'use client';
// Base UI drops every group separator, so `1,5` would be 15. This reads what is typed or pasted as it was meant.
import { useRef, useState, type ClipboardEvent, type FormEvent } from 'react';
import { numberWords } from '../../provider/words/componentWords';
import { useWords } from '../../provider/words/useWords';
import { readNumber, separatorsOf } from '../shared/readNumber';
import { useBrowserLayoutEffect } from '../shared/useBrowserLayoutEffect';

interface NumberOptions {
  locale: Intl.LocalesArgument;
  format?: Intl.NumberFormatOptions | undefined;
}

interface NumberEntry {
  onPaste(event: ClipboardEvent<HTMLInputElement>): void;
  onInput(event: FormEvent<HTMLInputElement>): void;
  onBlur(input: HTMLInputElement): void;
  /** The value of what was typed, in place of Base UI's reading. */
  correct(value: number | null): number | null;
}

/** Plain digits, an exponent, or the digits of another script. */
const LEFT_TO_BASE_UI = /^\d*$|^-?[\d.]+e[-+]?\d+$|(?!\d)\p{Nd}|^[零〇一二三四五六七八九]+$/iu;

/** Whether a pasted affix leaves the number as it is. A currency does, and the `k` of `1.5k` does not. */
function isDecoration(affix: string, { locale, format }: NumberOptions): boolean {
  const own = new Intl.NumberFormat(locale, format).formatToParts(2).map(({ value }) => value);
  return /^(|%|[A-Z]{0,2}\p{Sc}|[A-Z]{3})$/u.test(affix) || own.includes(affix);
}

/** `onUnread` gets text that stays in the input and is no number, of which Base UI says nothing. */
export function useNumberEntry(options: NumberOptions, onUnread: (text: string) => void): NumberEntry {
  const { locale, format } = options;
  const words = useWords(numberWords);
  // Only a separator that the person typed may be a decimal one: deleting from "1,234" must give 123.
  const typed = useRef<{ text: string; hasOwnSeparator: boolean; isRead?: true }>(undefined);
  const [edited, setEdited] = useState<{ input: HTMLInputElement }>();
  useBrowserLayoutEffect(() => {
    const { text, isRead } = typed.current ?? {};
    if (text && !isRead && edited?.input.value === text) onUnread(text);
  }, [edited]);

  // The message of a refused paste stands in for the field's own until the next edit.
  const beforeRefusal = useRef<string>(undefined);
  function clearRefusal(input: HTMLInputElement): void {
    if (beforeRefusal.current !== undefined) input.setCustomValidity(beforeRefusal.current);
    beforeRefusal.current = undefined;
  }

  function onPaste(event: ClipboardEvent<HTMLInputElement>): void {
    const input = event.currentTarget;
    const { value, selectionStart, selectionEnd } = input;
    const pasted = event.clipboardData.getData('text/plain').trim();
    const text = value.slice(0, selectionStart!) + pasted + value.slice(selectionEnd!);
    if (input.readOnly || LEFT_TO_BASE_UI.test(pasted)) return;

    event.preventDefault();
    const separators = separatorsOf(locale);
    const reading = readNumber(text, separators);
    if (!reading || ![reading.before, reading.after].every((affix) => isDecoration(affix, options))) {
      beforeRefusal.current ??= input.validity.customError ? input.validationMessage : '';
      input.setCustomValidity(words.notANumber(pasted.slice(0, 40)));
      input.reportValidity();
      return;
    }
    input.setRangeText(reading.digits.replace('.', separators.decimal), 0, value.length, 'end');
    input.dispatchEvent(new Event('input', { bubbles: true }));
  }

  function onInput({ currentTarget: input, nativeEvent }: FormEvent<HTMLInputElement>): void {
    clearRefusal(input);
    setEdited({ input });
    const hasOwnSeparator = !!typed.current?.hasOwnSeparator || /[.,]/.test((nativeEvent as InputEvent).data ?? '');
    typed.current = { text: input.value, hasOwnSeparator };
  }

  function correct(value: number | null): number | null {
    if (typed.current) typed.current.isRead = true;
    if (value === null || !typed.current?.hasOwnSeparator) return value;
    const separators = separatorsOf(locale);
    const { text } = typed.current;
    const reading = readNumber(text, separators);
    // Base UI is right unless the last separator is a decimal one that it took for a group.
    if (!reading?.digits.includes('.') || text.match(/[.,]/g)?.at(-1) === separators.decimal) return value;
    return Number(`${reading.digits}e${format?.style === 'percent' ? -2 : 0}`);
  }

  function onBlur(input: HTMLInputElement): void {
    clearRefusal(input);
    typed.current = undefined;
  }

  return { onPaste, onInput, onBlur, correct };
}
