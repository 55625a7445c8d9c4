'use client';
import type { ReactElement, RefObject } from 'react';
import * as paint from '../../../paints/paints';
import { usePaintTheme } from '../../../provider/useTheme';
import { dataTableWords } from '../../../provider/words/componentWords';
import { useLocale } from '../../../provider/words/useLocale';
import { useWords } from '../../../provider/words/useWords';
import { recipe } from '../../../styling/recipe';
import { Spinner } from '../../display/Spinner';
import { Pagination } from '../../navigation/Pagination';
import { BAR } from './DataTableBar';
import type { DataTableOptions } from './dataTableTypes';
import { useFocusHandOver } from './useFocusHandOver';
import type { RowModel } from './useRowModel';

const count = recipe({ base: ['me-auto flex items-center gap-2 text-sm tabular-nums', paint.mutedText] });

interface DataTableFootProps<Row> {
  options: DataTableOptions<Row>;
  model: RowModel<Row>;
  /** How many rows are selected, in words. */
  selectedText: string | false;
  onPageChange(page: number): void;
  footRef: RefObject<HTMLDivElement | null>;
  /** Takes the focus when the pages go. */
  frame: HTMLElement | null;
}

/** The count of rows, and the pages. */
export function DataTableFoot<Row>(props: DataTableFootProps<Row>): ReactElement {
  const { options, model, selectedText, onPageChange, footRef, frame } = props;
  const { loading, pageSize = 0 } = options;
  const { shown, offset, total, page, pageCount } = model;
  const theme = usePaintTheme();
  const words = useWords(dataTableWords);
  const locale = useLocale();
  const handOver = useFocusHandOver(frame);

  const number = (value: number): string => value.toLocaleString(locale);
  const isPaged = pageCount > 1;
  const isWaiting = loading && !shown.length;
  return (
    <div data-rw="" data-slot="data-table-foot" ref={footRef} tabIndex={-1} className={`${BAR} order-2 [outline:0]`}>
      <div data-rw="" data-slot="data-table-count" className={count(theme)}>
        <span role="status" dir="auto">
          {!isWaiting &&
            (isPaged && total
              ? words.rowRange(number(offset + 1), number(Math.min(total, offset + pageSize)), number(total))
              : words.rowCount(total, number(total)))}
          {selectedText && ` · ${selectedText}`}
        </span>
        {loading && <Spinner size="sm" />}
      </div>
      {isPaged && <Pagination size="sm" {...{ pageCount, page, onPageChange }} {...handOver} />}
    </div>
  );
}
