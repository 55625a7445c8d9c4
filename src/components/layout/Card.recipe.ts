import * as paint from '../../paints/paints';
import { byDensity, radius } from '../../paints/themeClasses';
import { recipe } from '../../styling/recipe';
import { cardShadow } from '../shared/control';

export const card = recipe({
  // The image reaches the edges through negative margins, so the padding is a variable.
  base: [
    'relative flex min-w-0 flex-col gap-2 border p-[var(--rw-card-pad)] break-words no-underline',
    [cardShadow, radius.panel, paint.surface, paint.focusRing],
  ],
  variants: {
    size: {
      sm: byDensity('[--rw-card-pad:0.75rem]', '[--rw-card-pad:1rem]', '[--rw-card-pad:1.25rem]'),
      md: byDensity('[--rw-card-pad:1rem]', '[--rw-card-pad:1.25rem]', '[--rw-card-pad:1.5rem]'),
      lg: byDensity('[--rw-card-pad:1.5rem]', '[--rw-card-pad:2rem]', '[--rw-card-pad:2.5rem]'),
    },
    horizontal: { true: 'md:rw-card-beside' },
  },
  defaults: { size: 'md' },
});
