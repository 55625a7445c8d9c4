'use client';
// Runs the steps of ./model, each only when its inputs change.
import { useEffect, useMemo, useRef } from 'react';
import { useLocale } from '../../../provider/words/useLocale';
import { toggled } from '../../shared/toggled';
import { useLatest } from '../../shared/useLatest';
import type { DataTableOptions } from './dataTableTypes';
import type { FilterOptions } from './model/filters';
import { Group, groupRows, isRow, pageOfGroups, roomOfGroups, type Line, type PageOfLines } from './model/groups';
import { paging, withEdited, type FilledPage, type Paging, type PagingFacts } from './model/paging';
import type { RowKeys } from './model/rowKeys';
import type { DataTableState } from './useDataTableState';
import { useFilterOptions } from './useFilterOptions';
import { useHeldRows, type EditWatcher } from './useHeldRows';
import { useMatchingRows, type MatchingRows } from './useMatchingRows';
import { useRowKeys } from './useRowKeys';

export interface RowModel<Row> extends PageOfLines<Row>, Pick<MatchingRows<Row>, 'found' | 'tests'> {
  all: readonly Row[];
  /** The rows that pass the search and the filters, in order, on all pages. */
  matching: readonly Row[];
  /** Those among the lines of this page. */
  shown: readonly Row[];
  /** How many rows match, and how many lines they make on all pages. */
  total: number;
  lineCount: number;
  page: number;
  pageCount: number;
  isFromServer: boolean;
  options: Map<string, FilterOptions>;
  identity: RowKeys<Row>;
  watcher: EditWatcher<Row>;
  collapsed: ReadonlySet<string>;
  setGroupOpen(group: Group<Row>, isOpen: boolean): void;
}

const NO_ROWS: never[] = [];

/** Which page shows. When its rows have gone, it asks for the last that has some. */
function usePaging(facts: Omit<PagingFacts, 'lastFilled'>, ask: (page: number) => void): Paging {
  const lastFilled = useRef<FilledPage>(undefined);
  const result = paging({ ...facts, lastFilled: lastFilled.current });
  const { page, pageCount, fallback } = result;
  const isFilled = facts.hasRows && facts.total > 0 && !fallback;
  useEffect(() => {
    if (isFilled) lastFilled.current = { page, pageCount };
  }, [isFilled, page, pageCount]);
  const latestAsk = useLatest(ask);
  useEffect(() => void (fallback && latestAsk.current(fallback)), [fallback, facts.asked, latestAsk]);
  return result;
}

export function useRowModel<Row>(props: DataTableOptions<Row>, state: DataTableState): RowModel<Row> {
  const { columns, rowCount, loading, groupBy } = props;
  const { pageSize, sort, collapsedGroups, set } = state;
  const locale = useLocale();
  const all = props.rows ?? NO_ROWS;
  const isFromServer = rowCount !== undefined;
  const identity = useRowKeys(all, props.rowKey);
  const { idOf } = identity;
  const options = useFilterOptions(all, props, state);

  const { settled, current, editedKey, watcher } = useHeldRows(all, idOf);
  const { found, tests, passing, isBehind } = useMatchingRows(
    isFromServer ? NO_ROWS : settled,
    columns,
    options,
    state,
  );
  const groups = useMemo(() => {
    if (!groupBy) return undefined;
    if (isFromServer) return groupRows(all, groupBy);
    const held = groupRows(passing, groupBy, sort?.key === groupBy ? undefined : locale);
    return held.map(({ id, value, rows }) => new Group(id, value, current(rows)));
  }, [groupBy, isFromServer, all, passing, sort, locale, current]);
  const matching = useMemo(() => {
    if (!groups) return isFromServer ? all : current(passing);
    const inGroupOrder: Row[] = [];
    for (const { rows } of groups) for (const row of rows) inGroupOrder.push(row);
    return inGroupOrder;
  }, [groups, isFromServer, all, current, passing]);
  const collapsed = useMemo(() => new Set(collapsedGroups), [collapsedGroups]);

  const total = rowCount ?? matching.length;
  const room = groups && !isFromServer ? roomOfGroups(groups, collapsed) : total;
  const isWaiting = !!loading || !props.rows || (isBehind && !isFromServer);
  const { page, pageCount } = usePaging(
    { asked: state.page, pageSize, total: room, isFromServer, isWaiting, hasRows: all.length > 0 },
    set.page,
  );

  // A row that was being edited does not come along to another page.
  const editedOn = useRef({ editedKey, page });
  if (editedOn.current.editedKey !== editedKey) editedOn.current = { editedKey, page };
  const keptKey = editedOn.current.page === page ? editedKey : undefined;

  const listed = useMemo((): PageOfLines<Row> => {
    const offset = (page - 1) * (pageSize ?? 0);
    if (isFromServer || !pageSize) {
      const lines = groups ? pageOfGroups(groups, collapsed, 0, Infinity).lines : matching;
      return { lines, linesBefore: offset, rowsBefore: offset, rowsHere: pageSize ?? matching.length };
    }
    const cut = groups
      ? pageOfGroups(groups, collapsed, offset, offset + pageSize)
      : {
          lines: matching.slice(offset, offset + pageSize),
          linesBefore: offset,
          rowsBefore: offset,
          rowsHere: pageSize,
        };
    const isEdited = keptKey === undefined ? undefined : (line: Line<Row>) => isRow(line) && idOf(line) === keptKey;
    return { ...cut, lines: withEdited(cut.lines, matching, cut.rowsBefore, isEdited) };
  }, [isFromServer, matching, groups, collapsed, page, pageSize, keptKey, idOf]);
  const shown = useMemo(() => (groups ? listed.lines.filter(isRow) : (listed.lines as Row[])), [groups, listed]);
  const lineCount = room + (groups?.filter(({ id }) => isFromServer || !collapsed.has(id)).length ?? 0);

  function setGroupOpen({ id }: Group<Row>, isOpen: boolean): void {
    set.collapsedGroups(toggled(collapsedGroups, [id], !isOpen));
    if (isOpen || isFromServer || !pageSize) return;
    // A group that is closed from a later page of its rows is followed to where it starts.
    const earlier = groups!.slice(
      0,
      groups!.findIndex((group) => group.id === id),
    );
    const startsOn = Math.floor(roomOfGroups(earlier, collapsed) / pageSize) + 1;
    if (startsOn !== page) set.page(startsOn);
  }

  return {
    ...listed,
    ...{ all, found, tests, matching, shown, total, lineCount, page, pageCount, isFromServer },
    ...{ options, identity, watcher, collapsed, setGroupOpen },
  };
}
