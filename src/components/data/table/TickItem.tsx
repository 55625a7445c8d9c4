'use client';
import { Menu } from '@base-ui/react/menu';
import type { ReactElement } from 'react';
import * as paint from '../../../paints/paints';
import { radius } from '../../../paints/themeClasses';
import { piece } from '../../../provider/parts/dress';
import { usePaintTheme } from '../../../provider/useTheme';
import { listItem } from '../../overlays/listItem';
import { Check } from '../../shared/glyphs';

/** A menu's item with a box that also shows unticked, which says that several can be chosen. */
export const TickItem = piece(function TickItem({ children, ...props }: Menu.CheckboxItem.Props): ReactElement {
  const theme = usePaintTheme();
  return (
    <Menu.CheckboxItem data-rw="" data-slot="data-table-option" className={listItem(theme)} {...props}>
      <span
        data-rw=""
        data-slot="data-table-option-box"
        className={`flex size-4 shrink-0 items-center justify-center border ${radius.small(theme)} ${props.checked ? 'border-current' : paint.boundary(theme)}`}
      >
        {props.checked && <Check className="size-3" strokeWidth={2.25} />}
      </span>
      {children}
    </Menu.CheckboxItem>
  );
});
