'use client';
import { useEffect } from 'react';
import { allQuestions } from './questions';

/** A held Enter or Escape would answer the question that it opened, each one after it, and then reach the page. */
export function useHeldKeys(): void {
  useEffect(() => {
    let hasMetQuestion = false;
    function onKeyDown(event: KeyboardEvent): void {
      hasMetQuestion = allQuestions().length > 0 || (event.repeat && hasMetQuestion);
      if (!event.repeat || !hasMetQuestion || !/^(Enter|Escape)$/.test(event.key)) return;
      if (event.key === 'Enter' && (event.target as Element).matches?.('[role=alertdialog] textarea')) return;
      event.preventDefault();
      event.stopImmediatePropagation();
    }
    window.addEventListener('keydown', onKeyDown, true);
    return () => window.removeEventListener('keydown', onKeyDown, true);
  }, []);
}
