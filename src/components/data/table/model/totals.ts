import type { DataTableColumn } from '../dataTableTypes';
import { fieldOf, isPlain, numberOf, valuesOf, type Plain } from './fields';
import { dayOf } from './ranges';
import { TOTAL_KINDS, type ColumnTotals } from './results';

/** A double holds this many decimal digits for sure. */
export const SURE_DIGITS = 15;

/** Adds up without the noise of binary fractions: it carries each step's error, and drops digits that are not sure. */
function sumOf(rows: readonly unknown[], key: string): { sum: number; count: number } {
  let [sum, lost, size, count] = [0, 0, 0, 0];
  for (let at = 0; at < rows.length; at++) {
    const number = numberOf(fieldOf(rows[at], key));
    if (number === undefined) continue;
    count++;
    const next = sum + number;
    lost += Math.abs(sum) >= Math.abs(number) ? sum - next + number : number - next + sum;
    sum = next;
    size += Math.abs(number);
  }
  if (!Number.isFinite(sum)) return { sum, count };
  const decimals = SURE_DIGITS - 1 - Math.floor(Math.log10(size || 1));
  return { sum: Number((sum + lost).toFixed(Math.min(100, Math.max(0, decimals)))) || 0, count };
}

/** The least or the greatest of numbers, or of days. */
function extremeOf(rows: readonly unknown[], key: string, sign: number): Plain | undefined {
  let best: { value: Plain; place: number } | undefined;
  for (const row of rows) {
    const value = fieldOf(row, key);
    if (!isPlain(value)) continue;
    const number = numberOf(value);
    const place = sign * (number ?? (dayOf(value) ? new Date(value as string).getTime() : NaN));
    if (place > (best?.place ?? -Infinity)) best = { value: number ?? value, place };
  }
  return best?.value;
}

function totalOf<Row>(rows: readonly Row[], { key, total }: DataTableColumn<Row>): ColumnTotals[string] {
  if (typeof total === 'function') return total(rows);
  if (!TOTAL_KINDS.includes(total!)) {
    const choices = `${TOTAL_KINDS.join(', ')}, or a function of the rows`;
    throw new Error(`Rolewind: the total of column "${key}" is ${JSON.stringify(total)}. Give ${choices}.`);
  }
  if (total === 'count') return rows.filter((row) => valuesOf(row, key).some((value) => value !== '')).length;
  if (total === 'min' || total === 'max') return extremeOf(rows, key, total === 'min' ? -1 : 1);

  const { sum, count } = sumOf(rows, key);
  return count ? sum / (total === 'mean' ? count : 1) : undefined;
}

/** Empty values count for nothing, so a column of them has no total but its count. */
export const totalsOf = <Row>(rows: readonly Row[], columns: readonly DataTableColumn<Row>[]): ColumnTotals =>
  Object.fromEntries(columns.filter(({ total }) => total).map((column) => [column.key, totalOf(rows, column)]));
