import type { DataTableColumn } from '../dataTableTypes';
import { valuesOf } from './fields';
import { filterValue, passingRows, type FilterOptions, type FilterTests } from './filters';

/** How many rows each of a filter's values would show, under the other filters. */
export function countValues<Row>(
  rows: readonly Row[],
  { key, matchesFilter }: DataTableColumn<Row>,
  options: NonNullable<FilterOptions>,
  tests: FilterTests<Row>,
): Record<string, number> {
  const others = passingRows(rows, new Map([...tests].filter(([each]) => each !== key)));
  const counts = new Map(options.map(({ value }) => [value, 0]));
  for (const row of others) {
    const values = matchesFilter
      ? [...counts.keys()].filter((value) => matchesFilter(row, [value]))
      : valuesOf(row, key).map(filterValue);
    for (const value of values.length > 1 ? new Set(values) : values) {
      if (counts.has(value)) counts.set(value, counts.get(value)! + 1);
    }
  }
  return Object.fromEntries(counts);
}
