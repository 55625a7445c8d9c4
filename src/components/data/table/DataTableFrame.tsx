'use client';
import { useId, useMemo, useState, type KeyboardEvent, type ReactElement } from 'react';
import { Ground } from '../../../provider/Ground';
import { piece } from '../../../provider/parts/dress';
import { usePaintTheme } from '../../../provider/useTheme';
import { followPress } from '../../shared/followPress';
import { useRestyleKey } from '../../shared/useRestyleKey';
import { ALL_UP_TO } from '../../shared/useVirtualRows';
import type { ColumnLayout, FrozenWidths } from './columnLayout';
import { DataTableEmptyBody } from './DataTableEmptyBody';
import { DataTableHeader } from './DataTableHeader';
import { DataTableRows } from './DataTableRows';
import type { DataTableOptions } from './dataTableTypes';
import { keepFromDialog } from './keepFromDialog';
import { isRow } from './model/groups';
import { ScrollAnchor } from './ScrollAnchor';
import { tableFrame } from './tableFrame';
import { hasTotal } from './Total';
import { TotalsRow } from './TotalsRow';
import type { DataTableState } from './useDataTableState';
import { useFollowedKeys } from './useRowKeys';
import type { RowModel } from './useRowModel';
import type { RowSelection } from './useRowSelection';
import { useSideShades } from './useSideShades';
import { useSteadyColumns } from './useSteadyColumns';
import { useTotals } from './useTotals';

const FRAME = '[container-type:inline-size] [scroll-padding-inline:var(--rw-pinned)]';

/** The way out of thousands of rows: from the frame, the bars are one Shift+Tab away. A dialog gets the next Escape. */
function leaveRows(event: KeyboardEvent<HTMLElement>): void {
  const { key, target, currentTarget: frame, nativeEvent } = event;
  if (key !== 'Escape' || target === frame || event.defaultPrevented || nativeEvent.isComposing) return;
  keepFromDialog(event);
  frame.focus();
}

interface DataTableFrameProps<Row> {
  options: DataTableOptions<Row>;
  state: DataTableState;
  model: RowModel<Row>;
  selection: RowSelection<Row>;
  canSelect: boolean;
  layout: ColumnLayout<Row>;
  onFreeze(widths: FrozenWidths): void;
  /** Its name, where it has no caption. */
  labels: { 'aria-label': string | undefined; 'aria-labelledby': string | undefined };
  frame: HTMLElement | null;
  setFrame(frame: HTMLElement | null): void;
}

/** The table itself, in the frame that scrolls. */
export const DataTableFrame = piece(function DataTableFrame<Row>(props: DataTableFrameProps<Row>): ReactElement {
  const { options, state, model, selection, layout, onFreeze, frame, setFrame } = props;
  const { caption, size, maxHeight, loading } = options;
  const { all, lines, identity, page, isFromServer } = model;
  const { sort, search, filters, pageSize } = state;
  const { columns } = layout;
  const theme = usePaintTheme();
  const captionId = useId();
  const [news, announce] = useState('');
  const hasCards = options.narrow === 'cards';
  const isSnug = !hasCards && columns.some(({ column, width }) => column && width === undefined);
  const whenNarrow = hasCards ? 'rw-cards' : isSnug ? 'rw-snug' : '';
  useSideShades(frame);
  useSteadyColumns(isSnug ? frame : null, columns);

  const expanded = useFollowedKeys(state.expanded, state.set.expanded, all, identity);
  const canExpand = !!options.renderExpanded;
  const expandedAt = useMemo(() => {
    const keys = new Set(canExpand ? expanded : []);
    return keys.size
      ? lines.flatMap((line, index) => (isRow(line) && keys.has(identity.keyOf(line)) ? index : []))
      : [];
  }, [canExpand, expanded, lines, identity]);

  // A sort changes no sum, though it may change what the app's own function gives.
  const isAll =
    model.matching.length === all.length && !options.columns.some(({ total }) => typeof total === 'function');
  const ownTotals = useTotals(
    isFromServer || options.totals ? undefined : isAll ? all : model.matching,
    options.columns,
  );
  const totals = options.totals ?? ownTotals;
  const hasTotals = lines.length > 0 && columns.some(({ column }) => hasTotal(column, totals));
  const rowCount = 1 + Math.max(1, model.lineCount) + expandedAt.length + Number(hasTotals);
  const name = caption ? { 'aria-labelledby': captionId } : props.labels;
  const isVirtual = lines.length > ALL_UP_TO;

  return (
    <>
      {/* Focusable, so that a keyboard can scroll it. */}
      <div
        key={useRestyleKey()}
        data-rw=""
        data-slot="table-frame"
        ref={setFrame}
        onKeyDown={leaveRows}
        onPointerDownCapture={followPress}
        role="group"
        tabIndex={0}
        {...name}
        className={tableFrame(theme, {
          size,
          stickyHeader: !pageSize || isVirtual || maxHeight !== undefined,
          // The browser's own scroll anchoring would fight the spacers.
          className: `${FRAME} ${isVirtual ? '[overflow-anchor:none]' : ''} ${hasTotals ? 'scroll-pb-14' : ''}`,
        })}
        style={{ maxHeight, ...layout.pinnedWidths }}
      >
        <Ground theme={theme} on="surface">
          <table
            data-rw=""
            data-slot="table"
            {...name}
            aria-rowcount={rowCount}
            aria-busy={loading || undefined}
            className={`w-full table-fixed border-separate [border-spacing:0] bg-inherit ${whenNarrow}`}
            style={{ minWidth: layout.minWidth }}
          >
            {caption && (
              <caption data-rw="" data-slot="table-caption" id={captionId} className="sr-only">
                {caption}
              </caption>
            )}
            <colgroup>
              {columns.map(({ key, width }) => (
                <col key={key} style={{ width }} />
              ))}
            </colgroup>
            <DataTableHeader
              {...{ options, columns, state, selection, onFreeze, announce }}
              isEmpty={!(options.selectAll === 'page' ? model.shown : lines).length}
            />
            <ScrollAnchor frame={frame} rows={lines} query={[sort, search, filters, page, options.groupBy]}>
              <DataTableRows
                {...{ options, model, columns, expanded, expandedAt, frame }}
                selection={props.canSelect ? selection : undefined}
                onExpandedChange={state.set.expanded}
              />
            </ScrollAnchor>
            {!lines.length && <DataTableEmptyBody {...{ options, state, columns }} />}
            {hasTotals && <TotalsRow {...{ columns, hasCards }} totals={totals!} rowIndex={rowCount} />}
          </table>
        </Ground>
      </div>
      {options.reorderable && (
        <span data-rw="" data-slot="data-table-note" role="status" className="sr-only">
          {news}
        </span>
      )}
    </>
  );
});
