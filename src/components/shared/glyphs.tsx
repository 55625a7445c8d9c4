import type { ComponentProps, ReactElement } from 'react';

export type GlyphProps = ComponentProps<'svg'>;

/** `rwSlot` tells `dress` which part it draws. */
type Glyph = ((props: GlyphProps) => ReactElement) & { rwSlot: string };

/* @__NO_SIDE_EFFECTS__ */
function glyph(path: string): Glyph {
  function Glyph(props: GlyphProps): ReactElement {
    return (
      <svg
        data-rw=""
        data-slot="glyph"
        aria-hidden
        viewBox="0 0 16 16"
        width="1em"
        height="1em"
        fill="none"
        stroke="currentColor"
        strokeWidth={1.5}
        strokeLinecap="round"
        strokeLinejoin="round"
        {...props}
      >
        <path d={path} />
      </svg>
    );
  }
  Glyph.rwSlot = 'glyph';
  return Glyph;
}

/** A glyph that points along the text, and so turns round in a right-to-left page. */
/* @__NO_SIDE_EFFECTS__ */
function mirrored(path: string): Glyph {
  const Plain = glyph(path);
  const Mirrored = (props: GlyphProps): ReactElement =>
    Plain({ ...props, className: props.className ? `rw-mirror ${props.className}` : 'rw-mirror' });
  return Object.assign(Mirrored, Plain);
}

export const Arc = glyph('M14.25 8A6.25 6.25 0 1 1 8 1.75');
export const Sun = glyph(
  'M10.75 8a2.75 2.75 0 1 1-5.5 0 2.75 2.75 0 0 1 5.5 0ZM8 1.5v1M8 13.5v1M1.5 8h1M13.5 8h1M3.4 3.4l.7.7M11.9 11.9l.7.7M3.4 12.6l.7-.7M11.9 4.1l.7-.7',
);
export const Moon = glyph('M13.75 9.5A6 6 0 1 1 6.5 2.25a5.2 5.2 0 0 0 7.25 7.25Z');
export const Monitor = glyph(
  'M3 2.75h10a1 1 0 0 1 1 1v6a1 1 0 0 1-1 1H3a1 1 0 0 1-1-1v-6a1 1 0 0 1 1-1ZM5.5 13.5h5M8 11v2.5',
);
export const Check = glyph('m3.25 8.5 3.25 3.25 6.25-7.25');
export const Minus = glyph('M3.5 8h9');
export const Plus = glyph('M3.5 8h9M8 3.5v9');
export const Cross = glyph('m4 4 8 8M12 4l-8 8');
export const Dot = glyph('M9.5 8a1.5 1.5 0 1 1-3 0 1.5 1.5 0 0 1 3 0ZM8.5 8a.5.5 0 1 1-1 0 .5.5 0 0 1 1 0Z');
export const ChevronDown = glyph('m4 6 4 4 4-4');
export const ChevronForward = mirrored('m6 4 4 4-4 4');
export const ChevronBack = mirrored('M10 4 6 8l4 4');
export const ChevronsUpDown = glyph('m5 6 3-3 3 3M5 10l3 3 3-3');
export const ArrowUp = glyph('M8 13V3M4 7l4-4 4 4');
export const CalendarPage = glyph(
  'M3.5 3.25h9a1 1 0 0 1 1 1v8.5a1 1 0 0 1-1 1h-9a1 1 0 0 1-1-1v-8.5a1 1 0 0 1 1-1ZM2.5 6.75h11M5.5 1.75v2.5M10.5 1.75v2.5',
);
export const Person = glyph('M10.5 5.5a2.5 2.5 0 1 1-5 0 2.5 2.5 0 0 1 5 0ZM3.25 13.25a5 4 0 0 1 9.5 0');
export const InfoCircle = glyph('M14.25 8A6.25 6.25 0 1 1 1.75 8a6.25 6.25 0 0 1 12.5 0ZM8 7.5V11M8 5v.01');
export const CheckCircle = glyph('M14.25 8A6.25 6.25 0 1 1 1.75 8a6.25 6.25 0 0 1 12.5 0ZM5.5 8.25 7.25 10l3.25-3.75');
export const AlertCircle = glyph('M14.25 8A6.25 6.25 0 1 1 1.75 8a6.25 6.25 0 0 1 12.5 0ZM8 5v3.5M8 11v.01');
export const AlertTriangle = glyph('M8 2.25 14.25 13.25H1.75ZM8 6.5V9M8 11.25v.01');
export const Magnifier = glyph('M11.5 7a4.5 4.5 0 1 1-9 0 4.5 4.5 0 0 1 9 0ZM10.25 10.25 13.5 13.5');
export const Bars = glyph('M2.5 4h11M2.5 8h11M2.5 12h11');
export const SidePanel = mirrored(
  'M3 2.75h10a1 1 0 0 1 1 1v8.5a1 1 0 0 1-1 1H3a1 1 0 0 1-1-1v-8.5a1 1 0 0 1 1-1ZM6 2.75v10.5',
);
export const Funnel = glyph('M2.5 4h11M4.5 8h7M6.5 12h3');
export const Eye = glyph(
  'M1.5 8S4 3.5 8 3.5 14.5 8 14.5 8 12 12.5 8 12.5 1.5 8 1.5 8ZM10 8a2 2 0 1 1-4 0 2 2 0 0 1 4 0Z',
);
export const EyeShut = glyph('M1.5 8S4 3.5 8 3.5 14.5 8 14.5 8 12 12.5 8 12.5 1.5 8 1.5 8ZM2.5 2.5l11 11');
export const Upload = glyph('M8 10V2.5M5 5.5l3-3 3 3M2.5 10v2.5a1 1 0 0 0 1 1h9a1 1 0 0 0 1-1V10');
export const Sheet = glyph('M9 1.75H4.25a1 1 0 0 0-1 1v10.5a1 1 0 0 0 1 1h7.5a1 1 0 0 0 1-1V5.5ZM9 1.75V5.5h3.75');
export const Retry = glyph('M13 8a5 5 0 1 1-1.5-3.55L13 6M13 2.5V6H9.5');
export const TwoSheets = glyph(
  'M6.5 5.5h6a1 1 0 0 1 1 1v6a1 1 0 0 1-1 1h-6a1 1 0 0 1-1-1v-6a1 1 0 0 1 1-1ZM2.5 10.5v-7a1 1 0 0 1 1-1h7',
);
export const Download = glyph('M8 2.5V10M5 7l3 3 3-3M2.5 10v2.5a1 1 0 0 0 1 1h9a1 1 0 0 0 1-1V10');
export const Grip = glyph('M6 4v.01M6 8v.01M6 12v.01M10 4v.01M10 8v.01M10 12v.01');
export const ToStart = mirrored('M12 4 8 8l4 4M4.5 4v8');
export const ToEnd = mirrored('m4 4 4 4-4 4M11.5 4v8');
