// What makes the controls one family.

export type Size = 'sm' | 'md' | 'lg';

/** Height and type size. Controls of one size line up in a row. */
export const controlSize = { sm: 'min-h-8 text-sm', md: 'min-h-9 text-sm', lg: 'min-h-11 text-base' };

export const controlPadding = { sm: 'px-2.5', md: 'px-3', lg: 'px-4' };

/** Only under the pointer: a transition that is always on would also animate every switch of theme or mode. */
export const hoverTransition = 'motion-safe:hover:transition-colors';

/** Sizes the icons inside a control by its text, unless they have a size class of their own. */
export const iconSlots = 'rw-icons';

/** Lets a word break where it would otherwise overflow. */
export const breakAnywhere = '[overflow-wrap:anywhere]';
