'use client';
import { useMemo, type ReactElement } from 'react';
import * as paint from '../../../paints/paints';
import { radius } from '../../../paints/themeClasses';
import { piece } from '../../../provider/parts/dress';
import { usePaintTheme } from '../../../provider/useTheme';
import { dataTableWords } from '../../../provider/words/componentWords';
import { useWords } from '../../../provider/words/useWords';
import { recipe } from '../../../styling/recipe';
import { Checkbox } from '../../forms/Checkbox';
import { ChevronDown, ChevronForward } from '../../shared/glyphs';
import { shownValue } from '../shownValue';
import { CardLabel } from './CardLabel';
import { FITTED, type PlacedColumn } from './columnLayout';
import { CONTROL_CELL, ROW_CHECKBOX } from './DataTableHeader';
import type { DataTableOptions } from './dataTableTypes';
import { nameOf, own, showIn, valuesOf } from './model/fields';
import type { Group } from './model/groups';
import { TableCell } from './TableParts';
import { hasTotal, Total } from './Total';
import { useReader } from './useReader';
import type { RowModel } from './useRowModel';
import type { RowSelection } from './useRowSelection';
import { useTotals } from './useTotals';

const heading = recipe({ base: ['font-medium', paint.subtle] });
// It stays in view while the columns scroll sideways.
const toggle = recipe({
  base: [
    'sticky inline-flex min-h-6 max-w-full cursor-pointer items-center gap-2 text-start align-middle [&>svg]:shrink-0',
    [radius.small, paint.focusRing],
  ],
  variants: { afterBox: { true: 'start-12', false: 'start-3' } },
});

interface GroupRowProps<Row> {
  group: Group<Row>;
  index: number;
  rowIndex: number;
  columns: PlacedColumn<Row>[];
  options: DataTableOptions<Row>;
  model: RowModel<Row>;
  selection: RowSelection<Row> | undefined;
  measure: ((element: Element | null) => void) | undefined;
  /** Keeps it rendered, wherever the list scrolls. */
  onUse(): void;
}

/** A group's heading: its value, its count and its totals. */
export const GroupRow = piece(function GroupRow<Row>(props: GroupRowProps<Row>): ReactElement {
  const { group, columns, options, model, selection, onUse } = props;
  const theme = usePaintTheme();
  const words = useWords(dataTableWords);
  const reader = useReader();
  const ownTotals = useTotals(model.isFromServer ? undefined : group.rows, options.columns);
  const { count, totals } =
    (model.isFromServer ? own(options.groupTotals, group.id) : { count: group.rows.length, totals: ownTotals }) ?? {};
  const share = useMemo(() => selection?.shareOf(group.rows), [selection, group]);
  const isOpen = !model.collapsed.has(group.id);

  const key = options.groupBy!;
  const show = showIn(options.columns.find((column) => column.key === key) ?? { key }, reader);
  const option = model.options.get(key)?.find(({ value }) => value === group.id);
  const text = valuesOf(group, 'value').map(show).join(', ') || words.noGroup;
  const label = group.value instanceof Date && group.id ? shownValue(group.value, show) : (option?.label ?? text);

  // The heading takes the first column, and the next ones up to one that has a total.
  const [first, title] = [
    selection ? 1 : 0,
    Math.max(
      0,
      columns.findIndex(({ column }) => column),
    ),
  ];
  const stop = columns.findIndex(({ column, side }, at) => at > title && (hasTotal(column, totals) || side === 'end'));
  // A row's own line would vanish between two headings in the dark.
  const line = paint.hairline(theme);
  const others = stop < 0 ? [] : columns.slice(stop);
  const asksForRoom = columns.slice(title, columns.length - others.length).some(({ width }) => width === undefined);
  return (
    <tbody
      data-rw=""
      data-slot="data-table-section"
      data-index={props.index}
      ref={props.measure}
      onFocus={onUse}
      onPointerDownCapture={onUse}
    >
      <tr data-rw="" data-slot="data-table-heading" aria-rowindex={props.rowIndex} className={heading(theme)}>
        {selection && (
          <TableCell style={columns[0]!.cell.style} className={`${CONTROL_CELL} ${line} ${columns[0]!.cell.className}`}>
            <Checkbox
              data-rw=""
              aria-label={words.selectRow(typeof label === 'string' ? label : text)}
              className={ROW_CHECKBOX}
              checked={share === 'all'}
              indeterminate={share === 'some'}
              onChange={() => selection.setRows(group.rows, share !== 'all')}
            />
          </TableCell>
        )}
        <TableCell
          data-card="title"
          className={`${line} ${asksForRoom ? FITTED : ''}`}
          colSpan={columns.length - others.length - first}
        >
          <button
            data-rw=""
            data-slot="data-table-heading-toggle"
            type="button"
            aria-expanded={isOpen}
            className={toggle(theme, { afterBox: !!selection })}
            onClick={() => model.setGroupOpen(group, !isOpen)}
          >
            {isOpen ? <ChevronDown /> : <ChevronForward />}
            {option?.icon}
            <span data-rw="" data-slot="data-table-heading-label" className="min-w-0 break-words">
              {label}
            </span>{' '}
            {count !== undefined && (
              <span
                data-rw=""
                data-slot="data-table-heading-count"
                className={`text-xs font-normal tabular-nums ${paint.mutedText(theme)}`}
              >
                {count.toLocaleString(reader.locale)}
              </span>
            )}
            {columns[title]!.column && columns[title]!.column.total !== 'count' && (
              <Total column={columns[title]!.column} totals={totals} />
            )}
          </button>
        </TableCell>
        {others.map(({ column, key, cell }) => (
          <TableCell
            key={key}
            aria-hidden={!column || undefined}
            align={column?.align}
            data-card={hasTotal(column, totals) ? 'value' : 'none'}
            style={cell.style}
            className={`overflow-hidden break-words ${line} ${cell.className}`}
          >
            {column && options.narrow === 'cards' && <CardLabel name={nameOf(column)} />}
            {column && <Total column={column} totals={totals} />}
          </TableCell>
        ))}
      </tr>
    </tbody>
  );
});
