import type { Paint } from '../../paints/definePaint';
import * as paint from '../../paints/paints';
import { byDensity, font, radius } from '../../paints/themeClasses';
import { recipe, type Classes } from '../../styling/recipe';
import type { AnyTheme, Role } from '../../themes/Theme';
import { controlShadow, controlSize, hoverTransition, iconSlots } from '../shared/control';

const looks = (fill: (colors: Paint) => Classes) =>
  ({
    base: [
      'rw-button inline-flex max-w-full shrink-0 cursor-pointer items-center justify-center border py-0.5 text-center align-middle font-medium no-underline select-none',
      [iconSlots, hoverTransition, font.body, radius.control, paint.focusRing],
    ],
    variants: {
      // A transparent border keeps every variant one size, and shows in forced colours.
      variant: {
        soft: [fill(paint.soft), 'border-transparent'],
        solid: [paint.solid, 'border-transparent', controlShadow],
        outline: [fill(paint.outline), 'bg-transparent', controlShadow],
        ghost: [fill(paint.ghost), 'border-transparent bg-transparent'],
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
  }) as const;

/** A paint without its classes for `aria-pressed` and `aria-selected`, which are a quarter of a button's letters. */
const neverChosen = (colors: Paint): Classes =>
  Object.assign((theme: AnyTheme, role?: Role) => colors(theme, role).replace(/ \S*aria-\S+/g, ''), {
    readsTheme: true,
  });

export const button = recipe(looks((colors) => colors));

/** For a button that cannot be pressed in or selected. */
export const plainButton = recipe(looks(neverChosen));
