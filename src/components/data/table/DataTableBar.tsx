'use client';
// The controls above a data table: search, filters, the menu of columns, and what is selected.
import { useRef, useState, type FocusEvent, type ReactElement, type ReactNode } from 'react';
import { dataTableWords } from '../../../provider/words/componentWords';
import { useWords } from '../../../provider/words/useWords';
import { Button } from '../../actions/Button';
import { Chip } from '../../actions/Chip';
import { Dropdown } from '../../actions/Dropdown';
import { Input, type InputProps } from '../../forms/Input';
import { Funnel, Magnifier } from '../../shared/glyphs';
import { toggled, without } from '../../shared/toggled';
import { nameOf } from './columnLayout';
import { ColumnMenu } from './ColumnMenu';
import type { DataTableColumn, DataTableOptions } from './dataTableTypes';
import { keepFromDialog } from './keepFromDialog';
import type { FilterOptions } from './model/filters';
import { filterValues } from './model/query';
import { TickItem } from './TickItem';
import type { DataTableState } from './useDataTableState';
import { useSideShades } from './useSideShades';

export const BAR = 'flex flex-wrap items-center gap-2';

interface DataTableBarProps<Row> {
  options: DataTableOptions<Row>;
  state: DataTableState;
  choices: Map<string, FilterOptions>;
}

export function DataTableBar<Row>({ options, state, choices }: DataTableBarProps<Row>): ReactNode {
  const { columns, searchable = true, columnMenu = true, toolbar, size } = options;
  const {
    entered: { filters, search },
    set,
    setTyping,
    focusedFilter,
    setFocusedFilter,
  } = state;
  const words = useWords(dataTableWords);
  const bar = useRef<HTMLDivElement>(null);
  const [filterRow, setFilterRow] = useState<HTMLElement | null>(null);
  useSideShades(filterRow);
  const filterable = columns.filter(({ filter }) => filter);
  const valuesOf = (key: string): readonly string[] => filterValues(filters, key);
  const filterBy = (key: string, values: string[]): void =>
    set.filters(values.length ? { ...filters, [key]: values } : without(filters, key));
  // The pressed button is about to go.
  const keepFocus = (): void => bar.current?.querySelector<HTMLElement>('[data-filter]')?.focus();

  const textBox = (value: string, onChange: (text: string) => void): InputProps => ({
    value,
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
    const [name, values, offered] = [nameOf(column), valuesOf(key), choices.get(key)];
    const shared = {
      'data-filter': key,
      'aria-label': words.filterBy(name),
      icon: <Funnel />,
      size,
      onFocusCapture: () => setFocusedFilter(key),
      // An open menu gives the focus back.
      onBlurCapture: ({ target }: FocusEvent) => target.matches('[aria-expanded=true]') || setFocusedFilter(undefined),
    };
    if (!offered) {
      return (
        <Input
          key={key}
          {...shared}
          className="w-40 shrink-0 max-sm:grow"
          placeholder={name}
          {...textBox(values[0] ?? '', (text) => filterBy(key, text ? [text] : []))}
        />
      );
    }
    return (
      <Dropdown
        key={key}
        {...shared}
        variant="outline"
        className="whitespace-nowrap max-sm:grow"
        endIcon={undefined}
        label={name}
        disabled={!offered.length && focusedFilter !== key}
      >
        {offered.map(({ value, label }) => (
          <TickItem
            key={value}
            checked={values.includes(value)}
            onCheckedChange={(isOn) => filterBy(key, toggled(values, [value], isOn))}
          >
            {label}
          </TickItem>
        ))}
      </Dropdown>
    );
  }

  const chips = filterable.flatMap((column) => {
    const [values, offered] = [valuesOf(column.key), choices.get(column.key)];
    return (offered ? values : []).map((value) => {
      const { label } = offered!.find((option) => option.value === value) ?? {};
      function remove(): void {
        keepFocus();
        filterBy(column.key, toggled(values, [value], false));
      }
      return (
        <Chip
          key={JSON.stringify([column.key, value])}
          size={size}
          onRemove={remove}
        >{`${nameOf(column)}: ${typeof label === 'string' ? label : value}`}</Chip>
      );
    });
  });

  if (!searchable && !columnMenu && !toolbar && !filterable.length) return null;
  return (
    <>
      <div data-rw="" data-slot="data-table-bar" ref={bar} className={BAR}>
        {searchable && (
          <Input
            type="search"
            icon={<Magnifier />}
            aria-label={words.search}
            placeholder={words.search}
            size={size}
            className="w-32 grow sm:max-w-64"
            {...textBox(search, set.search)}
          />
        )}
        {filterable.length > 0 && (
          // On a phone the filters have a row of their own, which scrolls. Its padding leaves room for a focus ring.
          <div
            data-rw=""
            data-slot="data-table-filter-row"
            ref={setFilterRow}
            className={`rw-more -m-1 min-w-0 max-sm:grow max-sm:overflow-x-auto ${searchable ? 'max-sm:order-1 max-sm:basis-full' : 'max-sm:basis-0'}`}
          >
            <div data-rw="" data-slot="data-table-filter-controls" className="flex gap-2 p-1 sm:flex-wrap">
              {filterable.map(filterControl)}
            </div>
          </div>
        )}
        <div data-rw="" data-slot="data-table-tools" className={`${BAR} ms-auto`}>
          {columnMenu && <ColumnMenu columns={columns} state={state} size={size} />}
          {toolbar}
        </div>
      </div>
      {chips.length > 0 && (
        <div data-rw="" data-slot="data-table-filters" className={BAR}>
          {chips}
          <Button
            variant="ghost"
            size="sm"
            title={words.clearFilters}
            onClick={() => {
              keepFocus();
              set.filters({});
            }}
          />
        </div>
      )}
    </>
  );
}
