import * as paint from '../../paints/paints';
import { radius } from '../../paints/themeClasses';
import { recipe } from '../../styling/recipe';

export const card = recipe({
  // The image reaches the edges through negative margins, so the padding is a variable.
  base: [
    'relative flex min-w-0 flex-col gap-2 border p-[var(--rw-card-pad)] break-words no-underline shadow-[0_1px_2px_#0000000d]',
    [radius.panel, paint.surface, paint.focusRing],
  ],
  variants: {
    size: { sm: '[--rw-card-pad:1rem]', md: '[--rw-card-pad:1.25rem]', lg: '[--rw-card-pad:2rem]' },
    horizontal: { true: 'md:rw-card-beside' },
  },
  defaults: { size: 'md' },
});
