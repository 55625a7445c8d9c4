'use client';
import { useId, useMemo, useRef, type ComponentPropsWithRef, type Key, type ReactNode } from 'react';
import { onSurface } from '../../../paints/lookOf';
import * as paint from '../../../paints/paints';
import { component } from '../../../provider/component';
import { Ground } from '../../../provider/Ground';
import { useLocale } from '../../../provider/words/useLocale';
import { useWords } from '../../../provider/words/useWords';
import type { CommonProps } from '../../../provider/props';
import type { Parts } from '../../../styling/parts';
import { ariaRole } from '../../../styling/recipe';
import type { Size } from '../../shared/control';
import { followPress } from '../../shared/followPress';
import { uniqueKeys } from '../../shared/uniqueKeys';
import { useKeptFocus } from '../../shared/useKeptFocus';
import { useValue } from '../../shared/useValue';
import { shownValue, useShowText } from '../shownValue';
import type { TableSort } from './model/query';
import type { RowKey } from './model/rowKeys';
import { sortRows } from './model/sortRows';
import type { TableColumn } from './tableColumn';
import { tableFrame } from './tableFrame';
import { TableBody, TableCell, TableHead, TableHeader, TableRow } from './TableParts';
import { useHeldRows } from './useHeldRows';
import { useRowKeys } from './useRowKeys';
import { useSideShades } from './useSideShades';

const NO_ROWS: never[] = [];

export interface TableProps<Row = Record<string, unknown>>
  extends Omit<ComponentPropsWithRef<'table'>, 'role'>, CommonProps, Parts<'Table'> {
  /** With `rows`, the whole table. Or pass `TableHeader` and `TableBody` children. */
  columns?: readonly TableColumn<Row>[] | undefined;
  rows?: readonly Row[] | null | undefined;
  /** Tells rows apart. Default: a row's `id`, else its place in `rows`. */
  rowKey?: ((row: Row) => Key) | undefined;
  /** Names the table for assistive technology. It is not shown. */
  caption?: ReactNode;
  /** Shown when there are no rows. Default: "Nothing to show". */
  emptyText?: ReactNode;
  /** Controls the sort; `null` is none. You then give `rows` in order, as pages and servers need: see `sortRows`. */
  sort?: TableSort | null | undefined;
  /** The first sort, when the table sorts its rows itself. */
  defaultSort?: TableSort | undefined;
  /** Called when a header is pressed. */
  onSortChange?: ((sort: TableSort) => void) | undefined;
  /** Keeps the header in view while the rows scroll. Set the height with `className`; default: 70% of the screen. */
  stickyHeader?: boolean | undefined;
  /** Default: `md`. */
  size?: Size | undefined;
}

/** Rows and columns in a frame that scrolls when they do not fit. `className` and `style` go to the frame. */
export const Table = component<TableProps>('Table', function Table(props) {
  const { theme, role, size, stickyHeader, className, style, caption, children, ...others } = props;
  const { columns, rows, rowKey, emptyText, sort: controlled, defaultSort, onSortChange, ...rest } = others;
  const words = useWords();
  const locale = useLocale();
  const captionId = useId();
  const [sort, setSort] = useValue<TableSort | null>(
    { value: controlled, defaultValue: defaultSort, onValueChange: (next) => onSortChange?.(next!) },
    null,
  );

  const ownSort = controlled === undefined ? sort : null;
  const all = rows ?? NO_ROWS;
  const { idOf } = useRowKeys(all, rowKey as ((row: object) => RowKey) | undefined);
  const { settled, current, watcher } = useHeldRows(all, idOf);
  const shown = useMemo(
    () => current(sortRows(settled, ownSort, columns, locale)),
    [current, settled, ownSort, columns, locale],
  );
  const keys = uniqueKeys(shown.map(idOf));
  const show = useShowText();
  const frame = useRef<HTMLDivElement>(null);
  const keptFocus = useKeptFocus(() => frame.current);
  useSideShades(frame);
  const name = caption
    ? { 'aria-labelledby': captionId }
    : { 'aria-label': props['aria-label'], 'aria-labelledby': props['aria-labelledby'] };

  return (
    // Focusable, so that a keyboard can scroll it.
    <div
      data-rw=""
      data-slot="table-frame"
      role="group"
      tabIndex={0}
      {...name}
      className={tableFrame(theme, { size, stickyHeader, className })}
      style={style}
      ref={frame}
      onPointerDownCapture={followPress}
      {...keptFocus}
    >
      <Ground theme={theme} on="surface">
        <table
          data-rw=""
          data-slot="table"
          role={ariaRole(theme, role)}
          className="w-full border-separate [border-spacing:0]"
          {...rest}
        >
          {caption && (
            <caption data-rw="" data-slot="table-caption" id={captionId} className="sr-only">
              {caption}
            </caption>
          )}
          {columns && (
            <>
              <TableHeader>
                <TableRow>
                  {columns.map(({ key, header = key, align, sortable }) => (
                    <TableHead
                      key={key}
                      align={align}
                      sort={sort?.key === key ? sort.direction : undefined}
                      onSort={sortable ? (direction) => setSort({ key, direction }) : undefined}
                    >
                      {header}
                    </TableHead>
                  ))}
                </TableRow>
              </TableHeader>
              <TableBody>
                {shown.map((row, index) => (
                  <TableRow
                    key={keys[index]}
                    onFocus={(event) => watcher.onFocus(event, idOf(row), row)}
                    onBlur={watcher.onBlur}
                  >
                    {columns.map(({ key, cell, align }) => (
                      <TableCell key={key} align={align}>
                        {cell ? cell(row) : shownValue(row[key], show)}
                      </TableCell>
                    ))}
                  </TableRow>
                ))}
                {!shown.length && (
                  <tr>
                    <TableCell
                      colSpan={columns.length}
                      align="center"
                      className={`py-10 ${paint.mutedText(onSurface(theme))}`}
                    >
                      {emptyText ?? words.noRows}
                    </TableCell>
                  </tr>
                )}
              </TableBody>
            </>
          )}
          {children}
        </table>
      </Ground>
    </div>
  );
}) as <Row extends object>(props: TableProps<Row>) => ReactNode;
