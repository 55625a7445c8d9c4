'use client';
import type { ReactElement } from 'react';
import * as paint from '../../../paints/paints';
import { piece } from '../../../provider/parts/dress';
import { usePaintTheme } from '../../../provider/useTheme';
import { dataTableWords } from '../../../provider/words/componentWords';
import { useLocale } from '../../../provider/words/useLocale';
import { useWords } from '../../../provider/words/useWords';
import { withShown } from '../../../provider/words/withShown';
import { Checkbox } from '../../forms/Checkbox';
import { freezeWidths, isUntitled, type FrozenWidths, type PlacedColumn } from './columnLayout';
import type { DataTableOptions } from './dataTableTypes';
import { inOrder, movedTo } from './model/columnOrder';
import { nameOf } from './model/fields';
import { MoveHandle } from './MoveHandle';
import { ResizeHandle } from './ResizeHandle';
import { SortButton } from './SortButton';
import { TableCell, TableHead, TableHeader } from './TableParts';
import { useColumnMoves } from './useColumnMoves';
import type { DataTableState } from './useDataTableState';
import type { RowSelection } from './useRowSelection';

/** A cell that holds only a checkbox or a small button. */
export const CONTROL_CELL = 'px-0 py-0 text-center first:ps-2';
/** A box is smaller than a finger, so its input reaches past it. */
export const ROW_CHECKBOX = 'rw-reach align-middle';

/** Room at a header's end for no handle, one or two. */
const HANDLE_ROOM = ['', 'pe-7 last:pe-7', 'pe-12 last:pe-12'];

interface DataTableHeaderProps<Row> {
  options: DataTableOptions<Row>;
  columns: PlacedColumn<Row>[];
  state: DataTableState;
  selection: RowSelection<Row>;
  /** Called as a resize starts. */
  onFreeze(widths: FrozenWidths): void;
  /** Says to a screen reader where a column went. */
  announce(text: string): void;
  isEmpty: boolean;
}

const note = (text: string): ReactElement => (
  <span data-rw="" data-slot="data-table-note" className="sr-only">
    {text}
  </span>
);

export const DataTableHeader = piece(function DataTableHeader<Row>(props: DataTableHeaderProps<Row>): ReactElement {
  const { options, columns, state, selection, onFreeze, isEmpty } = props;
  const theme = usePaintTheme();
  const words = useWords(dataTableWords);
  const locale = useLocale();
  const { sort, columnWidths, columnOrder, set } = state;
  const visible = columns.flatMap(({ column }) => column ?? []);
  const placeOf = (key: string): number => visible.findIndex((column) => column.key === key);
  const { drag, ...moves } = useColumnMoves(columns, (key, target) => {
    set.columnOrder(
      movedTo(
        inOrder(options.columns, columnOrder).map((column) => column.key),
        key,
        target,
      ),
    );
    props.announce(
      words.columnMoved(nameOf(visible[placeOf(key)]!), ...withShown(locale, placeOf(target) + 1, visible.length)),
    );
  });

  function controlHead({ control, key, cell }: PlacedColumn<Row>): ReactElement {
    if (!control) return <TableCell key={key} aria-hidden className={cell.className} />;
    const { share, toggleAll } = selection;
    return (
      <TableHead
        key={key}
        data-card={control === 'select' ? undefined : 'none'}
        style={cell.style}
        className={`${CONTROL_CELL} ${cell.className}`}
      >
        {control === 'select' ? (
          <Checkbox
            data-rw=""
            aria-label={options.selectAll === 'page' ? words.selectPage : words.selectAll}
            className={ROW_CHECKBOX}
            checked={share === 'all'}
            indeterminate={share === 'some'}
            disabled={isEmpty}
            onChange={toggleAll}
          />
        ) : (
          note(words.details)
        )}
      </TableHead>
    );
  }

  function head(placed: PlacedColumn<Row>): ReactElement {
    const { column, key, width, cell } = placed;
    if (!column) return controlHead(placed);
    const name = nameOf(column);
    const direction = sort?.key === column.key ? sort.direction : undefined;
    const content = isUntitled(column) ? note(name) : (column.header ?? column.key);
    const canResize = !!options.resizable && !isUntitled(column);
    const hasPeer = columns.some(
      (other) => other !== placed && other.column && other.inCard !== 'tool' && other.side === placed.side,
    );
    const canMove = !!options.reorderable && !isUntitled(column) && hasPeer;
    const isAtEnd = column.align === 'end';
    const room = `${HANDLE_ROOM[Number(canResize) + Number(canMove && !isAtEnd)]} ${canMove && isAtEnd ? 'ps-6' : ''}`;
    return (
      <TableHead
        key={key}
        align={column.align}
        sort={direction}
        // The handles' names would otherwise be read out with every cell below.
        aria-label={canResize || canMove ? name : undefined}
        data-card={column.sortable ? undefined : 'none'}
        style={cell.style}
        className={`relative overflow-hidden break-words whitespace-normal ${room} ${canMove ? 'select-none' : ''} ${drag?.key === column.key ? 'opacity-50' : ''} ${cell.className}`}
        onPointerDown={canMove ? (event) => moves.onPointerDown(event, column.key) : undefined}
      >
        {column.sortable ? (
          <SortButton theme={theme} sort={direction} onSort={(next) => set.sort({ key: column.key, direction: next })}>
            {content}
          </SortButton>
        ) : (
          content
        )}
        {canMove && (
          <MoveHandle
            name={name}
            at={isAtEnd ? 'start' : canResize ? 'beforeResize' : 'end'}
            onKeyDown={(event) => moves.onKeyDown(event, column.key)}
          />
        )}
        {canResize && (
          <ResizeHandle
            label={words.resizeColumn(name)}
            width={width}
            onStart={(measured) => onFreeze(freezeWidths(columns, key, measured))}
            onResize={(next) => set.columnWidths({ ...columnWidths, [column.key]: next })}
          />
        )}
        {drag?.target === column.key && drag.key !== column.key && (
          <span
            data-rw=""
            data-slot="data-table-drop"
            className={`absolute inset-y-0 border border-current ${placeOf(drag.key) < placeOf(column.key) ? 'end-0' : 'start-0'} ${paint.mark(theme)}`}
          />
        )}
      </TableHead>
    );
  }

  return (
    <TableHeader>
      <tr data-rw="" data-slot="table-row" aria-rowindex={1} className="bg-inherit">
        {columns.map(head)}
      </tr>
    </TableHeader>
  );
});
