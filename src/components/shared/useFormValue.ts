'use client';
import { useEffect, useRef, useState, type RefObject } from 'react';

export interface ValueProps<Value> {
  /** Controls the value. */
  value?: Value | undefined;
  /** The value until the user changes it, and after the form is reset. */
  defaultValue?: Value | undefined;
  /** Called when the user changes the value, and at no other time. */
  onValueChange?: ((value: Value) => void) | undefined;
}

/** Calls back when the form of an input or button is reset. Base UI's controls do not notice that themselves. */
function useFormReset(control: RefObject<HTMLInputElement | HTMLButtonElement | null>, onReset: () => void): void {
  useEffect(() => {
    // At the root, so that a handler on the form has had its chance to cancel.
    const root = control.current?.getRootNode();
    const listener = (event: Event): void => {
      if (event.target === control.current?.form && !event.defaultPrevented) onReset();
    };
    root?.addEventListener('reset', listener);
    return () => root?.removeEventListener('reset', listener);
  });
}

/** A controlled or uncontrolled value. Like a native input, it follows its default until the user changes it. */
export function useValue<Value>(
  { value, defaultValue, onValueChange }: ValueProps<Value>,
  empty: Value,
): [value: Value, change: (value: Value) => void, reset: () => void] {
  const [edited, setEdited] = useState<{ value: Value }>();
  if (value !== undefined && edited) setEdited(undefined);

  const current = value !== undefined ? value : edited ? edited.value : (defaultValue ?? empty);
  // An inline array is a new object on each render, which Base UI would take for a change.
  const stable = useRef(current);
  if (JSON.stringify(stable.current) !== JSON.stringify(current)) stable.current = current;

  function change(next: Value): void {
    if (value === undefined) setEdited({ value: next });
    onValueChange?.(next);
  }
  return [stable.current, change, () => setEdited(undefined)];
}

/** `useValue` for a form control, which goes back to its default on a reset. */
export function useFormValue<Value>(
  props: ValueProps<Value>,
  empty: Value,
  control: Parameters<typeof useFormReset>[0],
): [value: Value, change: (value: Value) => void] {
  const [value, change, reset] = useValue(props, empty);
  useFormReset(control, reset);
  return [value, change];
}
