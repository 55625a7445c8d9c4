import type { DataTableOptions } from './dataTableTypes';

type Options = DataTableOptions<never>;

// As a record, so that an option that is missing here does not compile.
const OPTIONS: Record<keyof Options, 0> = {
  ...{ columns: 0, rows: 0, rowKey: 0, rowLabel: 0, caption: 0, loading: 0, emptyText: 0 },
  ...{ size: 0, maxHeight: 0, narrow: 0, pageSize: 0, pageSizes: 0, groupBy: 0 },
  ...{ rowCount: 0, filterCounts: 0, totals: 0, groupTotals: 0, loadMatching: 0 },
  ...{ searchable: 0, searchPlaceholder: 0, columnMenu: 0, resizable: 0, reorderable: 0, exportable: 0, toolbar: 0 },
  ...{ selectable: 0, selectAll: 0, bulkActions: 0, onRowClick: 0, renderExpanded: 0 },
};

/** The props that are left for a data table's element. */
export const withoutOptions = <Props extends object>(props: Props): Omit<Props, keyof Options> =>
  Object.fromEntries(Object.entries(props).filter(([name]) => !Object.hasOwn(OPTIONS, name))) as never;
