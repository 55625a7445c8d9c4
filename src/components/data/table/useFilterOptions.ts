'use client';
import { useMemo, useRef } from 'react';
import type { DataTableColumn, DataTableOptions } from './dataTableTypes';
import { own } from './model/fields';
import { filterOptions, type FilterOptions } from './model/filters';
import { filterValues } from './model/query';
import { useColumnsBy } from './useColumnsBy';
import type { DataTableState } from './useDataTableState';
import { useReader } from './useReader';

/**
 * Each filter's values. A filter that is in use stays a menu or a text box, however many values there come to be:
 * a ticked P1 means P1, and a typed one P10 too.
 */
export function useFilterOptions<Row>(
  rows: readonly Row[],
  { columns, filterCounts }: DataTableOptions<Row>,
  { filters, entered, focusedFilter }: DataTableState,
): Map<string, FilterOptions> {
  const { locale, show } = useReader();
  const filterable = useColumnsBy(
    columns.filter(({ filter }) => filter),
    'filter',
    'format',
  );
  const isInUse = (key: string): boolean =>
    key === focusedFilter || [filters, entered.filters].some((each) => filterValues(each, key).length);
  const usual = useMemo(() => {
    function optionsOf(column: DataTableColumn<Row>): FilterOptions {
      // One page has not all the values that a server has counted.
      const counted = column.filter === true && own(filterCounts, column.key);
      const source = counted
        ? [...Object.keys(counted).map((value) => ({ [column.key]: value }) as Row), ...rows]
        : rows;
      return filterOptions(source, column, { locale, show, staysMenu: !!counted });
    }
    return filterable.map(optionsOf);
  }, [rows, filterable, filterCounts, locale, show]);

  // No rows, as while they load, say nothing of the kind.
  const kinds = useRef(new Map<string, 'menu' | 'text'>()).current;
  const kindOf = ({ key, filter }: DataTableColumn<Row>, at: number): string => {
    const kept = filter === true && (isInUse(key) || !rows.length) && kinds.get(key);
    // A text box could not show several values.
    const needsMenu = filter === true && filterValues(filters, key).length > 1;
    const kind = needsMenu ? 'menu' : kept || (usual[at] ? 'menu' : 'text');
    if (rows.length) kinds.set(key, kind);
    return kind;
  };
  const chosenKinds = filterable.map(kindOf).join();

  return useMemo(() => {
    const isMenu = chosenKinds.split(',').map((kind) => kind === 'menu');
    const menuOf = (column: DataTableColumn<Row>, at: number): FilterOptions =>
      usual[at] ?? filterOptions(rows, column, { locale, show, staysMenu: true });
    return new Map(filterable.map((column, at) => [column.key, isMenu[at] ? menuOf(column, at) : undefined]));
  }, [chosenKinds, usual, rows, filterable, locale, show]);
}
