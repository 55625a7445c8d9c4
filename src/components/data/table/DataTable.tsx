'use client';
import { useId, useMemo, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { font } from '../../../paints/themeClasses';
import { component } from '../../../provider/component';
import { Ground } from '../../../provider/Ground';
import { dataTableWords } from '../../../provider/words/componentWords';
import { styleProps } from '../../../provider/props';
import { useLocale } from '../../../provider/words/useLocale';
import { useWords } from '../../../provider/words/useWords';
import { recipe } from '../../../styling/recipe';
import { Button } from '../../actions/Button';
import { FieldContext, NO_FIELD } from '../../forms/field/fieldContext';
import { followPress } from '../../shared/followPress';
import { slot, type ElementProps } from '../../shared/part';
import { useRestyleKey } from '../../shared/useRestyleKey';
import { ALL_UP_TO } from '../../shared/useVirtualRows';
import { BulkActions } from './BulkActions';
import { layOutColumns, type FrozenWidths } from './columnLayout';
import { DataTableBar } from './DataTableBar';
import { DataTableEmptyBody } from './DataTableEmptyBody';
import { DataTableFoot } from './DataTableFoot';
import { DataTableHeader } from './DataTableHeader';
import { DataTableRows } from './DataTableRows';
import type { DataTableOptions, DataTableStateProps } from './dataTableTypes';
import { keepFromDialog } from './keepFromDialog';
import type { RowKey } from './model/rowKeys';
import { ScrollAnchor } from './ScrollAnchor';
import { tableFrame } from './tableFrame';
import { useDataTableState } from './useDataTableState';
import { useFollowedKeys, useKeyWarning } from './useRowKeys';
import { useRowModel } from './useRowModel';
import { useRowSelection } from './useRowSelection';
import { useSideShades } from './useSideShades';

const root = recipe({ base: ['relative flex min-w-0 flex-col gap-3', font.body] });
const FRAME = '[container-type:inline-size] [scroll-padding-inline:var(--rw-pinned)]';

/** The way out of thousands of rows: from the frame, the bars are one Shift+Tab away. A dialog gets the next Escape. */
function leaveRows(event: KeyboardEvent<HTMLElement>): void {
  const { key, target, currentTarget: frame, nativeEvent } = event;
  if (key !== 'Escape' || target === frame || event.defaultPrevented || nativeEvent.isComposing) return;
  keepFromDialog(event);
  frame.focus();
}

export interface DataTableProps<Row = Record<string, unknown>, Key extends RowKey = RowKey>
  extends Omit<ElementProps<typeof root, 'div'>, 'children'>, DataTableOptions<Row, Key>, DataTableStateProps<Key> {}

/** A table to work with: search, filters, sort, selection, details, and pages or any number of scrolling rows. */
export const DataTable = component<DataTableProps>('DataTable', function DataTable(props) {
  const [state, others] = useDataTableState(props, props.columns);
  const {
    columns,
    rows,
    rowKey,
    rowLabel,
    rowCount,
    pageSize,
    maxHeight,
    caption,
    searchable,
    columnMenu,
    resizable,
    selectable,
    bulkActions,
    toolbar,
    onRowClick,
    renderExpanded,
    loading,
    emptyText,
    size,
    'aria-label': label,
    'aria-labelledby': labelledBy,
    ...rest
  } = others;
  const { theme } = props;
  const words = useWords(dataTableWords);
  const locale = useLocale();
  const captionId = useId();
  const [frame, setFrame] = useState<HTMLElement | null>(null);
  useSideShades(frame);
  const foot = useRef<HTMLDivElement>(null);
  const model = useRowModel(props, state);
  const selection = useRowSelection(props, model, state);
  const { all, shown, total, page, identity } = model;
  const { sort, search, filters, hiddenColumns, columnWidths, pinnedColumns } = state;
  const expanded = useFollowedKeys(state.expanded, state.set.expanded, all, identity);
  const [frozenWidths, setFrozenWidths] = useState<FrozenWidths>({});

  const canSelect = !!(selectable ?? bulkActions ?? props.selected ?? props.defaultSelected ?? props.onSelectedChange);
  const canExpand = !!renderExpanded;
  useKeyWarning(all, identity, canSelect || canExpand);
  const layout = useMemo(() => {
    const controls = [...(canSelect ? ['select' as const] : []), ...(canExpand ? ['expand' as const] : [])];
    return layOutColumns(columns, controls, { hiddenColumns, columnWidths, pinnedColumns }, frozenWidths);
  }, [columns, canSelect, canExpand, hiddenColumns, columnWidths, pinnedColumns, frozenWidths]);
  const expandedAt = useMemo(() => {
    const keys = new Set(canExpand ? expanded : []);
    return keys.size ? shown.flatMap((row, index) => (keys.has(identity.keyOf(row)) ? index : [])) : [];
  }, [canExpand, expanded, shown, identity]);

  const name = caption ? { 'aria-labelledby': captionId } : { 'aria-label': label, 'aria-labelledby': labelledBy };
  const selectedText =
    selection.keys.length > 0 &&
    words.selectedCount(selection.keys.length, selection.keys.length.toLocaleString(locale));
  const isVirtual = shown.length > ALL_UP_TO;

  const table = (
    // Focusable, so that a keyboard can scroll it.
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
        className: isVirtual ? `${FRAME} [overflow-anchor:none]` : FRAME,
      })}
      style={{ maxHeight, ...layout.pinnedWidths }}
    >
      <Ground theme={theme} on="surface">
        <table
          data-rw=""
          data-slot="table"
          {...name}
          aria-rowcount={Math.max(1, total) + 1 + expandedAt.length}
          aria-busy={loading || undefined}
          className="w-full table-fixed border-separate [border-spacing:0] bg-inherit"
          style={{ minWidth: layout.minWidth }}
        >
          {caption && (
            <caption data-rw="" data-slot="table-caption" id={captionId} className="sr-only">
              {caption}
            </caption>
          )}
          <colgroup>
            {layout.columns.map(({ key, width }) => (
              <col key={key} style={{ width }} />
            ))}
          </colgroup>
          <DataTableHeader
            {...{ state, selection }}
            columns={layout.columns}
            isResizable={resizable}
            onFreeze={setFrozenWidths}
            isEmpty={!shown.length}
          />
          <ScrollAnchor frame={frame} rows={shown} query={[sort, search, filters, page]}>
            <DataTableRows
              {...{ model, expanded, expandedAt, frame }}
              options={props}
              columns={layout.columns}
              selection={canSelect ? selection : undefined}
              onExpandedChange={state.set.expanded}
            />
          </ScrollAnchor>
          {!shown.length && <DataTableEmptyBody options={props} state={state} columns={layout.columns} />}
        </table>
      </Ground>
    </div>
  );

  const children = (
    <Ground theme={theme}>
      <FieldContext.Provider value={NO_FIELD}>
        <DataTableBar options={props} state={state} choices={model.options} />
        {selectedText && bulkActions && (
          <BulkActions
            label={selectedText}
            count={words.rowCount(total, total.toLocaleString(locale))}
            onClear={selection.clear}
            frame={frame}
          >
            {bulkActions(selection.rows, { keys: selection.keys, clear: selection.clear })}
          </BulkActions>
        )}
        {isVirtual && (
          <Button
            size="sm"
            title={words.skipRows}
            className="self-start [&:not(:focus)]:sr-only"
            onClick={() => foot.current?.focus()}
          />
        )}
        {table}
        <DataTableFoot
          {...{ model, selectedText, frame }}
          options={props}
          footRef={foot}
          onPageChange={state.set.page}
        />
      </FieldContext.Provider>
    </Ground>
  );
  return slot('data-table', 'div', { ...styleProps(root, rest), children });
}) as <Row extends object, Key extends RowKey = Row extends { id: infer Id extends RowKey } ? Id : RowKey>(
  props: DataTableProps<Row, Key>,
) => ReactNode;
