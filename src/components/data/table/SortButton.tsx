'use client';
import type { ReactElement, ReactNode } from 'react';
import { piece } from '../../../provider/parts/dress';
import * as paint from '../../../paints/paints';
import { radius } from '../../../paints/themeClasses';
import { recipe } from '../../../styling/recipe';
import type { AnyTheme } from '../../../themes/Theme';
import { ArrowUp, ChevronsUpDown } from '../../shared/glyphs';
import type { SortDirection } from './model/query';

const button = recipe({
  base: [
    '-mx-1 inline-flex min-h-6 cursor-pointer items-center gap-1 px-1 align-middle [text-align:inherit] [&>svg]:shrink-0',
    radius.small,
    paint.focusRing,
  ],
});

interface SortButtonProps {
  theme: AnyTheme;
  sort: SortDirection | undefined;
  onSort(direction: SortDirection): void;
  children: ReactNode;
}

export const SortButton = piece(function SortButton({ theme, sort, onSort, children }: SortButtonProps): ReactElement {
  return (
    <button
      data-rw=""
      data-slot="table-sort"
      type="button"
      className={button(theme)}
      onClick={() => onSort(sort === 'ascending' ? 'descending' : 'ascending')}
    >
      {children}
      {sort ? (
        <ArrowUp className={sort === 'descending' ? 'rotate-180' : undefined} />
      ) : (
        <ChevronsUpDown className={paint.mutedText(theme)} />
      )}
    </button>
  );
});
