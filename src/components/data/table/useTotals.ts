'use client';
import { useMemo } from 'react';
import type { DataTableColumn } from './dataTableTypes';
import { totalsOf } from './model/totals';
import { useColumnsBy } from './useColumnsBy';
import type { ColumnTotals } from './model/results';

/** The totals of these rows, if there are rows to go by and a column that asks for one. */
export function useTotals<Row>(
  rows: readonly Row[] | undefined,
  columns: readonly DataTableColumn<Row>[],
): ColumnTotals | undefined {
  const totalled = useColumnsBy(
    columns.filter(({ total }) => total),
    'total',
  );
  return useMemo(() => (rows && totalled.length ? totalsOf(rows, totalled) : undefined), [rows, totalled]);
}
