'use client';
import type { ReactNode } from 'react';
import * as paint from '../../../paints/paints';
import { piece } from '../../../provider/parts/dress';
import { usePaintTheme } from '../../../provider/useTheme';
import { dataTableWords } from '../../../provider/words/componentWords';
import { useWords } from '../../../provider/words/useWords';
import { shownValue } from '../shownValue';
import type { DataTableColumn } from './dataTableTypes';
import { numberOf, own, showIn } from './model/fields';
import { SURE_DIGITS } from './model/totals';
import { useReader } from './useReader';
import type { ColumnTotals } from './model/results';

const NAMES = { sum: 'totalSum', mean: 'totalMean', min: 'totalMin', max: 'totalMax', count: 'totalCount' } as const;

/** A mean may never end, and a server's sum may have noise in its last digits. */
function digitsOf(value: number, isMean: boolean): Intl.NumberFormatOptions {
  if (Number.isInteger(value)) return {};
  if (!isMean) return { maximumSignificantDigits: SURE_DIGITS };
  return Math.abs(value) < 1 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 2 };
}

interface TotalProps {
  column: DataTableColumn<never>;
  totals: ColumnTotals | undefined;
}

export const hasTotal = (column: DataTableColumn<never> | undefined, totals: ColumnTotals | undefined): boolean =>
  !!column && !!totals && Object.hasOwn(totals, column.key);

/** A column's total. Any but a sum says what it is, since it would be taken for one. */
export const Total = piece(function Total({ column, totals }: TotalProps): ReactNode {
  const theme = usePaintTheme();
  const words = useWords(dataTableWords);
  const reader = useReader();
  const { key, total } = column;
  const value = own(totals, key);
  if (value === undefined || value === null) return null;

  // A server may give a sum as text, but the text of the app's own function is final.
  const number = typeof total === 'function' && typeof value === 'string' ? undefined : numberOf(value);
  const format = (total !== 'count' && column.format) || digitsOf(number ?? 0, total === 'mean');
  return (
    <>
      {typeof total === 'string' && total !== 'sum' && (
        <span
          data-rw=""
          data-slot="data-table-total-name"
          className={`ms-auto text-xs font-normal ${paint.mutedText(theme)}`}
        >
          {`${words[NAMES[total]]} `}
        </span>
      )}
      {number === undefined ? shownValue(value, reader.show) : showIn({ key, format }, reader)(value as number)}
    </>
  );
});
