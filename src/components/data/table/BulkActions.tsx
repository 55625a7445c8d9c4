'use client';
import { useEffect, useMemo, useRef, type ReactElement, type ReactNode } from 'react';
import { onSurface } from '../../../paints/lookOf';
import * as paint from '../../../paints/paints';
import { radius } from '../../../paints/themeClasses';
import { piece } from '../../../provider/parts/dress';
import { Ground } from '../../../provider/Ground';
import { dataTableWords } from '../../../provider/words/componentWords';
import { usePaintTheme } from '../../../provider/useTheme';
import { useLocale } from '../../../provider/words/useLocale';
import { useWords } from '../../../provider/words/useWords';
import { recipe } from '../../../styling/recipe';
import { Button } from '../../actions/Button';
import { popupShadow } from '../../shared/control';
import { followPress } from '../../shared/followPress';
import { Cross } from '../../shared/glyphs';
import { useKeptFocus } from '../../shared/useKeptFocus';
import { useLatest } from '../../shared/useLatest';
import type { AllMatching } from './useAllMatching';
import { useFocusHandOver } from './useFocusHandOver';
import type { RowSelection } from './useRowSelection';

// It shows below the rows, which thus do not move as the first is selected. For Tab it comes before them.
// On a phone its close button goes first, so that only the actions may need a second row.
const bar = recipe({
  base: [
    'sticky bottom-3 z-10 order-1 flex max-w-full flex-wrap items-center gap-2 border p-2 text-sm sm:self-center',
    popupShadow,
    radius.box,
    paint.popup,
  ],
});

interface BulkActionsProps<Row> {
  /** How many rows are selected, in words. */
  label: string;
  selection: RowSelection<Row>;
  allMatching: AllMatching<Row>;
  total: number;
  /** Takes the focus when the bar goes. */
  frame: HTMLElement | null;
  children: ReactNode;
}

export const BulkActions = piece(function BulkActions<Row>({
  label,
  selection,
  allMatching,
  total,
  frame,
  children,
}: BulkActionsProps<Row>): ReactElement {
  const theme = usePaintTheme();
  const words = useWords(dataTableWords);
  const locale = useLocale();
  const handOver = useFocusHandOver(frame);
  const { countUnseen, offeredCount } = selection;
  const unseenCount = useMemo(() => countUnseen(), [countUnseen]);
  const counted = (say: typeof words.rowCount, count: number): string => say(count, count.toLocaleString(locale));

  // A server's answer may come after the user has chosen other rows, or none.
  const latest = useLatest(selection);
  const isShown = useRef(false);
  useEffect(() => {
    isShown.current = true;
    return () => void (isShown.current = false);
  }, []);
  const selectMatching = (): void =>
    allMatching.take(
      (rows, isCurrent) =>
        isCurrent && isShown.current && latest.current.offeredCount && latest.current.setRows(rows, true),
    );
  // Its button goes when it has done its work, and the next one may be Delete.
  const clear = useRef<HTMLButtonElement>(null);
  const keptFocus = useKeptFocus(() => clear.current);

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
        <div
          data-rw=""
          data-slot="data-table-selected"
          className="flex flex-wrap items-center gap-x-2 px-2 tabular-nums max-sm:order-1 max-sm:grow"
        >
          <span data-rw="" data-slot="data-table-selected-count" aria-hidden dir="auto" className="font-medium">
            {label}
          </span>
          {/* On a phone the bar may push the count of rows out of view. */}
          <span
            data-rw=""
            data-slot="data-table-selected-note"
            role="status"
            dir="auto"
            className={`${unseenCount ? '' : offeredCount ? 'hidden' : 'sm:hidden'} ${paint.mutedText(onSurface(theme))}`}
          >
            {unseenCount ? counted(words.unseenCount, unseenCount) : counted(words.rowCount, total)}
          </span>
        </div>
        {!!offeredCount && (
          <Button
            data-rw=""
            data-slot="data-table-select-all"
            role="action"
            variant="ghost"
            size="sm"
            className="max-sm:order-1"
            title={counted(words.selectMatching, offeredCount)}
            onClick={selectMatching}
            {...keptFocus}
          />
        )}
        {children && (
          <div
            data-rw=""
            data-slot="data-table-bulk-actions"
            className="flex flex-wrap items-center gap-2 max-sm:order-1"
          >
            {children}
          </div>
        )}
        <Button
          data-rw=""
          ref={clear}
          variant="ghost"
          size="sm"
          icon={<Cross />}
          aria-label={words.clearSelection}
          onClick={selection.clear}
        />
      </Ground>
    </div>
  );
});
