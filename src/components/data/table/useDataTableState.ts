'use client';
import { useState } from 'react';
import { isSameList, useValue } from '../../shared/useValue';
import type { DataTableColumn, DataTableOptions, DataTableStateProps, PinnedColumns } from './dataTableTypes';
import type { DataTableQuery } from './model/query';
import type { RowKey } from './model/rowKeys';
import { useDraft } from './useDraft';

interface Values extends Omit<DataTableQuery, 'pageSize'> {
  selected: readonly RowKey[];
  expanded: readonly RowKey[];
  hiddenColumns: readonly string[];
  columnWidths: Readonly<Record<string, number>>;
  pinnedColumns: PinnedColumns;
  columnOrder: readonly string[];
  collapsedGroups: readonly string[];
}

export interface DataTableState extends Values {
  set: { [Name in keyof Values]: (value: Values[Name]) => void };
  pageSize: number | undefined;
  setPageSize(pageSize: number, page: number): void;
  query: DataTableQuery;
  /** For the controls, which may be ahead of the app and so of the rows. */
  entered: Pick<Values, 'search' | 'filters'>;
  setTyping(isTyping: boolean): void;
  /** The key of the column whose filter has the focus. */
  focusedFilter: string | undefined;
  setFocusedFilter(key: string | undefined): void;
}

const NONE: never[] = [];

/** The user's choice holds until the app gives another size, so it works whether or not the app keeps it. */
function usePageSize(given: number | undefined): [size: number | undefined, choose: (size: number) => void] {
  const [choice, setChoice] = useState<{ size: number; over: number | undefined }>();
  if (choice && choice.over !== given) setChoice(undefined);
  return [choice && choice.over === given ? choice.size : given, (size) => setChoice({ size, over: given })];
}

/** Takes the state props out of a table's props, and gives each state with its setter. */
export function useDataTableState<
  Props extends DataTableStateProps & Pick<DataTableOptions<never>, 'pageSize' | 'pageSizes'>,
>(props: Props, columns: readonly DataTableColumn<never>[]): [DataTableState, Omit<Props, keyof DataTableStateProps>] {
  const { onQueryChange, onPageSizeChange, ...others } = props;
  const rest = others as Record<string, unknown>;
  const [isTyping, setTyping] = useState(false);
  const [focusedFilter, setFocusedFilter] = useState<string>();
  const state = { set: {} } as DataTableState;
  Object.assign(state, { setTyping, focusedFilter, setFocusedFilter });

  function useOne<Name extends keyof Values>(name: Name, empty: Values[Name]): void {
    const capital = name[0]!.toUpperCase() + name.slice(1);
    const keys = [name, `default${capital}`, `on${capital}Change`];
    const [given, defaultValue, onValueChange] = keys.map((key) => rest[key]) as never[];
    for (const key of keys) delete rest[key];
    const value = given === null ? empty : given;
    const isSame = Array.isArray(empty) ? (isSameList as never) : undefined;
    const [current, change] = useValue<Values[Name]>({ value, defaultValue, onValueChange }, empty, isSame);
    Object.assign(state, { [name]: current });
    Object.assign(state.set, { [name]: change });
  }

  useOne('sort', null);
  useOne('search', '');
  useOne('filters', {});
  useOne('page', 1);
  useOne('selected', NONE);
  useOne('expanded', NONE);
  useOne('hiddenColumns', NONE);
  useOne('columnOrder', NONE);
  useOne('collapsedGroups', NONE);
  useOne('columnWidths', {});
  useOne('pinnedColumns', Object.fromEntries(columns.flatMap(({ key, pinned }) => (pinned ? [[key, pinned]] : []))));

  const [search, enterSearch] = useDraft(state.search, isTyping);
  const [filters, enterFilters] = useDraft(state.filters, isTyping);
  const [sort, enterSort] = useDraft(state.sort, false);
  state.entered = { search, filters };

  if (process.env.NODE_ENV !== 'production' && props.pageSizes?.some((size) => !Number.isInteger(size) || size < 1)) {
    throw new Error(`Rolewind: pageSizes is [${props.pageSizes.join(', ')}]. Give whole numbers from 1 up.`);
  }
  const [chosenSize, chooseSize] = usePageSize(props.pageSize ?? props.pageSizes?.[0]);
  const pageSize = (state.pageSize = props.pageSizes ? chosenSize : props.pageSize);
  const sized = props.pageSizes && { pageSize };
  state.query = { sort: state.sort, search: state.search, filters: state.filters, page: state.page, ...sized };

  const setPage = state.set.page;
  state.setPageSize = (size, page) => {
    chooseSize(size);
    onPageSizeChange?.(size);
    if (page !== state.page) setPage(page);
    onQueryChange?.({ sort, search, filters, page, pageSize: size });
  };
  const enter = { sort: enterSort, search: enterSearch, filters: enterFilters, page: undefined };
  for (const name of ['sort', 'search', 'filters', 'page'] as const) {
    const change = state.set[name] as (value: unknown) => void;
    state.set[name] = (value: unknown) => {
      if (props[name] !== undefined) enter[name]?.(value as never);
      change(value);
      // Other rows start on the first page.
      if (name !== 'page' && state.page !== 1) setPage(1);
      onQueryChange?.({ sort, search, filters, page: 1, ...sized, [name]: value });
    };
  }
  return [state, rest as never];
}
