'use client';
import { useState, type RefObject } from 'react';
import { useBrowserLayoutEffect } from '../shared/useBrowserLayoutEffect';

/** Whether a link is the current page's: by the prop, or else by the `aria-current` that a router's link sets itself. */
export function useIsCurrent(
  link: RefObject<HTMLElement | null>,
  current: boolean | undefined,
  isRouted: boolean,
): boolean {
  const [isMarked, setMarked] = useState(false);
  const isWatched = isRouted && current === undefined;
  useBrowserLayoutEffect(() => {
    const element = link.current;
    if (!isWatched || !element) return;
    const read = (): void => setMarked(element.matches('[aria-current]:not([aria-current=false])'));
    const observer = new MutationObserver(read);
    observer.observe(element, { attributeFilter: ['aria-current'] });
    read();
    return () => observer.disconnect();
  }, [link, isWatched]);
  return current ?? (isWatched && isMarked);
}
