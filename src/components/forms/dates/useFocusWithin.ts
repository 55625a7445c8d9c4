'use client';
import { useState, type DOMAttributes, type FocusEvent, type RefObject } from 'react';

export type FocusHandlers = Pick<DOMAttributes<HTMLDivElement>, 'onFocus' | 'onBlur'>;

/** Follows the focus for a field made of several boxes. The app's handlers hear only of its coming and going. */
export function useFocusWithin(
  own: FocusHandlers,
  boxes: RefObject<HTMLElement | null>[],
): [isInside: boolean, handlers: FocusHandlers] {
  const [isInside, setInside] = useState(false);
  function follow(event: FocusEvent<HTMLDivElement>): void {
    const isFocus = event.type === 'focus';
    if (isFocus ? isInside : boxes.some(({ current }) => current?.contains(event.relatedTarget))) return;
    own[isFocus ? 'onFocus' : 'onBlur']?.(event);
    setInside(isFocus);
  }
  return [isInside, { onFocus: follow, onBlur: follow }];
}
