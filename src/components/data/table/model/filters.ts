import { toDay } from '../../../forms/dates/days';
import { readOption } from '../../../forms/field/options';
import { hasText, searchWords } from '../../../shared/searchText';
import type { DataTableColumn, FilterOption } from '../dataTableTypes';
import { fieldOf, showIn, valuesOf, type Plain, type Reader, type ShowText } from './fields';
import { filterValues, type ColumnFilters } from './query';
import { rangeEnds, rangeTest } from './ranges';

/** With more values than this, a menu is of no use. */
const MOST_OPTIONS = 50;
/** A menu that is in use takes more, but not so many that it freezes the page. */
const MOST_IN_USE = 500;

/** The values that a column's filter offers, or nothing for a range or one that is typed. */
export type FilterOptions = FilterOption[] | undefined;

/** What a row must pass, by the key of each filtered column. */
export type FilterTests<Row> = ReadonlyMap<string, (row: Row) => boolean>;

/** What stands for a value in `filters`, in any locale. */
export const filterValue = (value: Plain): string => (value instanceof Date ? toDay(value) : String(value));

/** The values of a filter that lists them. */
export const listedOptions = (filter: DataTableColumn<never>['filter']): FilterOptions =>
  Array.isArray(filter)
    ? filter.map(readOption<FilterOption>).map((option) => ({ ...option, value: String(option.value) }))
    : undefined;

/** The next row whose value is not yet known. The first paint waits for this loop, so it is small enough to compile at once. */
function nextNew(rows: readonly unknown[], key: string, known: Map<unknown, unknown>, from: number): number {
  let at = from;
  while (at < rows.length && known.has(fieldOf(rows[at], key))) at++;
  return at;
}

/** The values that a filter offers. `staysMenu` raises their limit. */
export function filterOptions<Row>(
  rows: readonly Row[],
  column: DataTableColumn<Row>,
  { staysMenu, ...reader }: Reader & { staysMenu: boolean },
): FilterOptions {
  const { key, filter } = column;
  if (filter !== true) return listedOptions(filter);
  const show = showIn(column, reader);
  const found = new Map<string, Plain>();
  for (let at = nextNew(rows, key, found, 0); at < rows.length; at = nextNew(rows, key, found, at + 1)) {
    for (const value of valuesOf(rows[at], key)) if (value !== '') found.set(filterValue(value), value);
    if (found.size > MOST_OPTIONS && !staysMenu) return undefined;
    if (found.size >= MOST_IN_USE) break;
  }
  const { compare } = new Intl.Collator(reader.locale, { numeric: true });
  return [...found]
    .sort(([a, first], [b, second]) =>
      typeof first === 'number' && typeof second === 'number' ? first - second : compare(a, b),
    )
    .map(([value, plain]) => ({ value, label: show(plain) }));
}

/** "4 Mar" is not in "14 Mar". */
function hasDay(text: string, typed: string): boolean {
  const [day, wanted] = [text, typed].map((each) => searchWords(each).join(' ')) as [string, string];
  const at = day.indexOf(wanted);
  if (at < 0 || !/^\d\d$/.test(day.slice(Math.max(0, at - 1), at + 1))) return hasText(text, typed);
  return hasDay(day.slice(at).replace(/^\d+/, ''), typed);
}

function filterTest<Row>(
  { key, filter, matchesFilter }: DataTableColumn<Row>,
  values: readonly string[],
  { isTyped, show }: { isTyped: boolean; show: ShowText },
): (row: Row) => boolean {
  if (matchesFilter) return (row) => matchesFilter(row, values);
  if (filter === 'range') {
    const isInRange = rangeTest(values);
    return (row) => valuesOf(row, key).some(isInRange);
  }
  const isChosen = (value: Plain): boolean =>
    values.includes(filterValue(value)) || (value instanceof Date && values.includes(value.toJSON()));
  const holds = (value: Plain, typed: string): boolean =>
    value instanceof Date ? hasDay(show(value), typed) || hasDay(toDay(value), typed) : hasText(show(value), typed);
  const passes = (value: Plain): boolean => isChosen(value) || (isTyped && values.some((typed) => holds(value, typed)));
  return (row) => valuesOf(row, key).some(passes);
}

/** `typedKeys` are those of the columns whose filter is a text box. */
export function filterTests<Row>(
  columns: readonly DataTableColumn<Row>[],
  filters: ColumnFilters,
  typedKeys: readonly string[],
  show: ShowText,
): FilterTests<Row> {
  const tests = new Map<string, (row: Row) => boolean>();
  for (const column of columns) {
    const values = filterValues(filters, column.key);
    const isSet = column.filter === 'range' ? rangeEnds(values).some(Boolean) : values.length > 0;
    if (isSet) tests.set(column.key, filterTest(column, values, { isTyped: typedKeys.includes(column.key), show }));
  }
  return tests;
}

export function passingRows<Row>(rows: readonly Row[], tests: FilterTests<Row>): readonly Row[] {
  const all = [...tests.values()];
  return all.length ? rows.filter((row) => all.every((test) => test(row))) : rows;
}
