// What Progress and Meter share.
import * as paint from '../../paints/paints';
import { font } from '../../paints/themeClasses';
import { recipe } from '../../styling/recipe';

export const barRoot = recipe({
  base: ['grid w-full grid-cols-[minmax(0,1fr)_auto] gap-y-1.5 text-sm break-words', font.body],
});

export const barTrack = recipe({
  base: ['rw-print col-span-2 overflow-hidden rounded-full forced-colors:[outline:1px_solid]', paint.track, paint.mark],
  variants: { size: { sm: 'h-1', md: 'h-1.5', lg: 'h-2' } },
  defaults: { size: 'md' },
});

export const bar = recipe({
  base: 'h-full rounded-full forced-colors:[background:Highlight]',
  variants: {
    known: {
      true: 'bg-current motion-safe:transition-[width]',
      false: 'bg-[repeating-linear-gradient(120deg,currentColor_0_6px,transparent_6px_12px)] motion-safe:animate-pulse',
    },
  },
});
