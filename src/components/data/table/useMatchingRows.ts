'use client';
// Sorts, searches and filters, each only when its inputs change.
import { useDeferredValue, useMemo } from 'react';
import type { DataTableColumn } from './dataTableTypes';
import { filterTests, passingRows, type FilterOptions, type FilterTests } from './model/filters';
import { filterValues } from './model/query';
import { rowFinder } from './model/search';
import { sortRows } from './model/sortRows';
import { useColumnsBy } from './useColumnsBy';
import type { DataTableState } from './useDataTableState';
import { useReader } from './useReader';

export interface MatchingRows<Row> {
  /** The rows that pass the search, in order. */
  found: readonly Row[];
  tests: FilterTests<Row>;
  /** Those of them that pass the filters. */
  passing: readonly Row[];
  /** They are still those of the search before. */
  isBehind: boolean;
}

export function useMatchingRows<Row>(
  rows: readonly Row[],
  columns: readonly DataTableColumn<Row>[],
  options: Map<string, FilterOptions>,
  { sort, filters, hiddenColumns, ...state }: DataTableState,
): MatchingRows<Row> {
  const { locale, show } = useReader();

  // Sorted first, so that typing does not sort again.
  const sortedBy = useColumnsBy(
    columns.filter(({ key }) => key === sort?.key),
    'sortable',
  );
  const sorted = useMemo(() => (sort ? sortRows(rows, sort, sortedBy, locale) : rows), [rows, sort, sortedBy, locale]);

  const searched = useColumnsBy(
    columns.filter(({ key, searchable }) => searchable !== false && !hiddenColumns.includes(key)),
    'searchable',
    'format',
  );
  // Typing stays quick while a large table catches up.
  const search = useDeferredValue(state.search.trim());
  const find = useMemo(() => rowFinder(sorted, searched, { locale, show }), [sorted, searched, locale, show]);
  const found = useMemo(() => find(search), [find, search]);

  const filteredBy = useColumnsBy(
    columns.filter(({ key }) => filterValues(filters, key).length),
    'matchesFilter',
  );
  const typedKeys = JSON.stringify([...options].flatMap(([key, values]) => (values ? [] : key)));
  const tests = useMemo(
    () => filterTests(filteredBy, filters, JSON.parse(typedKeys) as string[], show),
    [filteredBy, filters, typedKeys, show],
  );
  const passing = useMemo(() => passingRows(found, tests), [found, tests]);
  return { found, tests, passing, isBehind: search !== state.search.trim() };
}
