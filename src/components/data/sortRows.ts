import type { ReactNode } from 'react';

export type SortDirection = 'ascending' | 'descending';

export interface TableColumn<Row> {
  /** The field of a row to show and sort by. With `cell`, any unique name. */
  key: (keyof Row & string) | (string & {});
  /** Default: the key. */
  header?: ReactNode;
  /** Draws the cell. */
  cell?: ((row: Row) => ReactNode) | undefined;
  align?: 'start' | 'center' | 'end' | undefined;
  /** `true` sorts by the field; a function compares two rows. */
  sortable?: boolean | ((a: Row, b: Row) => number) | undefined;
}

export interface TableSort {
  key: string;
  direction: SortDirection;
}

const fieldOf = (row: unknown, key: string): unknown => (row as Record<string, unknown>)[key];

/** A sorted copy, in the order that `Table` uses: numbers and dates by value, text naturally, and empty values last. */
export function sortRows<Row>(
  rows: readonly Row[],
  sort: TableSort | null | undefined,
  columns?: readonly TableColumn<Row>[],
): Row[] {
  if (!sort) return [...rows];
  const sign = sort.direction === 'descending' ? -1 : 1;
  const custom = columns?.find(({ key }) => key === sort.key)?.sortable;
  // A fixed locale, so that a server and a browser agree.
  const text = new Intl.Collator('en', { numeric: true });
  const isEmpty = (value: unknown): number => Number(value === undefined || value === null || value === '');

  return [...rows].sort((first, second) => {
    if (typeof custom === 'function') return sign * custom(first, second);
    const [a, b] = [fieldOf(first, sort.key), fieldOf(second, sort.key)];
    if (isEmpty(a) || isEmpty(b)) return isEmpty(a) - isEmpty(b);
    return (
      sign *
      (typeof a === 'string' || typeof b === 'string' ? text.compare(String(a), String(b)) : Number(a) - Number(b))
    );
  });
}
