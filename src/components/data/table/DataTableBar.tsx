'use client';
// The controls above a data table: search, filters, and the menus at the end.
import { useRef, type FocusEvent, type ReactElement, type ReactNode } from 'react';
import { piece } from '../../../provider/parts/dress';
import { dataTableWords } from '../../../provider/words/componentWords';
import { useWords } from '../../../provider/words/useWords';
import { Input, type InputProps } from '../../forms/Input';
import { Funnel, Magnifier } from '../../shared/glyphs';
import { ColumnMenu } from './ColumnMenu';
import type { DataTableColumn, DataTableOptions } from './dataTableTypes';
import { FilterChips } from './FilterChips';
import { keepFromDialog } from './keepFromDialog';
import { nameOf } from './model/fields';
import { filterValues, withFilter } from './model/query';
import { RangeFilter } from './RangeFilter';
import type { DataTableState } from './useDataTableState';
import type { RowModel } from './useRowModel';
import { useSideShades } from './useSideShades';
import { ValuesFilter } from './ValuesFilter';

export const BAR = 'flex flex-wrap items-center gap-2';

interface DataTableBarProps<Row> {
  options: DataTableOptions<Row>;
  state: DataTableState;
  model: RowModel<Row>;
  exportMenu: ReactNode;
}

export const DataTableBar = piece(function DataTableBar<Row>({
  options,
  state,
  model,
  exportMenu,
}: DataTableBarProps<Row>): ReactNode {
  const { columns, searchable = true, searchPlaceholder, columnMenu = true, toolbar, size } = options;
  const { set, setTyping, focusedFilter, setFocusedFilter } = state;
  const { filters, search } = state.entered;
  const words = useWords(dataTableWords);
  const bar = useRef<HTMLDivElement>(null);
  const filterRow = useRef<HTMLDivElement>(null);
  const filterable = columns.filter(({ filter }) => filter);
  useSideShades(filterable.length ? filterRow : null);

  const textBox = (value: string, onChange: (text: string) => void): InputProps => ({
    value,
    size,
    onChange: ({ target }) => onChange(target.value),
    onFocus: () => setTyping(true),
    onBlur: () => setTyping(false),
    onKeyDown(event) {
      // A table may stand in a form, which Enter must not submit, or in a dialog, which the first Escape must not close.
      if (event.key === 'Enter') event.preventDefault();
      if (event.key !== 'Escape' || !value || event.nativeEvent.isComposing) return;
      keepFromDialog(event);
      onChange('');
    },
  });

  function filterControl(column: DataTableColumn<Row>): ReactElement {
    const { key } = column;
    const [name, values, offered] = [nameOf(column), filterValues(filters, key), model.options.get(key)];
    const onChange = (next: string[]): void => set.filters(withFilter(filters, key, next));
    const shared = {
      'data-filter': key,
      'aria-label': words.filterBy(name),
      icon: <Funnel />,
      onFocusCapture: () => setFocusedFilter(key),
      // An open menu gives the focus back.
      onBlurCapture: ({ target }: FocusEvent) => target.matches('[aria-expanded=true]') || setFocusedFilter(undefined),
    };
    const button = {
      ...shared,
      size,
      variant: 'outline',
      className: 'whitespace-nowrap max-sm:grow',
      children: name,
    } as const;
    if (column.filter === 'range') {
      return (
        <RangeFilter
          key={key}
          columnKey={key}
          rows={model.all}
          onTyping={setTyping}
          {...{ values, onChange, button }}
        />
      );
    }
    if (offered) {
      return (
        <ValuesFilter
          key={key}
          served={options.filterCounts}
          isFocused={focusedFilter === key}
          {...{ column, offered, values, onChange, model, button }}
        />
      );
    }
    return (
      <Input
        data-rw=""
        key={key}
        {...shared}
        className="w-40 shrink-0 max-sm:grow"
        placeholder={name}
        {...textBox(values[0] ?? '', (text) => onChange(text ? [text] : []))}
      />
    );
  }

  if (!searchable && !columnMenu && !toolbar && !exportMenu && !filterable.length) return null;
  return (
    <>
      <div data-rw="" data-slot="data-table-bar" ref={bar} className={BAR}>
        {searchable && (
          <div data-rw="" data-slot="data-table-search" className="w-32 grow sm:max-w-64">
            <Input
              data-rw=""
              type="search"
              icon={<Magnifier />}
              aria-label={words.search}
              placeholder={searchPlaceholder ?? words.search}
              {...textBox(search, set.search)}
            />
          </div>
        )}
        {filterable.length > 0 && (
          // On a phone the filters have a row of their own, which scrolls. Its padding leaves room for a focus ring.
          <div
            data-rw=""
            data-slot="data-table-filter-row"
            ref={filterRow}
            className={`rw-more -m-1 min-w-0 max-sm:grow max-sm:overflow-x-auto ${searchable ? 'max-sm:order-1 max-sm:basis-full' : 'max-sm:basis-0'}`}
          >
            <div data-rw="" data-slot="data-table-filter-controls" className="flex gap-2 p-1 sm:flex-wrap">
              {filterable.map(filterControl)}
            </div>
          </div>
        )}
        <div data-rw="" data-slot="data-table-tools" className={`${BAR} ms-auto`}>
          {exportMenu}
          {columnMenu && <ColumnMenu columns={columns} state={state} size={size} />}
          {toolbar}
        </div>
      </div>
      <FilterChips
        {...{ options, filters }}
        choices={model.options}
        onChange={(next) => {
          // The pressed button is about to go.
          bar.current?.querySelector<HTMLElement>('[data-filter]')?.focus();
          set.filters(next);
        }}
      />
    </>
  );
});
