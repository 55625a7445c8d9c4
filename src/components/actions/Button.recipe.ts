import * as paint from '../../paints/paints';
import { font, radius } from '../../paints/themeClasses';
import { recipe } from '../../styling/recipe';
import { controlSize, hoverTransition, iconSlots } from '../shared/control';

export const button = recipe({
  base: [
    'rw-button inline-flex max-w-full shrink-0 cursor-pointer items-center justify-center border py-1 text-center align-middle font-medium no-underline select-none',
    [iconSlots, hoverTransition, font.body, radius.control, paint.focusRing],
  ],
  variants: {
    // A transparent border keeps every variant one size, and shows in forced colours.
    variant: {
      soft: [paint.soft, 'border-transparent'],
      solid: [paint.solid, 'border-transparent'],
      outline: [paint.outline, 'bg-transparent'],
      ghost: [paint.ghost, 'border-transparent bg-transparent'],
    },
    size: {
      sm: [controlSize.sm, 'gap-1.5 px-2.5'],
      md: [controlSize.md, 'gap-2 px-3.5'],
      lg: [controlSize.lg, 'gap-2 px-5'],
    },
    iconOnly: { true: 'px-0' },
  },
  compounds: [
    { when: { iconOnly: true, size: 'sm' }, use: 'w-8' },
    { when: { iconOnly: true, size: 'md' }, use: 'w-9' },
    { when: { iconOnly: true, size: 'lg' }, use: 'w-11' },
  ],
  defaults: { role: 'neutral', variant: 'soft', size: 'md' },
});
