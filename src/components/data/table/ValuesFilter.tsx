'use client';
import { Menu } from '@base-ui/react/menu';
import { useId, useMemo, useState, type ReactElement, type ReactNode } from 'react';
import * as paint from '../../../paints/paints';
import { piece } from '../../../provider/parts/dress';
import { usePaintTheme } from '../../../provider/useTheme';
import { useLocale } from '../../../provider/words/useLocale';
import { dataTableWords } from '../../../provider/words/componentWords';
import { useWords } from '../../../provider/words/useWords';
import { Dropdown, DropdownContent, DropdownTrigger } from '../../actions/Dropdown';
import type { ButtonProps } from '../../actions/Button';
import { Input } from '../../forms/Input';
import { listMessage } from '../../overlays/listItem';
import { Magnifier } from '../../shared/glyphs';
import { hasText } from '../../shared/searchText';
import { toggled } from '../../shared/toggled';
import type { DataTableColumn, FilterOption } from './dataTableTypes';
import { countValues } from './model/counts';
import { nameOf, own } from './model/fields';
import { TickItem } from './TickItem';
import type { RowModel } from './useRowModel';
import type { FilterCounts } from './model/results';

/** A longer list has a search box. */
const SHORT = 10;
/** More items would slow every key. */
const MOST_SHOWN = 100;

interface ValuesProps<Row> {
  column: DataTableColumn<Row>;
  offered: FilterOption[];
  values: readonly string[];
  onChange(values: string[]): void;
  model: RowModel<Row>;
  served: FilterCounts | undefined;
}

/** It is rendered only in an open menu, so nothing is counted before. */
const Values = piece(function Values<Row>(props: ValuesProps<Row> & { search: string }): ReactNode {
  const { column, offered, values, onChange, served, search } = props;
  const { found, tests, isFromServer } = props.model;
  const theme = usePaintTheme();
  const words = useWords(dataTableWords);
  const locale = useLocale();
  const id = useId();
  const { key, matchesFilter } = column;
  const counts = useMemo(
    () => own(served, key) ?? (isFromServer ? undefined : countValues(found, { key, matchesFilter }, offered, tests)),
    [served, isFromServer, found, key, matchesFilter, offered, tests],
  );
  const matches = offered.filter(({ value, label }) => hasText(typeof label === 'string' ? label : value, search));
  const more = matches.length - MOST_SHOWN;

  return (
    <>
      <Menu.List data-rw="" data-slot="data-table-options" className="max-h-[21rem] overflow-y-auto [outline:0]">
        {matches.slice(0, MOST_SHOWN).map(({ value, label, icon, disabled }, at) => (
          <TickItem
            key={value}
            disabled={disabled}
            label={typeof label === 'string' ? label : value}
            aria-describedby={counts && `${id}-${at}`}
            checked={values.includes(value)}
            onCheckedChange={(isOn) => onChange(toggled(values, [value], isOn))}
          >
            {icon}
            {label}
            {counts && (
              <span
                data-rw=""
                data-slot="data-table-option-count"
                id={`${id}-${at}`}
                aria-hidden
                className={`ms-auto shrink-0 ps-4 text-xs tabular-nums ${paint.mutedText(theme)}`}
              >
                {(own(counts, value) ?? 0).toLocaleString(locale)}
              </span>
            )}
          </TickItem>
        ))}
      </Menu.List>
      {(search || more > 0) && (
        <div data-rw="" data-slot="data-table-options-note" role="status" className={listMessage(theme)}>
          {more > 0 ? words.moreValues(more, more.toLocaleString(locale)) : !matches.length && words.noResults}
        </div>
      )}
    </>
  );
});

/** A filter that is a menu of values, each with the count of its rows. */
export const ValuesFilter = piece(function ValuesFilter<Row>(
  props: ValuesProps<Row> & { button: ButtonProps; isFocused: boolean },
): ReactElement {
  const { button, isFocused, ...list } = props;
  const words = useWords(dataTableWords);
  const [search, setSearch] = useState('');
  // A change of kind replaces the button, so it waits until the user has left.
  const [isLong, setIsLong] = useState(list.offered.length > SHORT);
  if (!isFocused && isLong !== list.offered.length > SHORT) setIsLong(!isLong);

  const menu = (
    <Dropdown data-rw="" disabled={!list.offered.length && !isFocused}>
      <DropdownTrigger data-rw="" data-slot="data-table-filter" {...button} />
      <DropdownContent data-rw="" data-slot="data-table-menu">
        {isLong && (
          <Menu.Input
            render={<Input data-rw="" size="sm" icon={<Magnifier />} className="m-1 mb-2 w-auto" />}
            aria-label={words.searchValues(nameOf(list.column))}
            placeholder={words.search}
          />
        )}
        <Values {...list} search={isLong ? search : ''} />
      </DropdownContent>
    </Dropdown>
  );
  if (!isLong) return menu;
  return (
    <Menu.FilterProvider filter={null} value={search} onValueChange={setSearch}>
      {menu}
    </Menu.FilterProvider>
  );
});
