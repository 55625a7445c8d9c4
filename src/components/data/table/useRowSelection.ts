'use client';
import { useCallback, useEffect, useMemo, useRef } from 'react';
import type { DataTableOptions } from './dataTableTypes';
import type { RowKey } from './model/rowKeys';
import { rangeOf, selectedRows, shareOf, withRows, type Share } from './model/selection';
import type { DataTableState } from './useDataTableState';
import { useFollowedKeys } from './useRowKeys';
import type { RowModel } from './useRowModel';

export interface RowSelection<Row> {
  /** The keys that count, and that bulk actions get. */
  keys: RowKey[];
  rows: Row[];
  has(key: RowKey): boolean;
  canSelect(row: Row): boolean;
  /** How much of what the header's checkbox covers is selected. */
  share: Share;
  /** With `isRange`, all the rows from the one that was toggled last. */
  toggle(row: Row, isOn: boolean, isRange: boolean): void;
  toggleAll(): void;
  /** How many selected rows are on other pages, in closed groups or filtered out. It walks them all, so ask only to show it. */
  countUnseen(): number;
  shareOf(rows: readonly Row[]): Share;
  setRows(rows: readonly Row[], isOn: boolean): void;
  /** How many rows the bar may offer to select, once a whole page is. */
  offeredCount: number | undefined;
  /** The selected rows as the table sorts them, and then those that it does not list. */
  inShownOrder(): Row[];
  clear(): void;
}

export function useRowSelection<Row>(
  { selectable, selectAll, loadMatching }: DataTableOptions<Row>,
  { all, matching, shown, total, identity, isFromServer }: RowModel<Row>,
  { selected: given, set }: DataTableState,
): RowSelection<Row> {
  const { keyOf, ownKeyOf, idOf } = identity;
  const selected = useFollowedKeys(given, set.selected, all, identity);
  const chosen = useMemo(() => new Set(selected), [selected]);
  const anchor = useRef<RowKey>(undefined);

  // A server's rows stay selected when the page turns, so they are remembered. A local row that has gone counts no more.
  const earlier = useRef<Row[]>([]);
  const rows = useMemo(
    () => selectedRows(all, chosen, isFromServer ? earlier.current : [], keyOf),
    [all, chosen, keyOf, isFromServer],
  );
  useEffect(() => {
    if (isFromServer) earlier.current = rows.filter((row) => ownKeyOf(row) !== undefined);
  }, [isFromServer, rows, ownKeyOf]);
  const keys = useMemo(() => (isFromServer ? [...chosen] : rows.map(keyOf)), [isFromServer, rows, keyOf, chosen]);

  const rules = useMemo(
    () => ({ keyOf, canSelect: (row: Row): boolean => typeof selectable !== 'function' || selectable(row) }),
    [keyOf, selectable],
  );
  const { canSelect } = rules;
  const covered = selectAll === 'page' ? shown : matching;
  const share = useMemo(() => shareOf(covered, chosen, rules), [covered, chosen, rules]);
  const countUnseen = useCallback(
    () => keys.length && Math.max(0, keys.length - shown.filter((row) => chosen.has(keyOf(row))).length),
    [keys, shown, chosen, keyOf],
  );

  function countOffered(): number | undefined {
    if (share !== 'all') return undefined;
    if (isFromServer) return loadMatching && total > shown.length && chosen.size < total ? total : undefined;
    return selectAll === 'page' && shareOf(matching, chosen, rules) !== 'all'
      ? matching.filter(canSelect).length
      : undefined;
  }

  function setRows(changed: readonly Row[], isOn: boolean): void {
    // They may be a server's rows that no page has shown.
    if (isFromServer && isOn)
      earlier.current = [...earlier.current, ...changed.filter((row) => ownKeyOf(row) !== undefined)];
    set.selected(withRows(chosen, changed, isOn, rules));
  }

  function toggle(row: Row, isOn: boolean, isRange: boolean): void {
    const changed = isRange ? rangeOf(matching, anchor.current, row, idOf) : [row];
    setRows(changed, isOn);
    anchor.current = idOf(row);
  }

  return {
    keys,
    rows,
    share,
    canSelect,
    toggle,
    has: (key) => chosen.has(key),
    toggleAll: () => setRows(covered, share !== 'all'),
    shareOf: (some) => shareOf(some, chosen, rules),
    offeredCount: countOffered(),
    countUnseen,
    setRows,
    inShownOrder: () =>
      isFromServer ? rows : [...new Set([...matching.filter((row) => chosen.has(keyOf(row))), ...rows])],
    clear: () => set.selected([]),
  };
}
