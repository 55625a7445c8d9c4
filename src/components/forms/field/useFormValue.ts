'use client';
import { useEffect, useRef, type RefObject } from 'react';
import { useLatest } from '../../shared/useLatest';
import { useValue, type ValueProps } from '../../shared/useValue';
import { useSubmitWhenShown } from './useSubmitWhenShown';

/** Calls back when the form of an input or button is reset. Base UI's controls do not notice that themselves. */
export function useFormReset(
  control: RefObject<HTMLInputElement | HTMLButtonElement | HTMLSelectElement | null>,
  onReset: () => void,
): void {
  const latest = useLatest(onReset);
  // It outlasts renders: after a real press React renders between two listeners, and one that is added then is skipped.
  const listening = useRef<{ root: Node | undefined; stop(): void }>(undefined);
  useEffect(() => {
    // At the root, so that a handler on the form has had its chance to cancel.
    const root = control.current?.getRootNode();
    if (root === listening.current?.root) return;
    const listener = (event: Event): void => {
      if (event.target === control.current?.form && !event.defaultPrevented) latest.current();
    };
    listening.current?.stop();
    root?.addEventListener('reset', listener);
    listening.current = { root, stop: () => root?.removeEventListener('reset', listener) };
  });
  useEffect(
    () => () => {
      listening.current?.stop();
      listening.current = undefined;
    },
    [],
  );
}

/** `useValue` for a control with hidden inputs, which goes back to its default on a reset. */
export function useFormValue<Value>(
  props: ValueProps<Value>,
  empty: Value,
  control: Parameters<typeof useFormReset>[0],
  isSame?: (a: Value, b: Value) => boolean,
): [value: Value, change: (value: Value) => void, keep: () => void] {
  const [value, change, reset, keep] = useValue(props, empty, isSame);
  useFormReset(control, reset);
  return [value, useSubmitWhenShown(control, value, change), keep];
}
