// What counting, totalling and exporting take and give. The table's props name these too.
import type { ReactNode } from 'react';

/** How many rows have each value, by the key of each filtered column: `{ status: { Paid: 12 } }`. */
export type FilterCounts = Readonly<Record<string, Readonly<Record<string, number>>>>;

export const TOTAL_KINDS = ['sum', 'mean', 'min', 'max', 'count'] as const;
export type TotalKind = (typeof TOTAL_KINDS)[number];

/** Each column's total, by its key. */
export type ColumnTotals = Readonly<Record<string, ReactNode | Date>>;

export interface CsvOptions {
  /** One character. Default: a comma. */
  separator?: string | undefined;
  /** Gives numbers their decimal mark, unless that is the separator. Default: a point. */
  locale?: string | undefined;
  /** Starts with the byte order mark, without which Excel garbles all but ASCII. Default: `true`. */
  bom?: boolean | undefined;
}
