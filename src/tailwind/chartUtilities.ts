import { ONE_TAG, type Css } from './PluginApi';

const MIRROR = 'scaleX(var(--rw-direction, 1))';
const WITHOUT_COLOR = '@media print, (forced-colors: active)';

/** A chart works out its series' colours at run time and hands them over in variables, so no theme needs a class. */
export const CHART_UTILITIES: Record<string, Css> = {
  '.rw-series': {
    fill: 'var(--rw-fill, currentColor)',
    'stroke-dasharray': 'var(--rw-repeat)',
    [`:where(&)${ONE_TAG}`]: { color: 'var(--rw-series)' },
    // Paper is white also in the dark mode. This lightness has 3:1 on it, and on a dark page that does get printed.
    '@media print': { color: 'lch(from var(--rw-series) min(l, 58) c h)' },
    '@media (forced-colors: active)': { color: 'CanvasText' },
    [WITHOUT_COLOR]: {
      fill: 'var(--rw-hatch, currentColor)',
      stroke: 'currentColor',
      'stroke-dasharray': 'var(--rw-dash)',
      '--rw-swatch': '2.5rem',
    },
  },
  '.rw-grid-line': { '@media (forced-colors: active)': { opacity: '0.25' } },
  // A line at the plot's edge keeps its width. The marks are mirrored for a right-to-left page, and an app's text turned back.
  '.rw-marks': {
    transform: MIRROR,
    '&, & svg': { overflow: 'visible' },
    '& text': { transform: MIRROR, 'transform-box': 'fill-box', 'transform-origin': '50%' },
  },
};
