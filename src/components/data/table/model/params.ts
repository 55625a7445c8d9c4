// A query in the address: ?q=ada&sort=total&order=descending&filter.status=Paid&page=2&size=25
import type { DataTableColumn } from '../dataTableTypes';
import { listedOptions } from './filters';
import { filterValues, type DataTableQuery } from './query';
import { rangeEnds } from './ranges';

const FILTER = 'filter.';

/** `URLSearchParams`, the text of a query string, or an object such as Next.js gives a page. */
export type QueryParams = URLSearchParams | string | Readonly<Record<string, string | readonly string[] | undefined>>;

/** A table's query as the parameters of an address. What is empty or usual is left out. */
export function queryToParams({ sort, search, filters, page, pageSize }: Partial<DataTableQuery>): URLSearchParams {
  const params = new URLSearchParams();
  if (search) params.set('q', search);
  if (sort) params.set('sort', sort.key);
  if (sort?.direction === 'descending') params.set('order', sort.direction);
  for (const key of Object.keys(filters ?? {})) {
    for (const value of filterValues(filters!, key)) params.append(FILTER + key, value);
  }
  if (page && page > 1) params.set('page', String(page));
  if (pageSize) params.set('size', String(pageSize));
  return params;
}

function readerOf(params: QueryParams | null | undefined): (name: string) => string[] {
  const source = typeof params === 'string' ? new URLSearchParams(params) : (params ?? {});
  if ('getAll' in source && typeof source.getAll === 'function')
    return (name) => (source as URLSearchParams).getAll(name);
  return (name) => [(source as Record<string, unknown>)[name]].flat().filter((value) => typeof value === 'string');
}

const countOf = (text = ''): number | undefined => (/^[1-9]\d{0,14}$/.test(text) ? Number(text) : undefined);

function knownValues({ filter, matchesFilter }: DataTableColumn<never>, values: string[]): string[] {
  if (filter === 'range') return rangeEnds(values).some(Boolean) ? rangeEnds(values) : [];
  const listed = listedOptions(filter);
  if (listed) return [...new Set(values)].filter((value) => listed.some((option) => option.value === value));
  return (filter || matchesFilter) && values.some(Boolean) ? [...new Set(values)] : [];
}

/**
 * The query in an address. It ignores what is malformed, and a sort or a filter that the columns do not offer.
 * With `pageSizes`, it ignores any other size too, so that a visitor cannot ask a server for a million rows.
 */
export function paramsToQuery(
  params: QueryParams | null | undefined,
  columns: readonly DataTableColumn<never>[],
  { pageSizes }: { pageSizes?: readonly number[] | undefined } = {},
): DataTableQuery {
  const all = readerOf(params);
  const sorted = columns.find(({ key, sortable }) => sortable && key === all('sort')[0]);
  const filters = columns.map((column) => [column.key, knownValues(column, all(FILTER + column.key))] as const);
  const pageSize = countOf(all('size')[0]);
  return {
    sort: sorted ? { key: sorted.key, direction: all('order')[0] === 'descending' ? 'descending' : 'ascending' } : null,
    search: all('q')[0] ?? '',
    filters: Object.fromEntries(filters.filter(([, values]) => values.length)),
    page: countOf(all('page')[0]) ?? 1,
    ...(pageSize && (!pageSizes || pageSizes.includes(pageSize)) && { pageSize }),
  };
}
