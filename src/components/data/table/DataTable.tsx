'use client';
import { useMemo, useRef, useState, type ReactNode } from 'react';
import { font } from '../../../paints/themeClasses';
import { component } from '../../../provider/component';
import { Ground } from '../../../provider/Ground';
import { styleProps } from '../../../provider/props';
import { useLocale } from '../../../provider/words/useLocale';
import { dataTableWords } from '../../../provider/words/componentWords';
import { useWords } from '../../../provider/words/useWords';
import type { Parts } from '../../../styling/parts';
import { recipe } from '../../../styling/recipe';
import { Button } from '../../actions/Button';
import { FieldContext, NO_FIELD } from '../../forms/field/fieldContext';
import { slot, type ElementProps } from '../../shared/part';
import { ALL_UP_TO } from '../../shared/useVirtualRows';
import { BulkActions } from './BulkActions';
import { layOutColumns, type FrozenWidths } from './columnLayout';
import { DataTableBar } from './DataTableBar';
import { DataTableFoot } from './DataTableFoot';
import { DataTableFrame } from './DataTableFrame';
import type { DataTableOptions, DataTableStateProps } from './dataTableTypes';
import { ExportMenu } from './ExportMenu';
import type { RowKey } from './model/rowKeys';
import { useAllMatching } from './useAllMatching';
import { useDataTableState } from './useDataTableState';
import { useKeyWarning } from './useRowKeys';
import { useRowModel } from './useRowModel';
import { useRowSelection } from './useRowSelection';
import { withoutOptions } from './withoutOptions';

const root = recipe({ base: ['relative flex min-w-0 flex-col gap-3', font.body] });

export interface DataTableProps<Row = Record<string, unknown>, Key extends RowKey = RowKey>
  extends
    Omit<ElementProps<typeof root, 'div'>, 'children'>,
    DataTableOptions<Row, Key>,
    DataTableStateProps<Key>,
    Parts<'DataTable'> {}

/** A table to work with: search, filters, sort, selection, groups, totals, export, and pages or any number of scrolling rows. */
export const DataTable = component<DataTableProps>('DataTable', function DataTable(props) {
  const [state, others] = useDataTableState(props, props.columns);
  const { columns, selectable, selectAll, bulkActions, renderExpanded, exportable } = props;
  const { 'aria-label': label, 'aria-labelledby': labelledBy, ...rest } = withoutOptions(others);
  const words = useWords(dataTableWords);
  const locale = useLocale();
  const [frame, setFrame] = useState<HTMLElement | null>(null);
  const foot = useRef<HTMLDivElement>(null);
  const model = useRowModel(props, state);
  const selection = useRowSelection(props, model, state);
  const allMatching = useAllMatching(props, model, state.query);
  const { hiddenColumns, columnWidths, pinnedColumns, columnOrder } = state;
  const [frozenWidths, setFrozenWidths] = useState<FrozenWidths>({});

  const canSelect = !!(selectable ?? bulkActions ?? props.selected ?? props.defaultSelected ?? props.onSelectedChange);
  const canExpand = !!renderExpanded;
  useKeyWarning(model.all, model.identity, canSelect || canExpand);
  const layout = useMemo(() => {
    const controls = [...(canSelect ? ['select' as const] : []), ...(canExpand ? ['expand' as const] : [])];
    return layOutColumns(columns, controls, { hiddenColumns, columnWidths, pinnedColumns, columnOrder }, frozenWidths);
  }, [columns, canSelect, canExpand, hiddenColumns, columnWidths, pinnedColumns, columnOrder, frozenWidths]);

  const { keys, clear } = selection;
  const selectedText = keys.length > 0 && words.selectedCount(keys.length, keys.length.toLocaleString(locale));
  const exportMenu = exportable && (
    <ExportMenu
      options={props}
      visible={layout.columns.flatMap(({ column }) => column ?? [])}
      allMatching={allMatching}
      selection={canSelect ? selection : undefined}
    />
  );

  const children = (
    <Ground theme={props.theme}>
      <FieldContext.Provider value={NO_FIELD}>
        <DataTableBar options={props} {...{ state, model, exportMenu }} />
        {selectedText && (bulkActions || selectAll === 'page') && (
          <BulkActions label={selectedText} total={model.total} {...{ selection, allMatching, frame }}>
            {bulkActions?.(selection.rows, { keys, clear })}
          </BulkActions>
        )}
        {model.lines.length > ALL_UP_TO && (
          <Button
            data-rw=""
            size="sm"
            title={words.skipRows}
            className="self-start [&:not(:focus)]:sr-only"
            onClick={() => foot.current?.focus()}
          />
        )}
        <DataTableFrame
          options={props}
          {...{ state, model, selection, canSelect, layout, frame, setFrame }}
          labels={{ 'aria-label': label, 'aria-labelledby': labelledBy }}
          onFreeze={setFrozenWidths}
        />
        <DataTableFoot options={props} footRef={foot} {...{ model, state, allMatching, selectedText, frame }} />
      </FieldContext.Provider>
    </Ground>
  );
  return slot('data-table', 'div', { ...styleProps(root, rest), children });
}) as <Row extends object, Key extends RowKey = Row extends { id: infer Id extends RowKey } ? Id : RowKey>(
  props: DataTableProps<Row, Key>,
) => ReactNode;
