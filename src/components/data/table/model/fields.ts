// A row's fields as text: what a cell shows, and so what a search or a filter looks at.
import { dayFormat } from '../../../forms/dates/days';
import type { TableColumn } from '../tableColumn';

/** A value that reads as text. */
export type Plain = string | number | bigint | boolean | Date;

export type ShowText = (value: Plain) => string;

/** Who reads the table. */
export interface Reader {
  locale: string;
  show: ShowText;
}

export const nameOf = ({ label, header, key }: TableColumn<never> & { label?: string | undefined }): string =>
  label ?? ((typeof header === 'string' && header) || key);

/** A record's own value, since a column or a group may be called `constructor`. */
export const own = <Value>(record: Readonly<Record<string, Value>> | undefined, key: string): Value | undefined =>
  record && Object.hasOwn(record, key) ? record[key] : undefined;

export const fieldOf = (row: unknown, key: string): unknown => (row as Record<string, unknown> | null)?.[key];

export const isPlain = (value: unknown): value is Plain =>
  value instanceof Date ? !Number.isNaN(value.getTime()) : /^(string|number|bigint|boolean)$/.test(typeof value);

/** A field's values: one, or several for a list. What cannot be read as text has none. */
export function valuesOf(row: unknown, key: string): Plain[] {
  const value = fieldOf(row, key);
  if (typeof value === 'number') return Number.isNaN(value) ? [] : [value];
  return typeof value === 'string' ? [value] : [value].flat().filter(isPlain);
}

/** A value as a number. A database gives its decimals as text. */
export function numberOf(value: unknown): number | undefined {
  if (typeof value === 'number') return Number.isNaN(value) ? undefined : value;
  const isNumber =
    typeof value === 'string' ? /^\s*[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?\s*$/i.test(value) : typeof value === 'bigint';
  return isNumber ? Number(value) : undefined;
}

/** Making a format is slow, and each cell asks for its column's. */
const formats = new Map<string, Intl.NumberFormat>();

/** Shows a column's values: its numbers in its `format`, if it has one. */
export function showIn(
  { format }: TableColumn<never> & { format?: Intl.NumberFormatOptions | undefined },
  { locale, show }: Reader,
): ShowText {
  if (!format) return show;
  const name = JSON.stringify([locale, format]);
  const numbers = formats.get(name) ?? formats.set(name, new Intl.NumberFormat(locale, format)).get(name)!;
  return (value) => (numberOf(value) === undefined ? show(value) : numbers.format(value as number));
}

/** A date shows as its day in the reader's zone, on the same calendar as the date fields. */
export function textShower(locale: string, yes: string, no: string): ShowText {
  let showDay: ((date: Date) => string) | undefined;
  // Formatting is slow, and many rows share a day.
  const days = new Map<number, string>();
  return (value) => {
    if (value instanceof Date) {
      const day = value.getFullYear() * 400 + value.getMonth() * 32 + value.getDate();
      if (!days.has(day)) days.set(day, (showDay ??= dayFormat(locale, { dateStyle: 'medium' }))(value));
      return days.get(day)!;
    }
    return typeof value === 'boolean' ? (value ? yes : no) : String(value);
  };
}
