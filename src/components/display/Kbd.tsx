'use client';
import * as paint from '../../paints/paints';
import { radius } from '../../paints/themeClasses';
import { recipe } from '../../styling/recipe';
import type { Parts } from '../../styling/parts';
import { part, type ElementProps } from '../shared/part';

// It has a fill of its own, so it is readable in a button or a highlighted menu item too.
const kbd = recipe({
  base: [
    'inline-flex items-center justify-center border border-b-2 px-1 align-middle [font-family:inherit] font-medium whitespace-nowrap',
    radius.small,
    paint.surface,
  ],
  variants: { size: { sm: 'h-5 min-w-5 text-xs', md: 'h-6 min-w-6 text-xs', lg: 'h-7 min-w-7 text-sm' } },
  defaults: { size: 'md' },
});

export interface KbdProps extends ElementProps<typeof kbd, 'kbd'>, Parts<'Kbd'> {}

/** A key on the keyboard. */
export const Kbd = part<KbdProps>('Kbd', 'kbd', kbd, 'surface');
