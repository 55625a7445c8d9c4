'use client';
import type { ReactNode } from 'react';
import { piece } from '../../../provider/parts/dress';
import { dataTableWords } from '../../../provider/words/componentWords';
import { useWords } from '../../../provider/words/useWords';
import { Button } from '../../actions/Button';
import { Chip } from '../../actions/Chip';
import { toDate } from '../../forms/dates/days';
import { toggled } from '../../shared/toggled';
import type { DataTableColumn, DataTableOptions } from './dataTableTypes';
import { nameOf, showIn } from './model/fields';
import type { FilterOptions } from './model/filters';
import { filterValues, withFilter, type ColumnFilters } from './model/query';
import { isDay, rangeEnds } from './model/ranges';
import { useReader } from './useReader';

interface FilterChipsProps<Row> {
  options: DataTableOptions<Row>;
  choices: Map<string, FilterOptions>;
  filters: ColumnFilters;
  onChange(filters: ColumnFilters): void;
}

/** A chip for each ticked value and each range. A typed filter shows in its own box. */
export const FilterChips = piece(function FilterChips<Row>({
  options,
  choices,
  filters,
  onChange,
}: FilterChipsProps<Row>): ReactNode {
  const words = useWords(dataTableWords);
  const reader = useReader();

  function chipsOf(column: DataTableColumn<Row>): ReactNode[] {
    const { key, filter } = column;
    const [name, values, offered] = [nameOf(column), filterValues(filters, key), choices.get(key)];
    const chip = (id: string, label: ReactNode, others: string[], icon?: ReactNode): ReactNode => (
      <Chip
        key={JSON.stringify([key, id])}
        data-rw=""
        data-slot="data-table-chip"
        size={options.size}
        icon={icon}
        onRemove={() => onChange(withFilter(filters, key, others))}
      >
        {typeof label === 'object' ? (
          <>
            {name}: {label}
          </>
        ) : (
          `${name}: ${label}`
        )}
      </Chip>
    );
    if (filter === 'range') {
      const show = showIn(column, reader);
      const [from, to] = rangeEnds(values).map((end) => end && show(isDay(end) ? toDate(end, 'filters')! : end));
      return from || to ? [chip('', words.rangeBetween(from!, to!), [])] : [];
    }
    return (offered ? [...new Set(values)] : []).map((value) => {
      const { label = value, icon } = offered!.find((option) => option.value === value) ?? {};
      return chip(value, label, toggled(values, [value], false), icon);
    });
  }

  const chips = options.columns.filter(({ filter }) => filter).flatMap(chipsOf);
  if (!chips.length) return null;
  return (
    <div data-rw="" data-slot="data-table-filters" className="flex flex-wrap items-center gap-2">
      {chips}
      <Button
        data-rw=""
        data-slot="data-table-clear"
        variant="ghost"
        size="sm"
        title={words.clearFilters}
        onClick={() => onChange({})}
      />
    </div>
  );
});
