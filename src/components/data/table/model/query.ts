import { without } from '../../../shared/toggled';

export type SortDirection = 'ascending' | 'descending';

export interface TableSort {
  key: string;
  direction: SortDirection;
}

/** The chosen values of each filtered column, by its key. A text filter has one, and a range has two. */
export type ColumnFilters = Readonly<Record<string, readonly string[]>>;

/** All that decides which rows show. */
export interface DataTableQuery {
  sort: TableSort | null;
  search: string;
  filters: ColumnFilters;
  page: number;
  /** Only where the user can choose it. */
  pageSize?: number | undefined;
}

/** A column's chosen values. Those from an address or a store may be missing, or be no list of texts. */
export const filterValues = (filters: ColumnFilters, key: string): string[] =>
  Object.hasOwn(filters, key) ? [filters[key] ?? []].flat().map(String) : [];

export const isNarrowed = ({ search, filters }: DataTableQuery): boolean =>
  !!search.trim() || Object.keys(filters).some((key) => filterValues(filters, key).some(Boolean));

export const withFilter = (filters: ColumnFilters, key: string, values: readonly string[]): ColumnFilters =>
  values.length ? { ...filters, [key]: values } : without(filters, key);
