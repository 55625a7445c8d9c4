// The order, widths and pinning of a data table's columns.
import type { CSSProperties } from 'react';
import type { DataTableColumn } from './dataTableTypes';
import { inOrder } from './model/columnOrder';
import { own } from './model/fields';
import type { DataTableState } from './useDataTableState';

export const MIN_WIDTH = 56;
const USUAL_WIDTH = 144;
const CONTROL_WIDTH = 40;
/** Pinned columns leave the others this much of the frame, or half of it. Otherwise they scroll too. */
const ROOM_FOR_OTHERS = 240;

export interface PlacedColumn<Row> {
  /** The columns of checkboxes and of buttons for details have none, and neither has the filler. */
  column?: DataTableColumn<Row>;
  control?: 'select' | 'expand';
  key: string;
  /** Where it is pinned. */
  side?: 'start' | 'end' | undefined;
  /** Its place in a card: on the first line as the title or beside it, or on a line of its own with a label. */
  inCard?: 'title' | 'tool' | 'value' | undefined;
  /** Nothing, for one that shares what is left. */
  width: number | undefined;
  /** For each of its cells. */
  cell: { className: string; style?: CSSProperties };
}

export interface ColumnLayout<Row> {
  columns: PlacedColumn<Row>[];
  minWidth: number;
  /** For the frame: a focused control must not scroll under a pinned column. */
  pinnedWidths: CSSProperties;
}

/** Widths on the screen, by the key of each placed column. */
export type FrozenWidths = Readonly<Record<string, number>>;

/** Marks the cells of a column with no width, which in a narrow frame is as wide as its content. */
export const FITTED = 'rw-fitted';

const PINNED = {
  start: 'bg-inherit sticky start-[var(--rw-pin)] z-[1]',
  end: 'bg-inherit sticky end-[var(--rw-pin)] z-[1]',
};
const EDGE = { start: 'border-e', end: 'border-s' };

/** Takes the room that is left, which the browser would otherwise add to the widths that the user chose. */
const FILLER = { key: 'filler', width: undefined, cell: { className: 'p-0 last:pe-0' } };

export const isUntitled = ({ header }: DataTableColumn<never>): boolean => header === '' || header === null;

const sumOf = (columns: PlacedColumn<never>[]): number =>
  columns.reduce((sum, { width = USUAL_WIDTH }) => sum + width, 0);

/** Pins columns in place, and gives the frame's scroll padding. */
function pin(start: PlacedColumn<never>[], end: PlacedColumn<never>[]): string {
  const total = sumOf([...start, ...end]);
  const narrowest = total + Math.min(total, ROOM_FOR_OTHERS);
  // A container query takes no variable. In a narrower frame this is far below zero, where nothing sticks.
  const ifWide = (offset: number, frame: string): string => `min(${offset}px, (${frame} - ${narrowest - 1}px) * 9999)`;

  function pinSide(columns: PlacedColumn<never>[], side: 'start' | 'end'): string {
    columns.forEach((placed, at) => {
      const className = at === columns.length - 1 ? `${PINNED[side]} ${EDGE[side]}` : PINNED[side];
      placed.cell = {
        className,
        style: { '--rw-pin': ifWide(sumOf(columns.slice(0, at)), '100cqw') } as CSSProperties,
      };
    });
    return `max(0px, ${ifWide(sumOf(columns), '100%')})`;
  }
  return `${pinSide(start, 'start')} ${pinSide([...end].reverse(), 'end')}`;
}

export function layOutColumns<Row>(
  all: readonly DataTableColumn<Row>[],
  controls: ('select' | 'expand')[],
  state: Pick<DataTableState, 'hiddenColumns' | 'columnWidths' | 'pinnedColumns' | 'columnOrder'>,
  frozenWidths: FrozenWidths,
): ColumnLayout<Row> {
  const { hiddenColumns, columnWidths, pinnedColumns, columnOrder } = state;
  const visible = inOrder(all, columnOrder).filter(({ key }) => !hiddenColumns.includes(key));
  const isResized = visible.some(({ key }) => own(columnWidths, key) !== undefined);
  const frozen = isResized ? frozenWidths : {};

  const at = (side: 'start' | 'end' | undefined): PlacedColumn<Row>[] =>
    visible
      .filter(({ key }) => own(pinnedColumns, key) === side)
      .map((column) => {
        const key = `column-${column.key}`;
        const width = own(columnWidths, column.key) ?? frozen[key] ?? column.width ?? (side && USUAL_WIDTH);
        const inCard = isUntitled(column) ? 'tool' : 'value';
        return { column, key, width, side, inCard, cell: { className: width === undefined ? FITTED : '' } };
      });
  const leading = controls.map((control) => ({
    control,
    key: control,
    width: frozen[control] ?? CONTROL_WIDTH,
    cell: { className: '' },
  }));
  const [start, middle, end] = [at('start'), at(undefined), at('end')];
  const pinnedWidths = { '--rw-pinned': pin(start.length ? [...leading, ...start] : [], end) } as CSSProperties;

  const title = [...start, ...middle, ...end].find(({ inCard }) => inCard === 'value');
  if (title) title.inCard = 'title';

  const before = [...leading, ...start, ...middle];
  const filler = isResized && middle.every(({ width }) => width !== undefined) ? [FILLER] : [];
  return { columns: [...before, ...filler, ...end], pinnedWidths, minWidth: sumOf([...before, ...end]) };
}

/** The widths to keep while one column is resized, so that its edge follows the pointer. Later ones may give way. */
export function freezeWidths(columns: PlacedColumn<never>[], resized: string, measured: number[]): FrozenWidths {
  const place = columns.findIndex(({ key }) => key === resized);
  return Object.fromEntries(
    columns.flatMap(({ key, width }, at) => (at < place || width !== undefined ? [[key, measured[at]!]] : [])),
  );
}
