'use client';
import { useEffect, type RefObject } from 'react';

/** Tells `rw-more` on which sides of a scrolling box more lies. It sets an attribute, so that a scroll renders nothing. */
export function useSideShades(given: HTMLElement | RefObject<HTMLElement | null> | null): void {
  useEffect(() => {
    const box = given && 'current' in given ? given.current : given;
    if (!box || typeof ResizeObserver === 'undefined') return;
    function mark(): void {
      // From right to left it counts down from zero.
      const passed = Math.abs(box!.scrollLeft);
      const sides = [passed > 1 && 'start', box!.scrollWidth - box!.clientWidth - passed > 1 && 'end'];
      const more = sides.filter(Boolean).join(' ');
      if (more !== (box!.getAttribute('data-more') ?? '')) box!.setAttribute('data-more', more);
    }
    const observer = new ResizeObserver(mark);
    for (const element of [box, ...box.children]) observer.observe(element);
    box.addEventListener('scroll', mark);
    return () => {
      observer.disconnect();
      box.removeEventListener('scroll', mark);
    };
  }, [given]);
}
