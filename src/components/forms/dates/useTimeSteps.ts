'use client';
import { useRef, type KeyboardEvent, type RefObject } from 'react';
import { useBrowserLayoutEffect } from '../../shared/useBrowserLayoutEffect';

const UNITS_IN_SECONDS = [3600, 60, 1];

/** The seconds that an arrow key adds: one of the part that the caret is in, or half a day in "AM" and "PM". */
function stepAt(text: string, caret: number, step: number): number {
  const part = [...text.matchAll(/\p{Nd}+/gu)].findIndex(
    ({ index, 0: digits }) => caret >= index && caret <= index + digits.length,
  );
  return part < 0 ? 12 * 3600 : Math.ceil((UNITS_IN_SECONDS[part] ?? 1) / step) * step;
}

/** For a time's text input: a function that takes ↑ and ↓, and gives the seconds to add. Other keys give 0. */
export function useTimeSteps(
  input: RefObject<HTMLInputElement | null>,
  text: string,
  stepSeconds: number,
): (event: KeyboardEvent) => number {
  // The caret stays in its part, whose width may change with its value.
  const caretFromEnd = useRef<number>(undefined);
  useBrowserLayoutEffect(() => {
    if (caretFromEnd.current === undefined) return;
    const caret = Math.max(0, text.length - caretFromEnd.current);
    input.current?.setSelectionRange(caret, caret);
    caretFromEnd.current = undefined;
  }, [text, input]);

  return (event) => {
    const sign = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (!sign) return 0;
    event.preventDefault();
    const caret = input.current!.selectionStart!;
    caretFromEnd.current = text.length - caret - /^\p{Nd}*/u.exec(text.slice(caret))![0].length;
    return sign * stepAt(text, caret, stepSeconds);
  };
}
