'use client';
import { useState, type FocusEvent } from 'react';
import { flushSync } from 'react-dom';
import { toggled } from '../../shared/toggled';
import { useLatest } from '../../shared/useLatest';
import type { DataTableOptions } from './dataTableTypes';
import { isRow } from './model/groups';
import type { RowKey } from './model/rowKeys';
import type { RowModel } from './useRowModel';
import type { RowSelection } from './useRowSelection';

/** What a row can ask of its table. The object never changes, so that scrolling renders only the new rows. */
export interface RowActions<Row> {
  select(row: Row, isOn: boolean, isRange: boolean): void;
  expand(row: Row, isOn: boolean): void;
  click(row: Row): void;
  /** Keeps it rendered, wherever the list scrolls. */
  keep(row: Row): void;
  focus(event: FocusEvent<HTMLElement>, row: Row): void;
  blur(): void;
  /** Renders the next row up or down, or the next that can be selected, and gives its index. */
  reach(from: number, step: number, mustSelect: boolean): number | undefined;
}

export interface RowContext<Row> {
  options: DataTableOptions<Row>;
  model: RowModel<Row>;
  selection: RowSelection<Row> | undefined;
  expanded: readonly RowKey[];
  onExpandedChange(keys: RowKey[]): void;
}

export function useRowActions<Row>(context: RowContext<Row>, keep: (id: RowKey) => void): RowActions<Row> {
  const latest = useLatest(context);
  const idOf = (row: Row): RowKey => latest.current.model.identity.idOf(row);
  const { watcher } = context.model;
  const [actions] = useState<RowActions<Row>>({
    select: (...details) => latest.current.selection!.toggle(...details),
    click: (row) => latest.current.options.onRowClick?.(row),
    expand(row, isOn) {
      const { model, expanded, onExpandedChange } = latest.current;
      onExpandedChange(toggled(expanded, [model.identity.keyOf(row)], isOn));
    },
    keep: (row) => keep(idOf(row)),
    focus: (event, row) => watcher.onFocus(event, idOf(row), row),
    blur: watcher.onBlur,
    reach(from, step, mustSelect) {
      const { model, selection } = latest.current;
      for (let index = from + step; index in model.lines; index += step) {
        const line = model.lines[index]!;
        if (!isRow(line) || (mustSelect && !selection!.canSelect(line))) continue;
        flushSync(() => keep(idOf(line)));
        return index;
      }
      return undefined;
    },
  });
  return actions;
}
