'use client';
import * as paint from '../../../paints/paints';
import { component } from '../../../provider/component';
import { Ground } from '../../../provider/Ground';
import { styleProps } from '../../../provider/props';
import type { Parts } from '../../../styling/parts';
import { recipe } from '../../../styling/recipe';
import { part, slot, type ElementProps } from '../../shared/part';
import { SortButton } from './SortButton';
import type { SortDirection } from './model/query';

const CELL = 'px-3 py-[var(--rw-cell-pad,0.5rem)] first:ps-4 last:pe-4';
const align = { start: 'text-start', center: 'text-center', end: 'text-end tabular-nums' };

// Lines are on the cells, since a row has no border in a table whose header can stick.
const header = recipe({ base: ['[&>tr>*]:border-t-0', paint.subtle, paint.mutedText] });
const body = recipe({});
const footer = recipe({ base: ['font-medium', paint.subtle] });
const row = recipe({
  variants: { selected: { true: ['rw-selected-row', paint.selection], false: paint.subtleHover } },
  defaults: { role: 'action' },
});
const head = recipe({
  base: [CELL, 'border-t font-medium whitespace-nowrap', paint.divider],
  variants: { align },
  defaults: { align: 'start' },
});
const cell = recipe({ base: [CELL, 'border-t', paint.divider], variants: { align } });

export interface TableSectionProps extends ElementProps<typeof body, 'tbody'> {}
export interface TableRowProps extends ElementProps<typeof row, 'tr'>, Parts<'TableRow'> {}
export interface TableCellProps extends ElementProps<typeof cell, 'td'>, Parts<'TableCell'> {}
export interface TableHeadProps extends ElementProps<typeof head, 'th'>, Parts<'TableHead'> {
  /** How the table is sorted by this column, if it is. It becomes `aria-sort`. */
  sort?: SortDirection | undefined;
  /** Makes the header a button, and is called with the direction that a press asks for. */
  onSort?: ((direction: SortDirection) => void) | undefined;
}

/** The `thead`. */
export const TableHeader = part<TableSectionProps & Parts<'TableHeader'>>('TableHeader', 'thead', header, 'same');

/** The `tbody`. */
export const TableBody = part<TableSectionProps & Parts<'TableBody'>>('TableBody', 'tbody', body, 'same');

/** The `tfoot`. */
export const TableFooter = part<TableSectionProps & Parts<'TableFooter'>>('TableFooter', 'tfoot', footer, 'same');

/** A `tr`. `selected` gives it a faint fill, marks its edge and sets `aria-selected`. */
export const TableRow = component<TableRowProps>('TableRow', (props) => (
  <Ground theme={props.theme}>
    {slot('table-row', 'tr', { 'aria-selected': props.selected, ...styleProps(row, props) })}
  </Ground>
));

/** A `td`. */
export const TableCell = part<TableCellProps>('TableCell', 'td', cell);

/** A `th`, which `onSort` makes sortable. */
export const TableHead = component<TableHeadProps>('TableHead', ({ sort, onSort, children, ...props }) => {
  const button = onSort && <SortButton {...{ sort, onSort, children }} theme={props.theme} />;
  return slot('table-head', 'th', {
    scope: 'col',
    'aria-sort': sort,
    ...styleProps(head, props),
    children: button ?? children,
  });
});
