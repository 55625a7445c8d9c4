import { toDay } from '../../../forms/dates/days';
import { separatorsOf } from '../../../shared/readNumber';
import type { DataTableColumn } from '../dataTableTypes';
import { fieldOf, isPlain, nameOf, type Plain } from './fields';
import type { CsvOptions } from './results';

/** A spreadsheet would run such a text as a formula. */
const FORMULA = /^[=+\-@\t\r]/;
/** With every usual separator, since a spreadsheet may split at another than ours. */
const NEEDS_QUOTES = /["\r\n\t,;]|^ | $/;

function textOf(value: Plain): string {
  if (!(value instanceof Date)) return String(value);
  const time = value.toTimeString().slice(0, 8);
  return time === '00:00:00' ? toDay(value) : `${toDay(value)} ${time}`;
}

/** Rows as a CSV file's text, under a line of the columns' names. It also runs on a server. */
export function toCsv<Row>(
  rows: readonly Row[],
  columns: readonly DataTableColumn<NoInfer<Row>>[],
  { separator = ',', locale, bom = true }: CsvOptions = {},
): string {
  if (!/^[^"\r\n\d.-]$/.test(separator)) {
    const given = JSON.stringify(separator);
    throw new Error(
      `Rolewind: the CSV separator is ${given}. Give one character that is no quote and no part of a number, such as ";".`,
    );
  }
  const mark = locale ? separatorsOf(locale).decimal : '.';
  const decimal = mark === separator ? '.' : mark;

  function cellOf(value: unknown): string {
    if (typeof value === 'bigint') return String(value);
    if (typeof value === 'number') return Number.isFinite(value) ? String(value).replace('.', decimal) : '';
    const shown = typeof value === 'string' ? value : [value].flat().filter(isPlain).map(textOf).join(', ');
    const text = FORMULA.test(shown) ? `'${shown}` : shown;
    return NEEDS_QUOTES.test(text) || text.includes(separator) ? `"${text.replaceAll('"', '""')}"` : text;
  }

  // A column that only draws something, such as a menu of actions, has nothing to write.
  const hasData = ({ key, cell, header }: DataTableColumn<Row>): boolean =>
    !cell || (rows.length ? rows.some((row) => fieldOf(row, key) !== undefined) : header !== '');
  const written = columns.filter((column) => column.csv ?? hasData(column));
  // An empty line would be skipped.
  const lineOf = (values: unknown[]): string => `${values.map(cellOf).join(separator) || '""'}\r\n`;
  const lines = rows.map((row) => lineOf(written.map(({ key, csv }) => (csv ? csv(row) : fieldOf(row, key)))));
  return (bom ? '\ufeff' : '') + lineOf(written.map(nameOf)) + lines.join('');
}
