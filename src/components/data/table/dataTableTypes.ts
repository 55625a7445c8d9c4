import type { ReactNode } from 'react';
import type { OptionObject } from '../../forms/field/options';
import type { Size } from '../../shared/control';
import type { ColumnFilters, DataTableQuery, TableSort } from './model/query';
import type { RowKey } from './model/rowKeys';
import type { TableColumn } from './tableColumn';
import type { ColumnTotals, CsvOptions, FilterCounts, TotalKind } from './model/results';

export type { ColumnFilters, DataTableQuery, RowKey };

export type PinnedColumns = Readonly<Record<string, 'start' | 'end'>>;

export interface FilterOption extends OptionObject {
  /** Shown before its label, in the menu and on its chip. */
  icon?: ReactNode;
}

export interface ExportOptions extends CsvOptions {
  /** Default: the caption, or else `rows`, with `.csv`. */
  fileName?: string | undefined;
}

/** What a server knows of a group, of which a page may hold only a part. */
export interface GroupTotals {
  count?: number | undefined;
  totals?: ColumnTotals | undefined;
}

export interface DataTableColumn<Row> extends TableColumn<Row> {
  /** Its name in menus, where `header` is not plain text. */
  label?: string | undefined;
  /** `true` offers the column's own values, a list offers those, `text` a box to type in, and `range` two, for numbers or days. */
  filter?: boolean | 'text' | 'range' | readonly (string | FilterOption)[] | undefined;
  /** Whether a row passes the filter. Default: its field is one of the values, or has the typed text. */
  matchesFilter?: ((row: Row, values: readonly string[]) => boolean) | undefined;
  /** `false` keeps it out of the search, and a function gives the text to search. Default: its field. */
  searchable?: boolean | ((row: Row) => string) | undefined;
  /** How its numbers read in cells, totals and filters: `{ style: 'currency', currency: 'EUR' }`. */
  format?: Intl.NumberFormatOptions | undefined;
  /** What the footer, and each group's heading, show of its rows. */
  total?: TotalKind | ((rows: readonly Row[]) => ReactNode) | undefined;
  /** `false` keeps it out of a CSV file, and a function gives the value to write. Default: its field. */
  csv?: false | ((row: Row) => unknown) | undefined;
  /** Its width in pixels. Columns without one share what is left, and on a phone follow their content. */
  width?: number | undefined;
  /** Keeps it in view while the others scroll sideways, until the user changes that. */
  pinned?: 'start' | 'end' | undefined;
  /** `false` keeps it out of the menu of columns. */
  hideable?: boolean | undefined;
}

export interface DataTableSelection<Key> {
  /** The keys of the selected rows, also of those on a server's other pages. */
  keys: Key[];
  /** Selects nothing. */
  clear(): void;
}

/** Each state is the table's own until you give its value, as with an input. */
export interface DataTableStateProps<Key extends RowKey = RowKey> {
  /** Controls the sort; `null` is none. */
  sort?: TableSort | null | undefined;
  /** The first sort. */
  defaultSort?: TableSort | undefined;
  /** Called when a header is pressed. */
  onSortChange?: ((sort: TableSort) => void) | undefined;
  /** Controls the text of the search. */
  search?: string | null | undefined;
  /** The first text of the search. */
  defaultSearch?: string | undefined;
  /** Called on each edit of the search. */
  onSearchChange?: ((search: string) => void) | undefined;
  /** Controls the column filters: `{ status: ['Paid'] }`. */
  filters?: ColumnFilters | null | undefined;
  /** The first column filters. */
  defaultFilters?: ColumnFilters | undefined;
  /** Called when the user changes a filter. */
  onFiltersChange?: ((filters: ColumnFilters) => void) | undefined;
  /** Controls the page, counted from 1. */
  page?: number | null | undefined;
  /** The first page. Default: 1. */
  defaultPage?: number | undefined;
  /** Called when the user turns the page, with 1 when a sort, search or filter changes, and for a page past the end. */
  onPageChange?: ((page: number) => void) | undefined;
  /** Called when the user chooses one of `pageSizes`. */
  onPageSizeChange?: ((pageSize: number) => void) | undefined;
  /** Called once for a change of any of these, with all of them: what a server needs for its rows. */
  onQueryChange?: ((query: DataTableQuery) => void) | undefined;
  /** Controls the keys of the selected rows. */
  selected?: readonly Key[] | null | undefined;
  /** The keys that start selected. */
  defaultSelected?: readonly Key[] | undefined;
  /** Called when the user changes the selection. Keys whose rows are not in `rows` stay in it. */
  onSelectedChange?: ((keys: Key[]) => void) | undefined;
  /** Controls the keys of the rows whose details show. */
  expanded?: readonly Key[] | null | undefined;
  /** The keys that start expanded. */
  defaultExpanded?: readonly Key[] | undefined;
  /** Called when the user opens or closes a row's details. */
  onExpandedChange?: ((keys: Key[]) => void) | undefined;
  /** Controls the keys of the columns that do not show. */
  hiddenColumns?: readonly string[] | undefined;
  /** The columns that start hidden. */
  defaultHiddenColumns?: readonly string[] | undefined;
  /** Called when the user shows or hides a column. */
  onHiddenColumnsChange?: ((keys: string[]) => void) | undefined;
  /** Controls the widths that replace the columns' own, in pixels by key. */
  columnWidths?: Readonly<Record<string, number>> | undefined;
  /** The first such widths. */
  defaultColumnWidths?: Readonly<Record<string, number>> | undefined;
  /** Called as the user resizes a column. */
  onColumnWidthsChange?: ((widths: Readonly<Record<string, number>>) => void) | undefined;
  /** Controls the order of the columns, by their keys. */
  columnOrder?: readonly string[] | undefined;
  /** The first order. Default: that of `columns`. */
  defaultColumnOrder?: readonly string[] | undefined;
  /** Called with every column's key when the user moves one. */
  onColumnOrderChange?: ((keys: string[]) => void) | undefined;
  /** Controls which groups are closed, by their values. */
  collapsedGroups?: readonly string[] | undefined;
  /** The groups that start closed. */
  defaultCollapsedGroups?: readonly string[] | undefined;
  /** Called when the user opens or closes a group. */
  onCollapsedGroupsChange?: ((values: string[]) => void) | undefined;
  /** Controls which columns are pinned, in place of their own `pinned`. */
  pinnedColumns?: PinnedColumns | undefined;
  /** The columns that start pinned. */
  defaultPinnedColumns?: PinnedColumns | undefined;
  /** Called when the user pins or frees a column. */
  onPinnedColumnsChange?: ((pinned: PinnedColumns) => void) | undefined;
}

export interface DataTableOptions<Row, Key extends RowKey = RowKey> {
  /** As for `Table`, with a few more fields. */
  columns: readonly DataTableColumn<NoInfer<Row>>[];
  /** All the rows, or with `rowCount` those of one page. */
  rows: readonly Row[] | null | undefined;
  /** Tells rows apart. Default: a row's `id`, else its place in `rows`. */
  rowKey?: ((row: Row) => Key) | undefined;
  /** Names a row's checkbox and button. Default: its first field with text. */
  rowLabel?: ((row: Row) => string) | undefined;
  /** How many rows a server has for this search and filters. With it, `rows` are shown as you give them. */
  rowCount?: number | undefined;
  /** From a server: how many rows each value of each filter has, as in `{ status: { Paid: 12 } }`. */
  filterCounts?: FilterCounts | undefined;
  /** From a server: the footer's totals, by the columns' keys. */
  totals?: ColumnTotals | undefined;
  /** From a server: each group's count and totals, by its value. */
  groupTotals?: Readonly<Record<string, GroupTotals>> | undefined;
  /** Fetches a server's matching rows of all pages, so that the user can select or export them. */
  loadMatching?: ((query: DataTableQuery) => readonly Row[] | Promise<readonly Row[]>) | undefined;
  /** Rows on a page. Without it, all rows scroll, and only those in view are rendered. */
  pageSize?: number | undefined;
  /** Lets the user choose among these sizes. The choice starts at `pageSize`, or else the first, and holds until that changes. */
  pageSizes?: readonly number[] | undefined;
  /** The field whose values gather the rows in groups that can be closed. */
  groupBy?: (keyof NoInfer<Row> & string) | (string & {}) | null | undefined;
  /** The most height that the rows take. Default: 70% of the screen, or no limit with pages. */
  maxHeight?: number | string | undefined;
  /** Names the table for assistive technology. It is not shown. */
  caption?: ReactNode;
  /** Shows the search box. Default: `true`. */
  searchable?: boolean | undefined;
  /** The hint in the empty search box. Default: "Search". */
  searchPlaceholder?: string | undefined;
  /** Shows the menu that hides and pins columns. Default: `true`. */
  columnMenu?: boolean | undefined;
  /** Lets the user resize columns, by pointer or arrow keys. */
  resizable?: boolean | undefined;
  /** Lets the user move columns, by a drag or arrow keys. */
  reorderable?: boolean | undefined;
  /** Adds a menu that saves the matching or the selected rows as CSV, in the visible columns. */
  exportable?: boolean | ExportOptions | undefined;
  /** In a frame under 36rem, the columns scroll sideways, or each row becomes a card. Default: `scroll`. */
  narrow?: 'scroll' | 'cards' | undefined;
  /** What the header's checkbox ticks. After a `page`, the bar offers all that match. Default: `matching`. */
  selectAll?: 'matching' | 'page' | undefined;
  /** Gives rows a checkbox, or only those for which a function says so. `bulkActions` and the selection's props turn it on too. */
  selectable?: boolean | ((row: Row) => boolean) | undefined;
  /** Buttons for the selected rows, shown while there are any. */
  bulkActions?: ((rows: Row[], selection: DataTableSelection<Key>) => ReactNode) | undefined;
  /** More controls, at the end of the bar above the rows. */
  toolbar?: ReactNode;
  /** Called on a click or Enter on a row, but not on a control in it. */
  onRowClick?: ((row: Row) => void) | undefined;
  /** Gives each row a button that shows these details below it. */
  renderExpanded?: ((row: Row) => ReactNode) | undefined;
  /** Shows a spinner, and placeholders while there are no rows. */
  loading?: boolean | undefined;
  /** Shown when there are no rows, such as an `EmptyState`. Default: "Nothing to show". */
  emptyText?: ReactNode;
  /** The height of the rows, and of the controls above them. Default: `md`. */
  size?: Size | undefined;
}
