// What Table and DataTable share.
import * as paint from '../../../paints/paints';
import { byDensity, font, radius } from '../../../paints/themeClasses';
import { recipe } from '../../../styling/recipe';
import { cardShadow } from '../../shared/control';

export const tableFrame = recipe({
  base: [
    'rw-more relative isolate min-w-0 overflow-auto border text-sm [&_.rw-button]:whitespace-nowrap [&_[data-slot=button-group]]:flex-nowrap',
    [cardShadow, radius.box, font.body, paint.surface, paint.focusRing],
  ],
  variants: {
    size: {
      sm: byDensity('[--rw-cell-pad:0.125rem]', '[--rw-cell-pad:0.25rem]', '[--rw-cell-pad:0.5rem]'),
      md: byDensity('[--rw-cell-pad:0.25rem]', '[--rw-cell-pad:0.625rem]', '[--rw-cell-pad:0.875rem]'),
      lg: byDensity('[--rw-cell-pad:0.625rem]', '[--rw-cell-pad:0.875rem]', '[--rw-cell-pad:1.25rem]'),
    },
    // The scroll padding keeps a focused control from hiding under the header.
    stickyHeader: { true: 'max-h-[70vh] scroll-pt-14 [&_thead]:sticky [&_thead]:top-0 [&_thead]:z-10' },
  },
  defaults: { size: 'md' },
});
