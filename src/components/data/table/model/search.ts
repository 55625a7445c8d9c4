import { searchText, searchWords } from '../../../shared/searchText';
import type { DataTableColumn } from '../dataTableTypes';
import { fieldOf, showIn, valuesOf, type Reader } from './fields';

/** A word of a search, with what rules most cells out before their text is worked out. */
interface Sought {
  word: string;
  mayBeNumber: boolean;
  /** Finds the word in a text, or a letter beyond ASCII, which may stand for part of it. */
  hint: RegExp;
}

const sought = (word: string): Sought => ({
  word,
  mayBeNumber: /[\d.-]/.test(word),
  hint: new RegExp(`${word.replace(/\W/g, '\\$&')}|[^ -~]`, 'i'),
});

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
    const isPlainField = typeof searchable !== 'function';
    return (at: number, { word, mayBeNumber, hint }: Sought): boolean => {
      if (isPlainField) {
        const value = fieldOf(rows[at], key);
        if (typeof value === 'number' ? !mayBeNumber : typeof value === 'string' && !format && !hint.test(value))
          return false;
      }
      return ((texts ??= new Array(rows.length))[at] ??= searchText(textOf(rows[at]!))).includes(word);
    };
  });

  return (search) => {
    const words = searchWords(search).map(sought);
    if (!words.length) return rows;
    function hasAll(_: Row, at: number): boolean {
      for (const word of words) if (!cellTests.some((has) => has(at, word))) return false;
      return true;
    }
    return rows.filter(hasAll);
  };
}
