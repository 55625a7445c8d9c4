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
