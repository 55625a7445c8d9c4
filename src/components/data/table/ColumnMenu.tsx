'use client';
import type { ReactElement } from 'react';
import { piece } from '../../../provider/parts/dress';
import { dataTableWords } from '../../../provider/words/componentWords';
import { useWords } from '../../../provider/words/useWords';
import { Dropdown, DropdownContent, DropdownTrigger } from '../../actions/Dropdown';
import { DropdownGroup, DropdownLabel, DropdownSeparator } from '../../actions/DropdownItems';
import type { Size } from '../../shared/control';
import { SidePanel } from '../../shared/glyphs';
import { toggled, without } from '../../shared/toggled';
import type { DataTableColumn } from './dataTableTypes';
import { nameOf } from './model/fields';
import { TickItem } from './TickItem';
import { toolButton } from './toolButton';
import type { DataTableState } from './useDataTableState';

interface ColumnMenuProps {
  columns: readonly DataTableColumn<never>[];
  state: DataTableState;
  size: Size | undefined;
}

/** The menu that hides and pins columns. */
export const ColumnMenu = piece(function ColumnMenu({ columns, state, size }: ColumnMenuProps): ReactElement {
  const words = useWords(dataTableWords);
  const { hiddenColumns, pinnedColumns, set } = state;
  const hideable = columns.filter(({ hideable }) => hideable !== false);
  const visible = columns.filter(({ key }) => !hiddenColumns.includes(key));
  return (
    <Dropdown data-rw="">
      <DropdownTrigger data-rw="" data-slot="data-table-tool" {...toolButton(words.columns, <SidePanel />, size)} />
      <DropdownContent data-rw="" data-slot="data-table-menu" align="end">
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
      </DropdownContent>{' '}
    </Dropdown>
  );
});
