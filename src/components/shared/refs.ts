'use client';
import { useMemo, type Ref, type RefCallback } from 'react';

export function setRef<T>(ref: Ref<T> | undefined, value: T | null): void | (() => void) {
  if (typeof ref === 'function') return ref(value);
  if (ref) ref.current = value;
}

/** One ref that sets two. It works with the clean-up functions of React 19 and without those on 18. */
export function useBothRefs<T>(first: Ref<T> | undefined, second: Ref<T> | undefined): RefCallback<T> {
  return useMemo(() => mergeRefs([first, second]), [first, second]);
}

function mergeRefs<T>(refs: (Ref<T> | undefined)[]): RefCallback<T> {
  let cleanUps: (void | (() => void))[] = [];
  return (value) => {
    if (value) cleanUps = refs.map((ref) => setRef(ref, value));
    else refs.forEach((ref, index) => (typeof cleanUps[index] === 'function' ? cleanUps[index]() : setRef(ref, null)));
  };
}

/** Form libraries call `focus()` on a field's ref, which would do nothing on the element around a group of inputs. */
export function delegateFocus(group: HTMLElement | null): void {
  if (!group) return;
  const focus: HTMLElement['focus'] = (options) =>
    (
      group.querySelector<HTMLElement>('input:checked:enabled') ?? group.querySelector<HTMLElement>('input:enabled')
    )?.focus(options);
  // Storybook has a setter there, through which an assignment would replace `focus` for every element.
  Object.defineProperty(group, 'focus', { value: focus, configurable: true, writable: true });
}
