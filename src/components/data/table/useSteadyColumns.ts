'use client';
import { useEffect } from 'react';
import { FITTED, type PlacedColumn } from './columnLayout';

/** Columns that follow their content grow for a wider value and stay so, or each new row would move them. */
export function useSteadyColumns(frame: HTMLElement | null, columns: PlacedColumn<never>[]): void {
  // By content, since an app may give new column objects on each render.
  const arrangement = JSON.stringify(columns.map(({ key, width }) => [key, width]));
  useEffect(() => {
    const table = frame?.querySelector('table');
    if (!frame || !table || typeof ResizeObserver === 'undefined') return;
    const heads = [...table.rows[0]!.cells].filter(({ classList }) => classList.contains(FITTED));
    const release = (): void => heads.forEach(({ style }) => style.removeProperty('min-width'));
    const fits = (): boolean => frame.scrollWidth <= frame.clientWidth;
    let [room, didFit, next] = [0, false, 0];

    const hold = (): void => {
      // Before the table starts to scroll, its columns give back the spare room that they shared.
      if (room !== frame.clientWidth || (didFit && !fits())) release();
      room = frame.clientWidth;
      if (getComputedStyle(table).tableLayout !== 'auto' || !table.querySelector('[data-index]')) return;
      // Unlike a rectangle, these are right while a dialog around the table zooms in.
      const widths = heads.map((head) => parseInt(getComputedStyle(head).width));
      heads.forEach(({ style }, at) => (style.minWidth = `${widths[at]}px`));
      didFit = fits();
    };
    // In the next frame, since a change of size inside the callback is reported as an error.
    const observer = new ResizeObserver(() => {
      cancelAnimationFrame(next);
      next = requestAnimationFrame(hold);
    });
    for (const element of [frame, table, ...heads]) observer.observe(element);
    return () => {
      observer.disconnect();
      cancelAnimationFrame(next);
      release();
    };
  }, [frame, arrangement]);
}
