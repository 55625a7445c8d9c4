'use client';
import { useEffect, useRef, type RefObject } from 'react';

/**
 * Keeps the focus in a question's panel, which is no child of the dialog that it covers: from the page, one Escape
 * would close both. It gives the elements that tried to take the focus, as the trigger of a menu that has faded does.
 */
export function useFocusHold(panel: HTMLElement | null, isOn: boolean): RefObject<HTMLElement[]> {
  const takers = useRef<HTMLElement[]>([]);
  useEffect(() => {
    if (!panel || !isOn) return;
    const doc = panel.ownerDocument;
    function keepOnPress(event: MouseEvent): void {
      if ((event.composedPath()[0] as Node) === panel!.parentElement) event.preventDefault();
    }
    // Until the focus has first come in, Base UI is about to bring it.
    let last = panel.querySelector<HTMLElement>(':focus');
    function takeBack(event: FocusEvent): void {
      const taker = event.composedPath()[0] as HTMLElement;
      if (panel!.contains(taker)) last = taker;
      const isCovered = taker.closest('[data-base-ui-inert]') && !taker.closest('[data-slot=layer], [data-rw-raised]');
      // Once for each, so that another kit's focus trap cannot start an endless exchange.
      if (!isCovered || panel!.contains(taker) || takers.current.includes(taker)) return;
      takers.current.push(taker);
      last?.focus({ preventScroll: true });
    }
    doc.addEventListener('mousedown', keepOnPress, true);
    doc.addEventListener('focusin', takeBack);
    return () => {
      doc.removeEventListener('mousedown', keepOnPress, true);
      doc.removeEventListener('focusin', takeBack);
    };
  }, [panel, isOn]);
  return takers;
}
