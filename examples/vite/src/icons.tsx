import type { ReactElement } from 'react';

const icon = (path: string): ReactElement => (
  <svg
    viewBox="0 0 16 16"
    fill="none"
    stroke="currentColor"
    strokeWidth="1.5"
    strokeLinecap="round"
    strokeLinejoin="round"
    aria-hidden
  >
    <path d={path} />
  </svg>
);

export const chartIcon = icon('M2.5 2.5v11h11M6 10.5v-3M9 10.5v-6M12 10.5V7');
export const boxIcon = icon('M8 1.75 13.5 4.75v6.5L8 14.25l-5.5-3v-6.5ZM2.5 4.75 8 7.75l5.5-3M8 7.75v6.5');
export const plusIcon = icon('M3.5 8h9M8 3.5v9');
export const slidersIcon = icon('M2.5 5h11M2.5 11h11M6 3v4M10 9v4');
export const searchIcon = icon('M11.5 7a4.5 4.5 0 1 1-9 0 4.5 4.5 0 0 1 9 0ZM10.25 10.25 13.5 13.5');
export const dotsIcon = icon('M3.25 8h.5M7.75 8h.5M12.25 8h.5');
export const globeIcon = icon('M14 8A6 6 0 1 1 2 8a6 6 0 0 1 12 0ZM2 8h12M8 2c-3 3-3 9 0 12 3-3 3-9 0-12Z');
export const phoneIcon = icon('M5.5 2h5a1 1 0 0 1 1 1v10a1 1 0 0 1-1 1h-5a1 1 0 0 1-1-1V3a1 1 0 0 1 1-1ZM7.5 11.5h1');
