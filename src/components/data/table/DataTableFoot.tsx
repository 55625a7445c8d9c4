'use client';
import type { ReactElement, RefObject } from 'react';
import * as paint from '../../../paints/paints';
import { piece } from '../../../provider/parts/dress';
import { usePaintTheme } from '../../../provider/useTheme';
import { useLocale } from '../../../provider/words/useLocale';
import { dataTableWords } from '../../../provider/words/componentWords';
import { useWords } from '../../../provider/words/useWords';
import { recipe } from '../../../styling/recipe';
import { Spinner } from '../../display/Spinner';
import { Select } from '../../forms/Select';
import { Pagination } from '../../navigation/Pagination';
import { BAR } from './DataTableBar';
import type { DataTableOptions } from './dataTableTypes';
import type { AllMatching } from './useAllMatching';
import type { DataTableState } from './useDataTableState';
import { useFocusHandOver } from './useFocusHandOver';
import type { RowModel } from './useRowModel';

const count = recipe({ base: ['me-auto flex items-center gap-2 text-sm tabular-nums', paint.mutedText] });
const sizeLabel = recipe({ base: ['flex items-center gap-2 text-sm whitespace-nowrap', paint.mutedText] });

interface DataTableFootProps<Row> {
  options: DataTableOptions<Row>;
  model: RowModel<Row>;
  state: DataTableState;
  allMatching: AllMatching<Row>;
  /** How many rows are selected, in words. */
  selectedText: string | false;
  footRef: RefObject<HTMLDivElement | null>;
  /** Takes the focus when the pages go. */
  frame: HTMLElement | null;
}

/** The count of rows, and the pages. */
export const DataTableFoot = piece(function DataTableFoot<Row>(props: DataTableFootProps<Row>): ReactElement {
  const { options, model, state, allMatching, selectedText, footRef, frame } = props;
  const { loading, pageSizes } = options;
  const { pageSize = 0 } = state;
  const { lines, rowsBefore, rowsHere, total, page, pageCount } = model;
  const theme = usePaintTheme();
  const words = useWords(dataTableWords);
  const locale = useLocale();
  const handOver = useFocusHandOver(frame);

  const number = (value: number): string => value.toLocaleString(locale);
  // The Arabic and the Persian zero are dots themselves.
  const separator = /[٠۰]/.test(number(0)) ? '|' : '·';
  const isPaged = pageCount > 1;
  const isWaiting = loading && !lines.length;
  // The first row of the page stays in view.
  const resize = (size: number): void => state.setPageSize(size, Math.floor(((page - 1) * pageSize) / size) + 1);
  return (
    <div data-rw="" data-slot="data-table-foot" ref={footRef} tabIndex={-1} className={`${BAR} order-2 [outline:0]`}>
      <div data-rw="" data-slot="data-table-count" className={count(theme)}>
        <span role="status" dir="auto">
          {!isWaiting &&
            (isPaged && total
              ? words.rowRange(number(rowsBefore + 1), number(Math.min(total, rowsBefore + rowsHere)), number(total))
              : words.rowCount(total, number(total)))}
          {selectedText && ` ${separator} ${selectedText}`}
        </span>
        {(loading || allMatching.isLoading) && <Spinner data-rw="" size="sm" />}
        {allMatching.hasFailed && (
          <span data-rw="" data-slot="data-table-error" role="alert" className={paint.text(theme, 'danger')}>
            {words.rowsFailed}
          </span>
        )}
      </div>
      {!!pageSizes?.length && (
        <div data-rw="" data-slot="data-table-page-size" className={sizeLabel(theme)}>
          <span aria-hidden>{words.rowsPerPage}</span>
          <Select
            data-rw=""
            size="sm"
            className="w-auto"
            aria-label={words.rowsPerPage}
            options={[...new Set([...pageSizes, pageSize])]
              .sort((a, b) => a - b)
              .map((value) => ({ value, label: number(value) }))}
            value={pageSize}
            onValueChange={(size) => resize(Number(size))}
          />
        </div>
      )}
      {isPaged && (
        <Pagination
          data-rw=""
          size="sm"
          ends
          className="max-sm:grow max-sm:justify-center"
          {...{ pageCount, page }}
          onPageChange={state.set.page}
          {...handOver}
        />
      )}
    </div>
  );
});
