'use client';
import type { CSSProperties, ReactElement } from 'react';
import { piece } from '../../provider/parts/dress';

export interface Tick {
  text: string;
  /** Its middle, as a share of the axis: from the start for the bottom one, and from the top for the side. */
  at: number;
  /** How much of the axis it may take. */
  share?: number;
  /** How many lines it is cut to. Without it, it is shown whole. */
  lines?: 1 | 2;
}

export const percent = (share: number): string => `${Number((share * 100).toFixed(3))}%`;

const TWO_LINES = { display: '-webkit-box', WebkitBoxOrient: 'vertical', WebkitLineClamp: 2 } as const;
const FITS = ['whitespace-nowrap tabular-nums', 'truncate', 'overflow-hidden break-words'];

function placeOf(isSide: boolean, { at, share }: Tick): CSSProperties {
  if (isSide) return { top: percent(at), transform: 'translateY(-50%)', maxWidth: '100%', justifySelf: 'end' };
  const left = `calc(var(--rw-direction, 1) * ${percent(at - 0.5)})`;
  return { left, width: share && percent(share), justifySelf: 'center' };
}

/** Labels are HTML, all in one cell of a grid: so the axis is as large as they need, also on a server. */
export const Axis = piece(function Axis({ isSide, ticks }: { isSide: boolean; ticks: Tick[] }): ReactElement {
  return (
    <div
      data-rw=""
      data-slot="chart-axis"
      aria-hidden
      className={`grid grid-cols-1 items-start ${isSide ? 'min-w-0 pe-3 text-end' : 'col-start-2 min-h-6 pt-2 text-center'}`}
      style={isSide ? { gridTemplateRows: 'minmax(0, 1fr)' } : undefined}
    >
      {ticks.map((tick, index) => (
        <bdi
          key={index}
          data-rw=""
          data-slot="chart-tick"
          suppressHydrationWarning
          title={tick.lines ? tick.text : undefined}
          className={`relative ${FITS[tick.lines ?? 0]}`}
          style={{ gridArea: '1 / 1', ...placeOf(isSide, tick), ...(tick.lines === 2 && TWO_LINES) }}
        >
          {tick.text}
        </bdi>
      ))}
    </div>
  );
});
