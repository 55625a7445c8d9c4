'use client';
import * as paint from '../../paints/paints';
import { component } from '../../provider/component';
import { styleProps } from '../../provider/props';
import { recipe } from '../../styling/recipe';
import type { Parts } from '../../styling/parts';
import { slot, type ElementProps } from '../shared/part';

const separator = recipe({
  base: ['shrink-0', (theme, role) => (role ? paint.boundary(theme, role) : paint.divider(theme))],
  variants: { orientation: { horizontal: 'w-full border-t', vertical: 'min-h-4 self-stretch border-s' } },
  defaults: { orientation: 'horizontal' },
});

export interface SeparatorProps extends Omit<ElementProps<typeof separator, 'div'>, 'children'>, Parts<'Separator'> {}

/** A line between two things. Give it `role="none"` where it only decorates. */
export const Separator = component<SeparatorProps>('Separator', (props) => {
  const styled = styleProps(separator, props);
  const aria = !styled.role && { role: 'separator', 'aria-orientation': props.orientation };
  return slot('separator', 'div', { ...aria, ...styled });
});
