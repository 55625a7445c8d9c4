import * as paint from '../../paints/paints';
import { radius } from '../../paints/themeClasses';
import { recipe } from '../../styling/recipe';
import { breakAnywhere, iconSlots } from '../shared/control';

export const badge = recipe({
  base: [
    'inline-flex w-max max-w-full shrink-0 items-center gap-1 border align-middle font-medium',
    breakAnywhere,
    iconSlots,
    radius.control,
  ],
  variants: {
    variant: {
      soft: paint.tag,
      solid: [paint.fill, 'border-transparent'],
      outline: [paint.text, paint.hairline],
    },
    size: { sm: 'px-1.5 text-xs', md: 'px-2 py-0.5 text-xs', lg: 'px-2.5 py-0.5 text-sm' },
  },
  defaults: { role: 'neutral', variant: 'soft', size: 'md' },
});
