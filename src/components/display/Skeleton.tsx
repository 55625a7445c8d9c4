'use client';
import * as paint from '../../paints/paints';
import { radius } from '../../paints/themeClasses';
import { component } from '../../provider/component';
import { styleProps } from '../../provider/props';
import { recipe } from '../../styling/recipe';
import type { Parts } from '../../styling/parts';
import { slot, type ElementProps } from '../shared/part';

const skeleton = recipe({
  base: ['block select-none motion-safe:animate-pulse forced-colors:border', paint.track],
  variants: {
    variant: { text: ['h-4', radius.small], block: ['h-24', radius.box], circle: 'size-9 shrink-0 rounded-full' },
    fitted: { true: 'h-auto w-fit' },
  },
  defaults: { variant: 'text' },
});

export interface SkeletonProps extends Omit<ElementProps<typeof skeleton, 'span'>, 'fitted'>, Parts<'Skeleton'> {}

/** Holds the place of content that is loading. Size it with `className`, or give it children, which it hides. */
export const Skeleton = component<SkeletonProps>('Skeleton', ({ children, ...props }) =>
  slot('skeleton', 'span', {
    'aria-hidden': true,
    ...styleProps(skeleton, { ...props, fitted: !!children }),
    children: children && (
      <span data-rw="" data-slot="skeleton-content" className="invisible block">
        {children}
      </span>
    ),
  }),
);
