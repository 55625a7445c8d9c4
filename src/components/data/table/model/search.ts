import { searchText, searchWords } from '../../../shared/searchText';
import type { DataTableColumn } from '../dataTableTypes';
import { fieldOf, showIn, valuesOf, type Reader } from './fields';

/** What a word must have to be part of a number. */
const OF_NUMBER = /[\d.-]/;

/**
 * Gives a function that finds the rows with every word of a search. A cell's text is worked out when a search first
 * needs it, and kept for the next.
 */
export function rowFinder<Row>(
  rows: readonly Row[],
  columns: readonly DataTableColumn<Row>[],
  reader: Reader,
): (search: string) => readonly Row[] {
  const cellTests = columns.map((column) => {
    const { key, searchable, format } = column;
    const show = showIn(column, reader);
    let texts: (string | undefined)[] | undefined;

    function textOf(row: Row): string {
      if (typeof searchable === 'function') return searchable(row) ?? '';
      const value = fieldOf(row, key);
      if (typeof value === 'string' && !format) return value;
      const values = valuesOf(row, key);
      // Both "1,200.00" and "1200" find an amount.
      return [...values.map(show), ...(format ? values : [])].join(', ');
    }
    return (at: number, word: string, mayBeNumber: boolean): boolean => {
      if (!mayBeNumber && typeof searchable !== 'function' && typeof fieldOf(rows[at], key) === 'number') return false;
      return ((texts ??= new Array(rows.length))[at] ??= searchText(textOf(rows[at]!))).includes(word);
    };
  });

  return (search) => {
    const words = searchWords(search).map((word) => ({ word, mayBeNumber: OF_NUMBER.test(word) }));
    if (!words.length) return rows;
    function hasAll(_: Row, at: number): boolean {
      for (const { word, mayBeNumber } of words) if (!cellTests.some((has) => has(at, word, mayBeNumber))) return false;
      return true;
    }
    return rows.filter(hasAll);
  };
}
