import { OPPOSITE, TEXT_RING } from '../paints/fallbacks';
import {
  EDGE_GROUNDS,
  edgeShare,
  HAS_FILL,
  IS_CARD,
  IS_FIELD,
  IS_PAGE,
  IS_POPUP,
  IS_SUBTLE,
  IS_SURFACE,
  MAY_BE_SUBTLE,
  MAY_FILL,
  RECOLORED,
} from '../paints/variants';
import { CHART_UTILITIES } from './chartUtilities';
import { ONE_TAG, type Css } from './PluginApi';
import { PROSE_UTILITY } from './proseUtility';
import { TABLE_UTILITIES } from './tableUtilities';
import { TICK_UTILITY } from './tickUtility';

/** Black or white, whichever stands out on a colour that only the browser knows. They tie at this lightness. */
export const oppositeOf = (color: string): string => `lch(from ${color} calc((49.44 - l) * infinity) 0 0)`;
export const HAS_RELATIVE_COLORS = '@supports (color: lch(from red l c h))';

// Browsers print no backgrounds by default, and these fills carry a state.
const PRINTS: Css = { '-webkit-print-color-adjust': 'exact', 'print-color-adjust': 'exact' };

// A paint whose fill changes when pressed has an `aria-pressed:border`. On any other, a bar in the label's colour shows it.
const PRESSED: Css = {
  '&[aria-pressed=true]:not([class*="aria-pressed:border"])': { 'box-shadow': 'inset 0 -42px 0 -40px currentColor' },
};

/** One below the largest z-index, which is left for toasts and for what another kit opens from our panels. */
const OVER_PAGE = 'var(--rw-z-index, 2147483646)';
const OVER_LAYERS = `calc(${OVER_PAGE} + 1)`;

/** The one rule that styles another kit's element, and only while a panel of ours is open. */
export const RAISED_RULE: Css = { '[data-rw-raised]': { 'z-index': `${OVER_LAYERS} !important` } };

// A dialog clips what is inside it, unless that is fixed. The rest undoes the browser's look of a `popover`.
const LODGED: Css = {
  display: 'block',
  position: 'fixed',
  inset: '0 0 auto',
  'z-index': OVER_PAGE,
  width: 'auto',
  margin: '0',
  padding: '0',
  border: '0',
  overflow: 'visible',
  background: 'none',
  color: 'inherit',
  'text-align': 'start',
  'pointer-events': 'auto',
};

/** Picks an edge's colour for these grounds. A subtle fill and a popup take the card's unless they have their own. */
const edgesOn = (...grounds: string[]): Css =>
  Object.fromEntries(EDGE_GROUNDS.map((ground) => [edgeShare(ground), grounds.includes(ground) ? '100%' : '0%']));

const SIDE_IMAGE = '14rem';
const away = (direction: string, transform: string): Css => ({
  [`&[data-swipe-direction=${direction}]`]: { '--rw-away': transform },
});

/**
 * Rules for what a component cannot put a class on, or that would take a dozen arbitrary classes.
 * None names a colour, and each is built only when its component is.
 * A `:where()` around an ancestor holds one selector: with a list, a browser walks up from every element on the page.
 */
export const STRUCTURAL_UTILITIES: Record<string, Css> = {
  [`.${HAS_FILL}`]: { ...PRESSED, ...PRINTS },
  [`.${MAY_FILL}`]: PRESSED,
  [`.${IS_PAGE}`]: edgesOn(),
  [`.${IS_CARD}`]: edgesOn('surface'),
  [`.${IS_FIELD}`]: { ':where(&) > *': edgesOn('surface') },
  [`.${IS_POPUP}`]: edgesOn('surface', 'popup'),
  [`.${IS_SUBTLE}`]: edgesOn('surface', 'subtle'),
  [`.${MAY_BE_SUBTLE}`]: { '&:hover': edgesOn('surface', 'subtle') },
  // For when a class of the app's has replaced the placeholder's colour, and turns out to be none.
  [`.${IS_SURFACE}`]: { [`:where(&)${ONE_TAG.repeat(3)}::placeholder`]: { color: 'inherit' } },
  [`.${RECOLORED}`]: { '--rw-recolored': '1' },
  [`.text-${OPPOSITE}`]: { color: 'Canvas', [HAS_RELATIVE_COLORS]: { color: oppositeOf('currentColor') } },
  [`.outline-${TEXT_RING}`]: {
    'outline-color': 'currentColor',
    [`&:where(.${HAS_FILL}, .${MAY_FILL}, .${IS_SURFACE})${ONE_TAG}`]: { 'outline-offset': '-4px' },
  },

  '.rw-print': PRINTS,

  ...PROSE_UTILITY,
  ...TABLE_UTILITIES,
  ...TICK_UTILITY,
  ...CHART_UTILITIES,

  // A soft fill alone is too faint to show which item is the current one.
  '.rw-current': {
    // The spread keeps the bar straight in a box with round corners.
    'box-shadow': 'inset calc(43px * var(--rw-direction, 1)) 0 0 -40px currentColor',
    '@media (forced-colors: active)': { 'border-inline-start': '3px solid Highlight' },
  },

  // On a short screen, as at 400% zoom, a bar that stays would leave no room for the page.
  '.rw-shell-bar': { '@media (min-height: 30rem)': { position: 'sticky', top: '0' } },
  // A focused control must not scroll under that bar.
  '.rw-shell-main': { ':where(&), :where(&) *': { 'scroll-margin-top': '4.5rem' } },

  // Takes a press beside a small input.
  '.rw-reach': { '& input::before': { content: '""', position: 'absolute', inset: '-0.5rem' } },

  // In a column that scrolls, children keep their size. A class such as `flex-1` still wins.
  '.rw-stack': { ':where(&) > *, :where(&) > :where([data-slot=drawer-body]) > *': { 'flex-shrink': '0' } },

  '.rw-layer': { display: 'contents', 'dialog &': LODGED, '[data-rw-holder] > :has(> &)': LODGED },
  '.rw-over-page': { [`:where(&)${ONE_TAG}`]: { 'z-index': OVER_PAGE } },
  '.rw-over-layers': { [`:where(&)${ONE_TAG}`]: { 'z-index': OVER_LAYERS } },

  '.rw-fit-months': Object.fromEntries(
    [2, 3].map((months) => [
      `&:has([data-slot=calendar-month]:nth-child(${months}))`,
      { 'min-width': `min(${months * 16.75 + 1.25}rem, var(--available-width))` },
    ]),
  ),

  '.rw-file': {
    '&::file-selector-button': {
      margin: '0',
      'margin-inline-end': '0.625rem',
      padding: '0.125rem 0.5rem',
      border: '0',
      'border-radius': 'inherit',
      background: '#80808033',
      color: 'inherit',
      font: 'inherit',
      'font-weight': '500',
      cursor: 'inherit',
    },
  },

  // A row draws no border, so its first cell hands the row's border colour on to a bar.
  '.rw-selected-row': {
    ...PRINTS,
    ':where(& > :first-child)': { position: 'relative' },
    '& > :first-child': { 'border-inline-start-color': 'inherit' },
    '& > :first-child::before': {
      content: '""',
      position: 'absolute',
      inset: '0',
      width: '0',
      'border-inline-start': '2px solid',
      'border-color': 'inherit',
    },
    '@media (forced-colors: active)': { outline: '2px solid Highlight', 'outline-offset': '-2px' },
  },

  // Not an arbitrary variant: with an `&` in it, React's server escapes a whole class string letter by letter.
  '.rw-icons': { ':where(& svg)': { width: '1.15em', height: '1.15em', 'flex-shrink': '0' } },

  // A variable follows the nearest `dir`, where `rtl:` matches any right-to-left ancestor.
  '.rw-mirror': { '& > path': { transform: 'scaleX(var(--rw-direction, 1))', 'transform-origin': 'center' } },

  // One short name, since every letter of a button's classes is paid for in each server render.
  '.rw-button': {
    '&:is(:disabled, [data-disabled])': { 'pointer-events': 'none', opacity: '0.5' },
    '&[data-disabled][data-has-tooltip]': { 'pointer-events': 'auto', cursor: 'default' },
    '&[aria-busy=true]': { cursor: 'progress' },
    '@media (forced-colors: active)': { '&[aria-pressed=true]': { 'text-decoration-line': 'underline' } },
  },

  // Where the browser lets a page style a select's list, it looks like our menus. Elsewhere it is the system's.
  '.rw-select': {
    appearance: 'none',
    '@supports (appearance: base-select)': {
      appearance: 'base-select',
      // Such a select has no ellipsis, and its text would run under our chevron.
      '&:not(:open)': { overflow: 'clip', 'overflow-clip-margin': 'content-box' },
      '&::picker-icon': { display: 'none' },
      '&::picker(select)': {
        appearance: 'base-select',
        'margin-block': '0.375rem',
        'max-height': 'min(20rem, 100% - 1rem)',
        padding: '0.25rem',
        border: '1px solid',
        'border-color': 'inherit',
        'border-radius': 'var(--rw-list-radius)',
        background: 'inherit',
        'box-shadow': '0 10px 15px -3px #0000001a, 0 4px 6px -4px #0000001a',
      },
      '& option': {
        'min-height': '2rem',
        'padding-inline': '0.625rem',
        'border-radius': 'calc(var(--rw-list-radius) / 2)',
        'outline-offset': '-2px',
      },
      '& option::checkmark': { order: '1', 'margin-inline-start': 'auto' },
      '& option:disabled': { opacity: '0.5' },
      '& option:enabled:is(:hover, :focus-visible)': {
        background: 'var(--rw-highlight)',
        color: 'var(--rw-on-highlight)',
      },
      // In the label's colour, since a pale selected fill would not show the focus by itself.
      '& option:focus-visible': { outline: '2px solid' },
    },
    '& option': { color: 'var(--rw-option)' },
  },

  '.rw-card-beside': {
    '&:has(> [data-slot=card-image])': {
      'min-height': '12rem',
      'padding-inline-start': `calc(${SIDE_IMAGE} + var(--rw-card-pad))`,
    },
    '& > [data-slot=card-image]': {
      position: 'absolute',
      inset: '0',
      margin: '0',
      width: SIDE_IMAGE,
      height: '100%',
      'border-start-end-radius': '0',
      'border-end-start-radius': 'inherit',
    },
  },

  // A drawer follows a swipe, and starts and ends off the screen on the side that it is swiped to.
  '.rw-slide': {
    transform: 'translate(var(--drawer-swipe-movement-x, 0px), var(--drawer-swipe-movement-y, 0px))',
    '&:is([data-starting-style], [data-ending-style])': { transform: 'var(--rw-away)' },
    ...away('up', 'translateY(-100%)'),
    ...away('down', 'translateY(100%)'),
    ...away('left', 'translateX(-100%)'),
    ...away('right', 'translateX(100%)'),
  },
};
