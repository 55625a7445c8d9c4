import type { DataTableColumn } from '../dataTableTypes';
import { countValues } from './counts';
import { textShower } from './fields';
import { filterOptions, filterTests, passingRows } from './filters';
import type { DataTableQuery } from './query';
import { rowFinder } from './search';
import { sortRows } from './sortRows';
import { totalsOf } from './totals';
import type { ColumnTotals, FilterCounts } from './results';

/** The props of a `DataTable` whose rows come from a server. */
export interface QueriedRows<Row> {
  rows: Row[];
  rowCount: number;
  /** The page that `rows` are, which is the last if the query asked for one past the end. */
  page: number;
  filterCounts: FilterCounts;
  totals: ColumnTotals;
}

/** Answers a query as a table would, for a server that has all its rows in memory. With no `pageSize`, it gives all. */
export function queryRows<Row>(
  rows: readonly Row[],
  { sort, search = '', filters = {}, page: asked = 1, pageSize }: Partial<DataTableQuery>,
  columns: readonly DataTableColumn<NoInfer<Row>>[],
  locale = 'en-US',
): QueriedRows<Row> {
  const reader = { locale, show: textShower(locale, 'Yes', 'No') };
  const menus = columns.flatMap((column) => {
    const options = filterOptions(rows, column, { ...reader, staysMenu: true });
    return options ? { column, options } : [];
  });
  const typedKeys = columns.flatMap(({ key, filter }) => (filter === 'text' ? key : []));
  const tests = filterTests(columns, filters, typedKeys, reader.show);
  const found = rowFinder(
    rows,
    columns.filter(({ searchable }) => searchable !== false),
    reader,
  )(search);
  const matching = sortRows(passingRows(found, tests), sort, columns, locale);

  const page = pageSize ? Math.max(1, Math.min(asked, Math.ceil(matching.length / pageSize))) : 1;
  return {
    rows: pageSize ? matching.slice((page - 1) * pageSize, page * pageSize) : matching,
    rowCount: matching.length,
    page,
    filterCounts: Object.fromEntries(
      menus.map(({ column, options }) => [column.key, countValues(found, column, options, tests)]),
    ),
    totals: totalsOf(matching, columns),
  };
}
