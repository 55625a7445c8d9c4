// What a table's rows and frame need that no class on one element can say.
import type { Css } from './PluginApi';

const ROW = '& > * > tr';
const CELL = `${ROW} > *`;

/** The same elements serve both layouts, so a server's page is right at once, and a turned phone keeps the focus. */
const CARDS: Css = {
  '&, & > :not(caption, colgroup)': { display: 'block', 'min-width': '0 !important', 'border-radius': 'inherit' },
  '&': { contain: 'inline-size', 'overflow-wrap': 'anywhere' },
  '& > [data-index]': { padding: '0.25rem 0.5rem' },
  '& > thead': { 'border-radius': '0', 'margin-bottom': '0.25rem' },
  '& > tfoot': { 'border-radius': '0', position: 'static', 'margin-top': '0.25rem' },
  [ROW]: { display: 'flex', 'flex-wrap': 'wrap', 'align-items': 'center', 'border-radius': 'inherit' },
  '& > :not([aria-hidden]) > tr': { padding: '0.5rem' },
  '& > [data-index] > [data-slot=table-row]': { 'border-width': '1px' },
  [CELL]: { position: 'static', border: '0', padding: '0.25rem !important', background: 'none' },
  [`${CELL}:is([data-card=title], [data-card=value])`]: { display: 'flex', 'align-items': 'center', gap: '0.5rem' },
  [`${CELL}[data-card=title]`]: { flex: '1', 'font-weight': '500' },
  [`${CELL}[data-card=value]`]: { order: '1', 'text-align': 'end' },
  [`${CELL}:is([data-card=value], [data-card=details])`]: { width: '100%' },
  [`${CELL} > [data-label]`]: { display: 'block', 'text-align': 'start', 'flex-shrink': '0', 'max-width': '50%' },
  [`${CELL}[data-card=value] > [data-label]`]: { 'margin-inline-end': 'auto' },
  [`${CELL} > [data-label]::before`]: { content: 'attr(data-label)' },
  '& > thead:not(:has(th:not([data-card=none])))': { display: 'none' },
  [`& > colgroup, ${CELL}[data-card=none], ${CELL} > [data-card=none], ${CELL}::before`]: { display: 'none' },
};

/** On a phone, a column with no width follows its content. No other cell asks for room, so given widths stay exact. */
const SNUG: Css = {
  '&': { 'table-layout': 'auto !important', 'min-width': 'max-content !important' },
  [CELL]: { 'max-width': '0' },
  [`${CELL}.rw-fitted`]: { 'min-width': '72px', 'max-width': '144px' },
};

const NARROW = '@container (max-width: 36rem)';

export const TABLE_UTILITIES: Record<string, Css> = {
  '.rw-cards': { [NARROW]: CARDS },
  '.rw-snug': { [NARROW]: SNUG },

  // A handle that would clutter every header shows under the pointer or the focus, and always where nothing hovers.
  '.rw-on-demand': { '@media (hover: hover)': { ':not(:hover) > &:not(:focus)': { opacity: '0' } } },

  // A shade over the side of a scrolling box where more lies, beside any pinned columns.
  '.rw-more': {
    ':where(&)': { display: 'grid', grid: 'min-content / minmax(min-content, 1fr)' },
    '& > *': { 'grid-area': '1 / 1' },
    '&[data-more~=start]::before, &[data-more~=end]::after': {
      content: '""',
      'grid-area': '1 / 1',
      position: 'sticky',
      'inset-inline': 'var(--rw-pinned, 0)',
      'z-index': '10',
      width: '1.25rem',
      background: 'linear-gradient(calc(90deg * var(--rw-direction, 1)), #80808033, #80808000)',
      // Forced colours drop the shade, and show this.
      'border-inline-start': '1px dashed transparent',
      'pointer-events': 'none',
    },
    '&::after': { 'justify-self': 'end', transform: 'scaleX(-1)' },
  },
};
