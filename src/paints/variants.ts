// The plugin's variants and marker classes, as paints and merging spell them.

/** A dark twin. As an `in-` variant it sorts before the app's `md:` and `dark:` classes, so those win where they apply. */
export const DARK = 'in-rw-night:';

/** A twin for inside a filled control, where content takes the control's label colour. */
export const FILLED = 'rw-filled:';

/** A class that loses to any other class. */
export const WEAK = 'rw-weak:';

/** Marks a control that is always filled. */
export const HAS_FILL = 'rw-fill';

/** Marks a control that is filled while it is hovered, pressed or highlighted. */
export const MAY_FILL = 'rw-fills';

/** Marks an element with a background and a text colour of its own. */
export const IS_SURFACE = 'rw-surface';

/** Marks a subtle fill, and one that shows under the pointer. */
export const IS_SUBTLE = 'rw-subtle';
export const MAY_BE_SUBTLE = 'rw-subtles';

/** Marks a popup, whose fill may be lighter than a card's. */
export const IS_POPUP = 'rw-popup';

/** Marks a page that we painted, and a card. A host's page is not known, so there an edge is at its strongest. */
export const IS_PAGE = 'rw-plain';
export const IS_CARD = 'rw-panel';

/** Marks a field. Its own edge suits what lies around it, and that of a control inside it suits its fill. */
export const IS_FIELD = 'rw-field';

/** The grounds that may have an edge colour apart from the page's, and the variable by which a marker picks one. */
export const EDGE_GROUNDS = ['surface', 'subtle', 'popup'] as const;
export const edgeShare = (ground: string): string => `--rw-on-${ground}`;

/** Marks an element whose `className` sets a colour under a variant or a prefix. Only the compiled sheet reads it. */
export const RECOLORED = 'rw-recolored';

/** A twin for touch screens. */
export const TOUCH = 'rw-touch:';
