import * as paint from '../../paints/paints';
import { byDensity, font, radius } from '../../paints/themeClasses';
import { recipe } from '../../styling/recipe';
import { controlShadow, controlSize, hoverTransition, iconSlots } from '../shared/control';

export const button = recipe({
  base: [
    'rw-button inline-flex max-w-full shrink-0 cursor-pointer items-center justify-center border py-0.5 text-center align-middle font-medium no-underline select-none',
    [iconSlots, hoverTransition, font.body, radius.control, paint.focusRing],
  ],
  variants: {
    // A transparent border keeps every variant one size, and shows in forced colours.
    variant: {
      soft: [paint.soft, 'border-transparent'],
      solid: [paint.solid, 'border-transparent', controlShadow],
      outline: [paint.outline, 'bg-transparent', controlShadow],
      ghost: [paint.ghost, 'border-transparent bg-transparent'],
    },
    size: {
      sm: [controlSize.sm, 'gap-1.5', byDensity('px-2', 'px-2.5', 'px-3.5')],
      md: [controlSize.md, 'gap-2', byDensity('px-2.5', 'px-3.5', 'px-5')],
      lg: [controlSize.lg, 'gap-2', byDensity('px-4', 'px-5', 'px-6')],
    },
    iconOnly: { true: 'px-0' },
  },
  compounds: [
    { when: { iconOnly: true, size: 'sm' }, use: byDensity('w-7', 'w-8', 'w-9') },
    { when: { iconOnly: true, size: 'md' }, use: byDensity('w-8', 'w-9', 'w-10') },
    { when: { iconOnly: true, size: 'lg' }, use: byDensity('w-10', 'w-11', 'w-12') },
  ],
  defaults: { role: 'neutral', variant: 'soft', size: 'md' },
});
