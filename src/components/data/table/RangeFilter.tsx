'use client';
import { useId, useMemo, useRef, type ReactElement } from 'react';
import * as paint from '../../../paints/paints';
import { onSurface } from '../../../paints/lookOf';
import { piece } from '../../../provider/parts/dress';
import { usePaintTheme } from '../../../provider/useTheme';
import { dataTableWords } from '../../../provider/words/componentWords';
import { useWords } from '../../../provider/words/useWords';
import type { ButtonProps } from '../../actions/Button';
import { Input } from '../../forms/Input';
import { Popover, PopoverContent, PopoverTrigger } from '../../overlays/Popover';
import { holdsDays, isDay, isReversed, rangeEnds } from './model/ranges';

interface RangeFilterProps {
  columnKey: string;
  rows: readonly unknown[];
  values: readonly string[];
  onChange(values: string[]): void;
  onTyping(isTyping: boolean): void;
  button: ButtonProps;
}

/** A filter from one number or day to another. Its inputs are the browser's, so that a table loads no calendar. */
export const RangeFilter = piece(function RangeFilter(props: RangeFilterProps): ReactElement {
  const { columnKey, rows, values, onChange, onTyping, button } = props;
  const inside = onSurface(usePaintTheme());
  const words = useWords(dataTableWords);
  const id = useId();
  const ends = rangeEnds(values);
  // A server may have no rows for the range, which says nothing of its kind.
  const known = useMemo(() => holdsDays(rows, columnKey), [rows, columnKey]);
  const hasDays = useRef(ends.some(isDay));
  hasDays.current = known ?? hasDays.current;

  const input = (label: string, at: 0 | 1): ReactElement => (
    <label data-rw="" data-slot="data-table-range-end" className="flex flex-col gap-1.5 font-medium">
      {label}
      <Input
        data-rw=""
        size={button.size}
        className="font-normal"
        {...(hasDays.current ? { type: 'date', max: '9999-12-31' } : { type: 'number', step: 'any' })}
        value={ends[at]}
        aria-describedby={id}
        onFocus={() => onTyping(true)}
        onBlur={() => onTyping(false)}
        onChange={({ target: { value } }) => {
          const next = at ? [ends[0], value] : [value, ends[1]];
          onChange(next.some(Boolean) ? next : []);
        }}
      />
    </label>
  );
  return (
    <Popover data-rw="">
      <PopoverTrigger data-rw="" data-slot="data-table-filter" {...button} />
      <PopoverContent data-rw="" data-slot="data-table-range" size="sm" align="start" aria-label={button['aria-label']}>
        {input(words.rangeFrom, 0)}
        {input(words.rangeTo, 1)}
        <div
          data-rw=""
          data-slot="data-table-range-note"
          id={id}
          role="status"
          className={isReversed(ends) ? paint.text(inside, 'danger') : 'sr-only'}
        >
          {isReversed(ends) && words.rangeIsEmpty}
        </div>
      </PopoverContent>
    </Popover>
  );
});
