'use client';
import { useRef } from 'react';
import { isSameList } from '../../shared/useValue';
import type { DataTableColumn } from './dataTableTypes';

/** The same list for as long as these fields stay the same, so that columns written inline do not redo the work. */
export function useColumnsBy<Row>(
  columns: DataTableColumn<Row>[],
  ...fields: (keyof DataTableColumn<Row>)[]
): DataTableColumn<Row>[] {
  const factOf = (column: DataTableColumn<Row>, field: keyof DataTableColumn<Row>): unknown =>
    field === 'format' ? JSON.stringify(column.format) : column[field];
  const facts = columns.flatMap((column) => [column.key, ...fields.map((field) => factOf(column, field))]);
  const kept = useRef({ facts, columns });
  if (!isSameList(kept.current.facts, facts)) kept.current = { facts, columns };
  return kept.current.columns;
}
