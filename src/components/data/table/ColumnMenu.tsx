'use client';
import type { ReactElement } from 'react';
import { dataTableWords } from '../../../provider/words/componentWords';
import { useWords } from '../../../provider/words/useWords';
import { Dropdown } from '../../actions/Dropdown';
import { DropdownGroup, DropdownLabel, DropdownSeparator } from '../../actions/DropdownItems';
import type { Size } from '../../shared/control';
import { SidePanel } from '../../shared/glyphs';
import { toggled, without } from '../../shared/toggled';
import { nameOf } from './columnLayout';
import type { DataTableColumn } from './dataTableTypes';
import { TickItem } from './TickItem';
import type { DataTableState } from './useDataTableState';

/** The menu that hides and pins columns. */
export function ColumnMenu({
  columns,
  state,
  size,
}: {
  columns: readonly DataTableColumn<never>[];
  state: DataTableState;
  size: Size | undefined;
}): ReactElement {
  const words = useWords(dataTableWords);
  const { hiddenColumns, pinnedColumns, set } = state;
  const hideable = columns.filter(({ hideable }) => hideable !== false);
  const visible = columns.filter(({ key }) => !hiddenColumns.includes(key));
  return (
    <Dropdown
      variant="outline"
      align="end"
      icon={<SidePanel />}
      endIcon={undefined}
      size={size}
      label={
        <span data-rw="" data-slot="data-table-tool-label" className="max-sm:sr-only">
          {words.columns}
        </span>
      }
    >
      {hideable.map((column) => (
        <TickItem
          key={column.key}
          checked={visible.includes(column)}
          disabled={visible.length === 1 && visible[0] === column}
          onCheckedChange={(isOn) => set.hiddenColumns(toggled(hiddenColumns, [column.key], !isOn))}
        >
          {nameOf(column)}
        </TickItem>
      ))}
      {hideable.length > 0 && <DropdownSeparator />}
      <DropdownGroup>
        <DropdownLabel>{words.pinColumns}</DropdownLabel>
        {visible
          .filter(({ pinned }) => pinned !== 'end')
          .map((column) => (
            <TickItem
              key={column.key}
              aria-label={`${nameOf(column)}: ${words.pinColumns}`}
              checked={pinnedColumns[column.key] === 'start'}
              onCheckedChange={(isOn) =>
                set.pinnedColumns(
                  isOn ? { ...pinnedColumns, [column.key]: 'start' } : without(pinnedColumns, column.key),
                )
              }
            >
              {nameOf(column)}
            </TickItem>
          ))}
      </DropdownGroup>
    </Dropdown>
  );
}
