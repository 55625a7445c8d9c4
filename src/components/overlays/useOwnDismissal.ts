'use client';
import { useEffect } from 'react';
import { matches } from '../shared/matches';

interface Details {
  reason: string;
  event: Event;
  cancel(): void;
}

let topAtPress: string | undefined;

/** A popup closes as the press begins, and the panel around it would take the end of that press for its own. */
function noteTopLayer(): void {
  const panels = document.querySelectorAll<HTMLElement>('[data-slot=layer] > * > [data-open]:not([role=tooltip])');
  const hasOpenList = [...document.querySelectorAll('[data-slot=select]')].some((select) => matches(select, ':open'));
  const top = [...panels].at(-1);
  topAtPress = hasOpenList ? 'list' : top && kindOf(top);
}

const kindOf = (panel: HTMLElement): string =>
  panel.parentElement!.dataset.slot === 'viewport'
    ? 'modal'
    : panel.matches('[role=menu], [data-slot$=-popup]')
      ? 'list'
      : 'popover';

/** An `onOpenChange` that ignores a press or an Escape which was meant for a layer above this one. */
export function useOwnDismissal<D extends Details>(
  kind: 'modal' | 'popover',
  onOpenChange: ((isOpen: boolean, details: D) => void) | undefined,
): (isOpen: boolean, details: D) => void {
  // The same listener is added only once.
  useEffect(() => window.addEventListener('pointerdown', noteTopLayer, true), []);

  return (isOpen, details) => {
    const { reason, event } = details;
    const isForOther =
      reason === 'outside-press'
        ? !!topAtPress && topAtPress !== kind
        : reason === 'escape-key' && !!(event.target as Element | null)?.closest?.('[data-slot=toaster]');
    if (isForOther) details.cancel();
    else onOpenChange?.(isOpen, details);
  };
}
