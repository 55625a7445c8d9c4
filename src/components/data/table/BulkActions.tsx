'use client';
import type { ReactElement, ReactNode } from 'react';
import { onSurface } from '../../../paints/lookOf';
import * as paint from '../../../paints/paints';
import { radius } from '../../../paints/themeClasses';
import { Ground } from '../../../provider/Ground';
import { dataTableWords } from '../../../provider/words/componentWords';
import { usePaintTheme } from '../../../provider/useTheme';
import { useWords } from '../../../provider/words/useWords';
import { recipe } from '../../../styling/recipe';
import { Button } from '../../actions/Button';
import { popupShadow } from '../../shared/control';
import { followPress } from '../../shared/followPress';
import { Cross } from '../../shared/glyphs';
import { useFocusHandOver } from './useFocusHandOver';

// It shows below the rows, which thus do not move as the first is selected. For Tab it comes before them.
const bar = recipe({
  base: [
    'sticky bottom-3 z-10 order-1 flex max-w-full flex-wrap items-center gap-2 border p-2 text-sm sm:self-center',
    popupShadow,
    radius.box,
    paint.popup,
  ],
});

interface BulkActionsProps {
  /** How many rows are selected, in words. */
  label: string;
  /** How many rows match, in words. */
  count: string;
  onClear(): void;
  /** Takes the focus when the bar goes. */
  frame: HTMLElement | null;
  children: ReactNode;
}

export function BulkActions({ label, count, onClear, frame, children }: BulkActionsProps): ReactElement {
  const theme = usePaintTheme();
  const words = useWords(dataTableWords);
  const handOver = useFocusHandOver(frame);

  return (
    <div
      data-rw=""
      data-slot="data-table-bulk"
      role="group"
      aria-label={label}
      className={bar(theme)}
      onPointerDownCapture={followPress}
      {...handOver}
    >
      <Ground theme={theme} on="surface">
        <span
          data-rw=""
          data-slot="data-table-selected"
          aria-hidden
          dir="auto"
          className="me-auto px-2 font-medium tabular-nums"
        >
          {label}
          {/* On a phone the bar may push the foot out of view. */}
          <span
            data-rw=""
            data-slot="data-table-selected-note"
            className={`font-normal sm:hidden ${paint.mutedText(onSurface(theme))}`}
          >
            {` · ${count}`}
          </span>
        </span>
        <div
          data-rw=""
          data-slot="data-table-bulk-actions"
          className="flex flex-wrap items-center gap-2 max-sm:order-1 max-sm:basis-full"
        >
          {children}
        </div>
        <Button variant="ghost" size="sm" icon={<Cross />} aria-label={words.clearSelection} onClick={onClear} />
      </Ground>
    </div>
  );
}
