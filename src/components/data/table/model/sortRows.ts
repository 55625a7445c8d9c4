import type { TableColumn } from '../tableColumn';
import { fieldOf } from './fields';
import { presort } from './presort';
import type { TableSort } from './query';
import { sortKeys } from './sortKeys';

/** So few texts are sorted sooner than they are dealt. */
const FEW = 200;

/** A sorted copy, in the order that `Table` uses: numbers and dates by value, text naturally, and empty values last. */
export function sortRows<Row>(
  rows: readonly Row[],
  sort: TableSort | null | undefined,
  columns?: readonly TableColumn<Row>[],
  locale = 'en-US',
): Row[] {
  if (!sort) return [...rows];
  const sign = sort.direction === 'descending' ? -1 : 1;
  const custom = columns?.find(({ key }) => key === sort.key)?.sortable;
  if (typeof custom === 'function') return [...rows].sort((a, b) => sign * custom(a, b));

  const keys = sortKeys(
    rows.map((row) => fieldOf(row, sort.key)),
    locale,
  );
  const { compare } = new Intl.Collator(locale, { numeric: true });
  function order(a: number, b: number): number {
    const first = keys[a]!;
    const second = keys[b]!;
    if (first.amount !== second.amount) return sign * (first.amount! < second.amount! ? -1 : 1);
    return (first.text !== second.text && sign * compare(first.text, second.text)) || a - b;
  }
  const [amounts, words, blanks]: [number[], number[], number[]] = [[], [], []];
  keys.forEach((key, place) => (!key ? blanks : key.amount === undefined ? words : amounts).push(place));
  const texts = keys.map((key) => key?.text ?? '');
  if (words.length > FEW) presort(words, texts, locale, sign);

  const [before, after] = sign > 0 ? [amounts, words] : [words, amounts];
  return before
    .sort(order)
    .concat(after.sort(order), blanks)
    .map((place) => rows[place]!);
}
