'use client';
import { memo, useRef, type KeyboardEvent, type MouseEvent, type ReactElement, type ReactNode } from 'react';
import * as paint from '../../../paints/paints';
import { piece } from '../../../provider/parts/dress';
import { dataTableWords } from '../../../provider/words/componentWords';
import { usePaintTheme } from '../../../provider/useTheme';
import { useWords } from '../../../provider/words/useWords';
import { recipe } from '../../../styling/recipe';
import { Button } from '../../actions/Button';
import { Checkbox } from '../../forms/Checkbox';
import { ChevronDown, ChevronForward } from '../../shared/glyphs';
import { isOnControl } from '../isOnControl';
import { shownValue } from '../shownValue';
import { CardLabel } from './CardLabel';
import type { PlacedColumn } from './columnLayout';
import { CONTROL_CELL, ROW_CHECKBOX } from './DataTableHeader';
import { fieldOf, nameOf, showIn, valuesOf, type Reader } from './model/fields';
import { TableCell, TableRow } from './TableParts';
import type { RowActions } from './useRowActions';

const line = recipe({
  variants: {
    // A pinned cell takes its row's fill, which must then be opaque.
    selected: { false: ['bg-inherit', paint.divider] },
    clickable: { true: ['cursor-pointer', paint.focusRing, '-outline-offset-2'] },
  },
});

/** Details are as wide as the frame less the cell's padding, and stay in view while the columns scroll. */
const IN_VIEW = { position: 'sticky', insetInlineStart: '1rem', maxWidth: 'calc(100cqw - 2rem)' } as const;

interface DataTableRowProps<Row> {
  row: Row;
  index: number;
  /** Its place among all the table's rows, for screen readers. */
  rowIndex: number;
  columns: PlacedColumn<Row>[];
  /** Nothing, in a table with no selection. */
  isSelected: boolean | undefined;
  canSelect: boolean;
  isExpanded: boolean;
  isClickable: boolean;
  rowLabel: ((row: Row) => string) | undefined;
  renderExpanded: ((row: Row) => ReactNode) | undefined;
  actions: RowActions<Row>;
  reader: Reader;
  hasCards: boolean;
  measure: ((element: Element | null) => void) | undefined;
}

function Row<Row>(props: DataTableRowProps<Row>): ReactElement {
  const { row, index, rowIndex, columns, isSelected, canSelect, isExpanded, isClickable, hasCards, actions } = props;
  const theme = usePaintTheme();
  const words = useWords(dataTableWords);
  const wasPressedOnControl = useRef(false);
  const label = (): string =>
    props.rowLabel?.(row) ??
    columns
      .flatMap(({ column }) => (column ? valuesOf(row, column.key) : []))
      .flatMap((value) => (value instanceof Date || typeof value === 'boolean' ? [] : String(value)))
      .find(Boolean) ??
    `${rowIndex - 1}`;

  function onClick(event: MouseEvent<HTMLElement>): void {
    const text = event.currentTarget.ownerDocument.getSelection();
    const isSelectingText = !!text?.toString() && event.currentTarget.contains(text.anchorNode);
    // A drag from a slider that ends beside it is a click on the row, to the browser.
    const isForControl = isOnControl(event) || (wasPressedOnControl.current && event.detail > 0);
    if (!isForControl && !isSelectingText) actions.click(row);
  }

  /** The up and down arrows go to the same control of the next row, from a row or from its own controls. */
  function moveFocus(event: KeyboardEvent<HTMLElement>): void {
    const { target, currentTarget } = event;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const column = [...currentTarget.children].findIndex((cell) => cell.contains(target as Node));
    const control = columns[column]?.control;
    const next = step && (control || target === currentTarget) && actions.reach(index, step, control === 'select');
    if (typeof next !== 'number') return;
    event.preventDefault();
    const other = currentTarget.closest('table')!.querySelector<HTMLElement>(`:scope > [data-index="${next}"] > tr`);
    (control ? other?.children[column]?.querySelector<HTMLElement>(':enabled') : other)?.focus();
  }

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    if (event.key !== 'Enter' || event.target !== event.currentTarget) return moveFocus(event);
    event.preventDefault();
    actions.click(row);
  }

  function cellOf({ column, control, key, cell, inCard }: PlacedColumn<Row>): ReactElement {
    if (column) {
      return (
        <TableCell
          key={key}
          align={column.align}
          data-card={hasCards ? inCard : undefined}
          style={cell.style}
          className={`overflow-hidden break-words ${cell.className}`}
        >
          {hasCards && inCard !== 'tool' && <CardLabel name={nameOf(column)} />}
          {column.cell ? column.cell(row) : shownValue(fieldOf(row, column.key), showIn(column, props.reader))}
        </TableCell>
      );
    }
    if (!control) return <TableCell key={key} aria-hidden className={cell.className} />;
    return (
      <TableCell key={key} data-control-cell style={cell.style} className={`${CONTROL_CELL} ${cell.className}`}>
        {control === 'select' ? (
          <Checkbox
            data-rw=""
            aria-label={words.selectRow(label())}
            className={ROW_CHECKBOX}
            checked={isSelected}
            disabled={!canSelect}
            onChange={({ target, nativeEvent }) =>
              actions.select(row, target.checked, (nativeEvent as globalThis.MouseEvent).shiftKey)
            }
            // Not every browser tells the click that a key made about Shift.
            onKeyDown={(event) => {
              if (event.key !== ' ' || !event.shiftKey) return;
              event.preventDefault();
              actions.select(row, !isSelected, true);
            }}
            onKeyUp={(event) => event.key === ' ' && event.shiftKey && event.preventDefault()}
          />
        ) : (
          <Button
            data-rw=""
            variant="ghost"
            size="sm"
            icon={isExpanded ? <ChevronDown /> : <ChevronForward />}
            aria-label={words.detailsOf(label())}
            aria-expanded={isExpanded}
            onClick={() => actions.expand(row, !isExpanded)}
          />
        )}
      </TableCell>
    );
  }

  // One `tbody` for a row and its details, so that they are measured as one.
  return (
    <tbody
      data-rw=""
      data-slot="data-table-group"
      data-index={index}
      ref={props.measure}
      className="bg-inherit"
      onFocus={(event) => {
        actions.keep(row);
        actions.focus(event, row);
      }}
      onBlur={actions.blur}
      onPointerDownCapture={(event) => {
        actions.keep(row);
        wasPressedOnControl.current = isOnControl(event);
      }}
    >
      <TableRow
        aria-rowindex={rowIndex}
        selected={isSelected}
        tabIndex={isClickable ? 0 : undefined}
        className={line(theme, { selected: !!isSelected, clickable: isClickable })}
        onClick={isClickable ? onClick : undefined}
        onKeyDown={onKeyDown}
      >
        {columns.map(cellOf)}
      </TableRow>
      {isExpanded && (
        <tr aria-rowindex={rowIndex + 1}>
          <TableCell
            data-rw=""
            data-slot="data-table-details"
            data-card="details"
            colSpan={columns.length}
            className="py-3 break-words"
          >
            <div style={IN_VIEW}>{props.renderExpanded!(row)}</div>
          </TableCell>
        </tr>
      )}
    </tbody>
  );
}

export const DataTableRow = /* @__PURE__ */ memo(piece(Row)) as typeof Row;
