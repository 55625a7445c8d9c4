// An app brings its own icon set.
import type { ReactElement, SVGProps } from 'react';

const icon = (path: string) =>
  function Glyph(props: SVGProps<SVGSVGElement>): ReactElement {
    return (
      <svg viewBox="0 0 16 16" fill="none" stroke="currentColor" strokeWidth={1.5} aria-hidden {...props}>
        <path d={path} strokeLinecap="round" strokeLinejoin="round" />
      </svg>
    );
  };

export const Check = icon('m3 8.5 3.5 3.5L13 4.5');
export const ChevronDown = icon('m4 6 4 4 4-4');
export const ChevronForward = icon('m6 4 4 4-4 4');
export const InfoCircle = icon('M14 8A6 6 0 1 1 2 8a6 6 0 0 1 12 0ZM8 7.5V11M8 5v.01');
export const Person = icon('M10.5 5.5a2.5 2.5 0 1 1-5 0 2.5 2.5 0 0 1 5 0ZM3 13.5a5 4 0 0 1 10 0');
export const Plus = icon('M3.5 8h9M8 3.5v9');
export const Sun = icon('M11 8a3 3 0 1 1-6 0 3 3 0 0 1 6 0ZM8 1.5v1M8 13.5v1M1.5 8h1M13.5 8h1');
export const Box = icon('m8 2 5.5 3v6L8 14l-5.5-3V5ZM2.5 5 8 8l5.5-3M8 8v6');
export const Dots = icon('M3 8h.5M7.75 8h.5M12.5 8h.5');
export const Folder = icon('M2 4h4l1.5 1.5H14v7H2Z');
export const Home = icon('M2.5 7.5 8 2.5l5.5 5v6h-11Z');
export const Search = icon('M11.5 7a4.5 4.5 0 1 1-9 0 4.5 4.5 0 0 1 9 0Zm-1 3.5 3 3');
export const Star = icon('m8 2 1.8 3.9 4.2.5-3.1 2.9.8 4.2L8 11.4l-3.7 2.1.8-4.2L2 6.4l4.2-.5Z');
export const Trash = icon('M3 4.5h10M6 4.5v-2h4v2M4.5 4.5l.5 9h6l.5-9');
