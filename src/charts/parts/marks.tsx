'use client';
// How a series looks: its colour, and the dashes or hatching that stand in for it in print and forced colours.
import { useId, useMemo, useRef, type CSSProperties, type ReactElement } from 'react';
import { lookOf } from '../../paints/lookOf';
import { useStable } from '../../provider/useStable';
import { piece } from '../../provider/parts/dress';
import { semanticRole } from '../../styling/recipe';
import type { AnyTheme } from '../../themes/Theme';
import { seatAll, type Seat } from '../model/seats';
import { seriesColors } from '../model/seriesColors';

/** Inside a filled control, a mark takes the label's colour. */
export const SERIES = 'rw-series rw-filled:text-current';

export type MarkKind = 'line' | 'area' | 'block';

export interface Marks {
  kind: MarkKind;
  /** Starts the ids of this chart's patterns and gradients. */
  id: string;
  /** For an element with `SERIES`, one for each series. */
  styles: CSSProperties[];
  /** The same in the tooltip, which has its own ground. */
  onPopup: CSSProperties[];
}

/** After this many series the hues repeat, so lines have their dashes on any screen. */
const HUES = 11;
const DASHES = [7, 2, 13, 22];

/** None for the first. Then four lengths of dash, alone, with one dot, with two and so on. */
const dashOf = (index: number): string =>
  index ? `${DASHES[(index - 1) % 4]} 4${' 1 3'.repeat(Math.floor((index - 1) / 4))}` : 'none';

/** React's ids have signs that `url()` does not take. */
export const useSvgId = (): string => `rw${useId().replace(/\W/g, '')}`;

export function useMarks(
  { theme, role }: { theme: AnyTheme; role?: string | undefined },
  kind: MarkKind,
  given: Seat[],
): Marks {
  const id = useSvgId();
  const before = useRef<Seat[]>([]);
  const { seats, places } = useStable(seatAll(given, before.current));
  before.current = seats;
  const firstRole = semanticRole(theme, role);
  return useMemo(() => {
    const styleOf = (color: string, index: number, place: number): CSSProperties =>
      ({
        '--rw-series': color,
        '--rw-dash': kind === 'line' ? dashOf(index) : undefined,
        '--rw-hatch': kind === 'line' ? undefined : `url(#${id}-${index})`,
        '--rw-repeat': kind === 'line' && place >= HUES ? dashOf(place - HUES + 1) : undefined,
      }) as CSSProperties;
    const look = lookOf(theme);
    const roles = seats.map((seat, place) => seat.role ?? (place ? undefined : firstRole));
    const [styles, onPopup] = [look, look.on('surface')]
      .map((each) => seriesColors(each, roles))
      .map((colors) => places.map((place, index) => styleOf(colors[place]!, index, place)));
    return { kind, id, styles: styles!, onPopup: onPopup! };
  }, [theme, kind, id, seats, places, firstRole]);
}

const ANGLES = [45, -45, 0, 90];
/** The distance between a hatching's lines, their width, and their dashes. */
const HATCHES: [number, number, string?][] = [
  [5, 1.5],
  [8, 5],
  [6, 2, '3'],
  [10, 1],
  [3, 1],
];

/** The patterns that `--rw-hatch` names. Neighbours differ in both angle and weight. */
export const Hatches = piece(function Hatches({ id, styles }: Marks): ReactElement {
  return (
    <svg data-rw="" data-slot="chart-patterns" aria-hidden className="absolute size-0">
      {styles.map((style, index) => {
        const [size, width, dashes] = HATCHES[index % 5]!;
        return (
          <pattern
            key={index}
            data-rw=""
            data-slot="chart-pattern"
            id={`${id}-${index}`}
            className={SERIES}
            style={style}
            width={size}
            height={size}
            patternUnits="userSpaceOnUse"
            patternTransform={`rotate(${ANGLES[index % 4]})`}
          >
            <path d={`M${size / 2} 0v${size}`} strokeWidth={width} strokeDasharray={dashes} />
          </pattern>
        );
      })}
    </svg>
  );
});

/** A series' sample, in the legend and the tooltip. It widens where it must show dashes or hatching. */
export const Swatch = piece(function Swatch({ kind, style }: { kind: MarkKind; style: CSSProperties }): ReactElement {
  const isDashed = !!(style as Record<string, unknown>)['--rw-repeat'];
  const width = `var(--rw-swatch, ${isDashed ? 1.5 : 0.625}rem)`;
  return (
    <svg
      data-rw=""
      data-slot="chart-swatch"
      aria-hidden
      className={`h-4 shrink-0 ${SERIES}`}
      style={{ ...style, width }}
    >
      {kind === 'line' ? (
        <line x2="100%" y1="50%" y2="50%" stroke="currentColor" strokeWidth={3} />
      ) : (
        <rect y="18.75%" width="100%" height="62.5%" rx={2.5} />
      )}
    </svg>
  );
});
