// What makes the controls one family.
import { byDensity, byElevation } from '../../paints/themeClasses';

export type Size = 'sm' | 'md' | 'lg';

/** Height and type size. Controls of one size line up in a row. */
export const controlSize = {
  sm: [byDensity('min-h-7', 'min-h-8', 'min-h-9'), 'text-sm'],
  md: [byDensity('min-h-8', 'min-h-9', 'min-h-10'), 'text-sm'],
  lg: [byDensity('min-h-10', 'min-h-11', 'min-h-12'), 'text-base'],
};

/** The width of a control that is as wide as it is high. */
export const squareSize = {
  sm: byDensity('min-w-7', 'min-w-8', 'min-w-9'),
  md: byDensity('min-w-8', 'min-w-9', 'min-w-10'),
  lg: byDensity('min-w-10', 'min-w-11', 'min-w-12'),
};

export const controlPadding = {
  sm: byDensity('px-2', 'px-2.5', 'px-3'),
  md: byDensity('px-2.5', 'px-3', 'px-3.5'),
  lg: byDensity('px-3', 'px-4', 'px-5'),
};

export const controlShadow = byElevation('', '', 'shadow-[0_1px_2px_#00000024]');

export const cardShadow = byElevation(
  '',
  'shadow-[0_1px_2px_#0000000d]',
  'shadow-[0_1px_3px_#00000014,0_8px_24px_-6px_#0000001f]',
);

export const popupShadow = byElevation('', 'shadow-lg', 'shadow-[0_4px_12px_#00000014,0_24px_48px_-12px_#00000040]');

/** Only under the pointer: a transition that is always on would also animate every switch of theme or mode. */
export const hoverTransition = 'motion-safe:hover:transition-colors';

/** Sizes the icons inside a control by its text, unless they have a size class of their own. */
export const iconSlots = 'rw-icons';

/** Lets a word break where it would otherwise overflow. */
export const breakAnywhere = '[overflow-wrap:anywhere]';
