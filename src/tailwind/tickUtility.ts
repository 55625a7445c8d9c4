// A checkbox's tick, cut from one element. An image would need a looser CSP, and an `<svg>` for each state is six.
import type { Css } from './PluginApi';

type Point = readonly [x: number, y: number];

/** Half the line's width. Like the points, it is in hundredths of the box. */
const RADIUS = 6;

/** Points on a circle, clockwise between two angles in degrees. */
const arc = ([x, y]: Point, from: number, to: number): Point[] =>
  [0, 1, 2, 3, 4].map((step) => {
    const angle = ((from + ((to - from) * step) / 4) * Math.PI) / 180;
    return [x + RADIUS * Math.cos(angle), y + RADIUS * Math.sin(angle)];
  });

const polygon = (outline: Point[]): string =>
  `polygon(${outline.map((point) => point.map((each) => `${Math.round(each)}%`).join(' ')).join()})`;

const shown = (shape: string): Css => ({ display: 'block', 'clip-path': shape });

const TICK: Point[] = [...arc([28, 52], 135, 315), [43, 59], ...arc([72, 34], 221, 401), ...arc([43, 67.5], 41, 135)];
const DASH = `inset(${50 - RADIUS}% 23% round ${RADIUS}%)`;

export const TICK_UTILITY: Record<string, Css> = {
  '.rw-tick': {
    display: 'none',
    position: 'absolute',
    width: '100%',
    'aspect-ratio': '1',
    background: 'currentColor',
    'pointer-events': 'none',
    ':checked + &': shown(polygon(TICK)),
    ':indeterminate + &': shown(DASH),
    '@media (forced-colors: active)': { background: 'CanvasText' },
  },
};
