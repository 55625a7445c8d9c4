'use client';
import { Combobox as Base } from '@base-ui/react/combobox';
import type { ReactElement, ReactNode } from 'react';
import * as paint from '../../../paints/paints';
import { radius } from '../../../paints/themeClasses';
import { useWords } from '../../../provider/words/useWords';
import { recipe } from '../../../styling/recipe';
import { piece } from '../../../provider/parts/dress';
import type { AnyTheme } from '../../../themes/Theme';
import { Cross } from '../../shared/glyphs';
import type { ComboboxOption } from './useComboboxOptions';

const chip = recipe({
  base: [
    'flex max-w-full cursor-default items-center ps-2 forced-colors:border text-sm',
    radius.item,
    paint.tint,
    paint.focusRing,
  ],
  defaults: { role: 'neutral' },
});

/** The values of a combobox that takes several, before its input. */
export const ComboboxChips = piece(function ComboboxChips({
  theme,
  chosen,
  children,
}: {
  theme: AnyTheme;
  chosen: ComboboxOption[];
  children: ReactNode;
}): ReactElement {
  const words = useWords();
  return (
    <Base.Chips
      data-rw=""
      data-slot="combobox-chips"
      className="flex min-w-0 flex-1 flex-wrap items-center gap-1 self-stretch py-px has-[[data-slot=combobox-chip]]:-ms-2"
    >
      {chosen.map((option) => (
        <Base.Chip key={option.value} data-rw="" data-slot="combobox-chip" className={chip(theme)}>
          <span data-rw="" data-slot="combobox-chip-label" className="truncate">
            {option.label}
          </span>
          <Base.ChipRemove
            data-rw=""
            data-slot="combobox-chip-remove"
            aria-label={words.remove(option.label!)}
            className="flex size-6 shrink-0 cursor-pointer items-center justify-center"
          >
            <Cross className="size-3" />
          </Base.ChipRemove>
        </Base.Chip>
      ))}
      {children}
    </Base.Chips>
  );
});
